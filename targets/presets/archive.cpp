#include "targets/presets/archive.h"

#include "base/files.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace midihorst::presets {
namespace {

const QString backupTimeFormat = "yyyyMMdd-HHmmss";

QString scriptPathOf(const QString& path)
{
    const QFileInfo file(path);
    return file.dir().filePath(file.completeBaseName() + ".lua");
}

/// A backup's name begins with a running number, because clocks can go backwards.
qint64 runningNumberOf(const QString& path)
{
    return QFileInfo(path).fileName().section('_', 0, 0).toInt();
}

} // namespace

QString plainFileName(const QString& name)
{
    static const QRegularExpression unsafe("[^A-Za-z0-9_+-]");
    return name.simplified().replace(' ', '_').replace(unsafe, "-").left(80);
}

Archive::Archive(TargetId model, QString extension, const QString& port)
    : m_folder(dataPath("backups/" + plainFileName(modelName(model)) + '/' + plainFileName(port))),
      m_extension(std::move(extension))
{
}

std::vector<Backup> Archive::backups() const
{
    std::vector<Backup> found = backupsByAge();
    std::stable_partition(found.begin(), found.end(), [this](const Backup& backup) {
        return readFile(restoringPath(backup.slot)) == QFileInfo(backup.path).fileName().toUtf8();
    });
    return found;
}

std::vector<Backup> Archive::backupsByAge() const
{
    static const QRegularExpression form(R"(^\d+_slot(\d+)_(\d{8}-\d{6})_(.*)$)");
    std::vector<Backup> found;
    for (const QFileInfo& file : QDir(m_folder).entryInfoList({"*." + m_extension}, QDir::Files)) {
        if (const auto parts = form.match(file.completeBaseName()); parts.hasMatch())
            found.push_back({Slot::numbered(parts.captured(1).toInt()), parts.captured(3).replace('_', ' '),
                             QDateTime::fromString(parts.captured(2), backupTimeFormat), file.filePath()});
    }
    std::ranges::sort(found, std::greater(),
                      [](const Backup& backup) { return runningNumberOf(backup.path); });
    return found;
}

Result<QString> Archive::keep(Slot slot, const Preset& preset, const QDateTime& time) const
{
    const std::vector<Backup> earlier = backupsByAge();
    const auto latest = std::ranges::find(earlier, slot, &Backup::slot);
    if (latest != earlier.end() && readFile(latest->path) == preset.content &&
        scriptBeside(latest->path) == preset.script)
        return latest->path;

    QDir().mkpath(m_folder);
    // Scripts count too: a crash may have left one without its preset.
    qint64 number = 0;
    for (const QString& name : QDir(m_folder).entryList(QDir::Files))
        number = std::max(number, runningNumberOf(name));
    const QString path =
        m_folder + QString("/%1_slot%2_%3_%4.%5")
                       .arg(number + 1, 4, 10, QChar('0'))
                       .arg(slot.number(), 2, 10, QChar('0'))
                       .arg(time.toString(backupTimeFormat), plainFileName(preset.name), m_extension);
    return savePreset(preset, path).map([&] { return QString(path); });
}

QString Archive::restoringPath(Slot slot) const
{
    return m_folder + QString("/sent/slot%1.restoring").arg(slot.number());
}

void Archive::noteRestoring(Slot slot, const QString& path) const
{
    const QString note = restoringPath(slot);
    QDir().mkpath(QFileInfo(note).path());
    // Without the note every backup is still there, so a failure stops nothing.
    if (path.isEmpty() || !writeFile(note, QFileInfo(path).fileName().toUtf8()))
        QFile::remove(note);
}

QString Archive::recordPath(Slot slot) const
{
    return m_folder + QString("/sent/slot%1.json").arg(slot.number());
}

SentRecord Archive::sentTo(Slot slot) const
{
    const QJsonObject object =
        QJsonDocument::fromJson(readFile(recordPath(slot)).value_or(QByteArray())).object();
    SentRecord sent{.confirmed = QDateTime::fromString(object["confirmed"].toString(), Qt::ISODate)};
    const QJsonArray presets = object["presets"].toArray();
    for (const auto& preset : presets)
        sent.presets.push_back(presetFromJson(preset.toObject()));
    return sent;
}

Result<void> Archive::record(Slot slot, const SentRecord& sent) const
{
    QJsonArray presets;
    for (const Preset& preset : sent.presets)
        presets << toJson(preset);
    const QJsonObject object{{"presets", presets},
                             {"confirmed", sent.confirmed.toUTC().toString(Qt::ISODate)}};
    QDir().mkpath(QFileInfo(recordPath(slot)).path());
    return writeFile(recordPath(slot), QJsonDocument(object).toJson());
}

bool Archive::forget(Slot slot) const
{
    return QFile::remove(recordPath(slot)) || !QFile::exists(recordPath(slot));
}

std::vector<Backup> madeAlongWith(const Backup& one, const std::vector<Backup>& all)
{
    std::vector<Backup> together;
    bool hasIt = false;
    for (const Backup& backup : all) {
        // A transfer keeps its slots in rising order.
        if (!together.empty() &&
            (backup.made != together.back().made || backup.slot >= together.back().slot)) {
            if (hasIt)
                break;
            together.clear();
        }
        together.push_back(backup);
        hasIt = hasIt || backup.path == one.path;
    }
    std::ranges::reverse(together);
    return hasIt ? together : std::vector{one};
}

std::vector<Backup> undoingTransferTo(Slot slot, const std::vector<Backup>& all)
{
    const auto latestOf = [&](Slot wanted) { return std::ranges::find(all, wanted, &Backup::slot); };
    if (latestOf(slot) == all.end())
        return {};
    std::vector<Backup> together = madeAlongWith(*latestOf(slot), all);
    std::erase_if(together, [&](const Backup& backup) { return latestOf(backup.slot)->path != backup.path; });
    return together;
}

Result<void> savePreset(const Preset& preset, const QString& path)
{
    // The script first, so that no preset is ever there without it.
    const auto script =
        preset.script.isEmpty() ? Result<void>() : writeFile(scriptPathOf(path), preset.script);
    return script.and_then([&] { return writeFile(path, preset.content); });
}

Result<QByteArray> scriptBeside(const QString& path)
{
    return QFile::exists(scriptPathOf(path)) ? readFile(scriptPathOf(path)) : QByteArray();
}

// Latin-1 keeps any bytes.

QJsonObject toJson(const Preset& preset)
{
    return {{"name", preset.name},
            {"content", QString::fromLatin1(preset.content)},
            {"script", QString::fromLatin1(preset.script)}};
}

Preset presetFromJson(const QJsonObject& object)
{
    return {object["name"].toString(), object["content"].toString().toLatin1(),
            object["script"].toString().toLatin1()};
}

} // namespace midihorst::presets

#include "app/common/sound_shelf.h"

#include "base/files.h"
#include "base/text.h"
#include "xml/mhs.h"

#include <QCollator>
#include <QDir>
#include <QRegularExpression>
#include <QUrl>
#include <QUuid>

#include <algorithm>

namespace midihorst {
namespace {

constexpr auto deletedFolder = "/deleted";
constexpr auto playedFolder = "/played";

/// What some file system forbids is written as in a URL.
QString soundFileName(const QString& name)
{
    static const QRegularExpression forbidden(
        R"([\x00-\x1F\\/:*?"<>|%]|^\.|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$)).)",
        QRegularExpression::CaseInsensitiveOption);
    QString encoded;
    qsizetype done = 0;
    for (auto matches = forbidden.globalMatch(name); matches.hasNext();) {
        const qsizetype at = matches.next().capturedStart();
        encoded += name.mid(done, at - done) + '%' + toHex(Bytes{name[at].cell()});
        done = at + 1;
    }
    return encoded + name.mid(done) + '.' + soundExtension;
}

std::vector<SoundShelf::Entry> soundsIn(const QString& folder, QDir::SortFlags order)
{
    static const QRegularExpression strayPercent("%(?![0-9A-F]{2})");
    std::vector<SoundShelf::Entry> entries;
    for (const QFileInfo& file : QDir(folder).entryInfoList({"*." + soundExtension}, QDir::Files, order)) {
        const QString name = file.completeBaseName().replace(strayPercent, "%25");
        entries.push_back({QUrl::fromPercentEncoding(name.toUtf8()), file.filePath(), file.lastModified()});
    }
    return entries;
}

/// The file at `own` does not count as taking its name.
QString freeSoundPath(const QString& folder, const QString& name, const QString& own = {})
{
    constexpr int longestName = 60;
    QStringList taken = QDir(folder).entryList(QDir::AllEntries, QDir::Unsorted);
    taken.removeOne(QFileInfo(own).fileName());
    const QString base =
        name.simplified().isEmpty() ? Text::tr("Sound") : name.simplified().left(longestName).trimmed();
    QString file = soundFileName(base);
    for (int number = 2; taken.contains(file, Qt::CaseInsensitive); ++number)
        file = soundFileName(base + ' ' + QString::number(number));
    return folder + '/' + file;
}

/// A copy has the present time, which orders the deleted sounds.
Result<QString> copySound(const SoundShelf::Entry& entry, const QString& folder)
{
    QDir().mkpath(folder);
    const QString path = freeSoundPath(folder, entry.name);
    return readFile(entry.path)
        .and_then([&](const QByteArray& content) { return writeFile(path, content); })
        .map([&] { return QString(path); });
}

Result<QString> moveSound(const SoundShelf::Entry& entry, const QString& folder)
{
    auto path = copySound(entry, folder);
    if (QFile file(entry.path); path && !file.remove())
        return fail(Text::tr("The file cannot be moved: %1.").arg(file.errorString()), entry.path);
    return path;
}

} // namespace

Result<void> saveInOwnFolder(const Sound& sound, const QString& path)
{
    QDir().mkpath(QFileInfo(path).path());
    return saveMhs(sound, path);
}

std::vector<SoundShelf::Entry> SoundShelf::sounds() const
{
    std::vector<Entry> entries = soundsIn(m_folder, QDir::Unsorted);
    // The C locale has no numeric order.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    std::ranges::sort(entries, collator, &Entry::name);
    return entries;
}

std::vector<SoundShelf::Entry> SoundShelf::deleted() const
{
    return soundsIn(m_folder + deletedFolder, QDir::Time);
}

std::vector<SoundShelf::Entry> SoundShelf::played() const
{
    return soundsIn(m_folder + playedFolder, QDir::Time);
}

Result<QString> SoundShelf::add(const QString& name, const Sound& sound) const
{
    const QString path = freeSoundPath(m_folder, name);
    return saveInOwnFolder(sound, path).map([&] { return QString(path); });
}

Result<QString> SoundShelf::saveOver(const Entry& entry, const Sound& sound) const
{
    return copySound(entry, m_folder + deletedFolder)
        .and_then([&](const QString&) { return saveMhs(sound, entry.path); })
        .map([&] { return entry.path; });
}

Result<QString> SoundShelf::rename(const Entry& entry, const QString& name) const
{
    QString path = name.trimmed().isEmpty() ? entry.path : freeSoundPath(m_folder, name, entry.path);
    if (QFile file(entry.path); path != entry.path && !file.rename(path))
        return fail(Text::tr("The file cannot be moved: %1.").arg(file.errorString()), entry.path);
    return path;
}

Result<QString> SoundShelf::remove(const Entry& entry) const
{
    return moveSound(entry, m_folder + deletedFolder);
}

Result<QString> SoundShelf::bringBack(const Entry& deleted) const
{
    return moveSound(deleted, m_folder);
}

QString SoundShelf::beginSession() const
{
    constexpr std::size_t sessionsKept = 10;
    const std::vector<Entry> earlier = played();
    for (std::size_t index = sessionsKept; index < earlier.size(); ++index)
        QFile::remove(earlier[index].path);
    // Two windows may play the same template.
    return m_folder + playedFolder + '/' + soundFileName(QUuid::createUuid().toString(QUuid::Id128));
}

} // namespace midihorst

#include "app/editor/stage/set_list_file.h"

#include "app/common/file_formats.h"
#include "app/common/settings.h"
#include "app/editor/widgets/plain.h"
#include "base/encoding.h"
#include "base/files.h"
#include "base/text.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QFileInfo>
#include <QPlainTextDocumentLayout>

namespace midihorst::editor {
namespace {

constexpr auto lastSetListKey = "stage/file";

QByteArray setListDigest(const QByteArray& content)
{
    return QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex();
}

QString starterSetList()
{
    return Text::tr("#title \"My set list\"\n"
                    "#version \"1.0\"\n"
                    "\n"
                    "// A voice: name, bank, program.\n"
                    "#voice Piano 0 0\n"
                    "#voice Organ 0 16\n"
                    "#voice Strings 0 48\n"
                    "\n"
                    "// One line is one step.\n"
                    "// c0 is MIDI channel 1.\n"
                    "Piano c0\n"
                    "Organ c0, Strings c1\n"
                    "\n"
                    "// A bookmark names the next step.\n"
                    "@(Encore)\n"
                    "Piano c0\n");
}

} // namespace

QString lastSetListPath()
{
    const QString path = settingsStore().value(lastSetListKey).toString();
    return QFileInfo(path).isFile() ? path : QString();
}

SetListFile::SetListFile()
{
    m_text.setDocumentLayout(new QPlainTextDocumentLayout(&m_text));
    connect(&m_text, &QTextDocument::contentsChanged, this, &SetListFile::edited);
    connect(&m_text, &QTextDocument::modificationChanged, this, [this](bool modified) {
        if (!modified)
            dropRecoveryCopy();
        Q_EMIT stateChanged();
    });
    m_recoveryDelay.setSingleShot(true);
    m_recoveryDelay.setInterval(std::chrono::seconds(1));
    m_recoveryDelay.callOnTimeout(this, &SetListFile::writeRecoveryCopy);
    connect(this, &SetListFile::edited, this, [this] {
        if (!m_recoveryDelay.isActive())
            m_recoveryDelay.start();
    });
    connect(qApp, &QCoreApplication::aboutToQuit, this, &SetListFile::writeRecoveryCopy);
}

/// The first line is a comment with the digest and the path, so that the copy is a set list itself.
void SetListFile::writeRecoveryCopy()
{
    if (!isModified())
        return;
    const QByteArray origin = "// " + m_digest + ' ' + m_path.toUtf8().toPercentEncoding("/") + '\n';
    const auto written = m_recovery.write(origin + plainText().toUtf8());
    m_recoveryFailure = written ? std::nullopt : std::optional(written.error());
    Q_EMIT stateChanged();
}

void SetListFile::dropRecoveryCopy()
{
    m_recovery.remove();
    m_recoveryFailure.reset();
    m_recovered = false;
}

bool SetListFile::recover()
{
    const auto copy = m_recovery.claimAbandoned();
    if (!copy)
        return false;
    const qsizetype textAt = copy->startsWith("// ") ? copy->indexOf('\n') + 1 : 0;
    const QByteArrayList origin = copy->left(textAt).trimmed().split(' ');
    const QString path = QString::fromUtf8(QByteArray::fromPercentEncoding(origin.value(2)));
    const auto saved = path.isEmpty() ? Result<QByteArray>(starterSetList().toUtf8()) : readFile(path);
    // Filling the text passes through "unmodified", which would remove the copy.
    RecoveryCopy kept = std::exchange(m_recovery, RecoveryCopy(defaultExtension(FormatId::SetList)));
    replace(QString::fromUtf8(copy->mid(textAt)), path, origin.value(1));
    m_recovery = std::move(kept);
    m_savedText = QString::fromUtf8(
        saved.and_then([&](const QByteArray& bytes) { return toUtf8(bytes, path); }).value_or(QByteArray()));
    m_recovered = true;
    m_text.setModified(true);
    return true;
}

QString SetListFile::recoveryNotice() const
{
    if (m_recoveryFailure)
        return Text::tr("Unsaved work would not survive a crash. %1").arg(m_recoveryFailure->text());
    if (!m_recovered)
        return {};
    return Text::tr("Midihorst ended before \"%1\" was saved. Your changes have been recovered. "
                    "Save them to keep them.")
        .arg(name());
}

QString SetListFile::name() const
{
    return m_path.isEmpty() ? Text::tr("New set list") : QFileInfo(m_path).fileName();
}

QString SetListFile::plainText() const
{
    // Not toPlainText(), which would replace no-break spaces.
    return m_text.toRawText().replace(QChar::ParagraphSeparator, '\n').replace(QChar::LineSeparator, '\n');
}

SetList SetListFile::parse() const
{
    auto list = parseSetList(plainText().toUtf8(), name());
    return list ? std::move(*list) : SetList{.errors = {list.error()}};
}

bool SetListFile::begin(QWidget* parent)
{
    if (!saveOrDiscard(parent))
        return false;
    replace(starterSetList(), {}, {});
    return true;
}

bool SetListFile::open(QWidget* parent, const QString& path)
{
    // Starting the editor with the same file again must not put the recovered text at stake.
    if (m_recovered && QFileInfo(path).absoluteFilePath() == m_path)
        return true;
    // First, because saving may change the very file.
    if (!saveOrDiscard(parent))
        return false;
    const auto raw = readFile(path);
    const auto text = raw.and_then([&](const QByteArray& bytes) { return parseSetList(bytes, path); })
                          .and_then([&](const SetList&) { return toUtf8(*raw, path); });
    if (!text) {
        showError(parent, Text::tr("Open"), text.error());
        return false;
    }
    replace(QString::fromUtf8(*text), QFileInfo(path).absoluteFilePath(), setListDigest(*raw));
    settingsStore().setValue(lastSetListKey, m_path);
    return true;
}

void SetListFile::replace(const QString& text, const QString& path, const QByteArray& digest)
{
    m_path = path;
    m_savedText = text;
    m_digest = digest;
    restoreSavedText();
    Q_EMIT replaced();
    Q_EMIT stateChanged();
}

void SetListFile::restoreSavedText()
{
    m_text.setPlainText(m_savedText.value_or(QString()));
    m_text.setModified(false);
}

bool SetListFile::save(QWidget* parent)
{
    if (m_path.isEmpty())
        return saveAs(parent);
    const QString question = Text::tr("\"%1\" has changed on the disk since you opened or saved it. "
                                      "Overwriting it loses those changes.");
    if (readFile(m_path).map(setListDigest).value_or(m_digest) != m_digest &&
        !confirm(parent, Text::tr("Save"), question.arg(name()), Text::tr("Overwrite")))
        return false;
    return saveTo(parent, m_path);
}

bool SetListFile::saveAs(QWidget* parent)
{
    const QString path = askSavePathOfType(parent, Text::tr("Save as"), QFileInfo(name()).completeBaseName(),
                                           {fileType(FormatId::SetList)},
                                           m_path.isEmpty() ? QString() : QFileInfo(m_path).path());
    return !path.isEmpty() && saveTo(parent, path);
}

bool SetListFile::saveTo(QWidget* parent, const QString& path)
{
    const QString text = plainText();
    if (const auto written = writeFile(path, text.toUtf8()); !written) {
        showError(parent, Text::tr("Save"), written.error());
        return false;
    }
    m_path = path;
    m_savedText = text;
    m_digest = setListDigest(text.toUtf8());
    m_text.setModified(false);
    settingsStore().setValue(lastSetListKey, m_path);
    Q_EMIT stateChanged();
    return true;
}

bool SetListFile::saveOrDiscard(QWidget* parent)
{
    if (!isModified())
        return true;
    const Unsaved answer = askAboutUnsaved(parent, name());
    if (answer == Unsaved::Discard)
        restoreSavedText();
    return answer == Unsaved::Discard || (answer == Unsaved::Save && save(parent));
}

} // namespace midihorst::editor

#include "app/editor/files/document_file.h"

#include "app/editor/widgets/background.h"
#include "base/files.h"
#include "base/text.h"
#include "xml/mhp.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QFileInfo>

namespace midihorst::editor {
namespace {

/// The content decides, because time stamps are coarse and sync tools touch them.
QByteArray digestOfFile(const QString& path)
{
    if (!QFileInfo(path).isFile())
        return {};
    return QCryptographicHash::hash(readFile(path).value_or(QByteArray()), QCryptographicHash::Sha256);
}

} // namespace

DocumentFile::DocumentFile(Document& document, std::function<void(const Notice&)> warn)
    : m_document(document), m_warn(std::move(warn))
{
    m_recoveryDelay.setSingleShot(true);
    m_recoveryDelay.setInterval(std::chrono::seconds(1));
    m_recoveryDelay.callOnTimeout([this] {
        // A slow disk must not make the window wait for the last copy.
        if (m_writing.valid() && m_writing.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
            m_recoveryDelay.start();
        else
            writeRecoveryCopy();
    });
    QObject::connect(&document, &Document::changed, &m_recoveryDelay, [this] {
        // Not restarted, or steady typing would put the copy off for ever.
        if (!m_recoveryDelay.isActive())
            m_recoveryDelay.start();
    });
    QObject::connect(qApp, &QCoreApplication::aboutToQuit, &m_recoveryDelay, [this] {
        if (m_recoveryDelay.isActive())
            writeRecoveryCopy();
    });
    QObject::connect(&document, &Document::pathChanged, &m_recoveryDelay,
                     [this] { m_digest = digestOfFile(m_document.path()); });
    QObject::connect(&document.undoStack(), &QUndoStack::cleanChanged, &m_recoveryDelay, [this](bool clean) {
        if (clean)
            dropRecoveryCopy();
    });
}

QString DocumentFile::name() const
{
    return m_document.path().isEmpty() ? Text::tr("Untitled") : QFileInfo(m_document.path()).fileName();
}

bool DocumentFile::isAt(const QString& path) const
{
    const QFileInfo other(path);
    return !m_document.path().isEmpty() && (other.absoluteFilePath() == m_document.path() ||
                                            (other.exists() && other == QFileInfo(m_document.path())));
}

bool DocumentFile::changedOnDisk() const
{
    const QByteArray digest = digestOfFile(m_document.path());
    return !digest.isEmpty() && digest != m_digest;
}

Result<void> DocumentFile::save(const QString& path)
{
    return saveMhp(m_document.collection(), path).map([&] {
        m_document.markSaved(QFileInfo(path).absoluteFilePath());
    });
}

void DocumentFile::restore(UnsavedWork work, RecoveryFile copy)
{
    m_document.reset(std::move(work.collection), work.origin.path);
    m_document.undoStack().resetClean();
    m_digest = work.origin.digest;
    m_writing = {};
    m_recovery = std::move(copy);
}

void DocumentFile::dropRecoveryCopy()
{
    m_recoveryDelay.stop();
    m_writing = {};
    m_recovery.remove();
}

void DocumentFile::writeRecoveryCopy()
{
    if (!m_document.isModified())
        return;
    const auto report = onGuiThread(&m_recoveryDelay, [this](const Result<void>& written) {
        if (!written && !m_recoveryFails)
            m_warn(written.error());
        m_recoveryFails = !written;
    });
    // On this thread, a large document would hold up typing once a second.
    m_writing = {};
    m_writing = std::async(std::launch::async, [this, report, snapshot = m_snapshots.take(),
                                                source = SourceFile{m_document.path(), m_digest}] {
        report(m_recovery.write(snapshot.toCollection(), source));
    });
}

QString folderOf(const Document& document)
{
    return document.path().isEmpty() ? QString() : QFileInfo(document.path()).path();
}

} // namespace midihorst::editor

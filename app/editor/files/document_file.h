#pragma once

#include "app/editor/document/document.h"
#include "app/editor/files/document_snapshot.h"
#include "app/editor/files/recovery.h"

#include <QTimer>

#include <future>

namespace midihorst::editor {

/// A document's side on the disk: its own file, and the recovery copy while it is modified.
class DocumentFile {
public:
    /// `warn` hears when the recovery copy cannot be written, once until it works again.
    DocumentFile(Document& document, std::function<void(const Notice&)> warn);

    /// The file's name, or "Untitled".
    [[nodiscard]] QString name() const;
    [[nodiscard]] bool isAt(const QString& path) const;
    /// Whether something else has written to the file since it was opened or saved.
    [[nodiscard]] bool changedOnDisk() const;

    Result<void> save(const QString& path);
    /// Makes the work the document's content, as modified, and carries on with its recovery copy.
    void restore(UnsavedWork work, RecoveryFile copy);
    void dropRecoveryCopy();

private:
    void writeRecoveryCopy();

    Document& m_document;
    std::function<void(const Notice&)> m_warn;
    QByteArray m_digest;
    SnapshotTaker m_snapshots{m_document};
    RecoveryFile m_recovery;
    bool m_recoveryFails = false;
    QTimer m_recoveryDelay;
    /// Uses m_recovery. Resetting or destroying it waits for the write.
    std::future<void> m_writing;
};

/// Empty while it has no file.
QString folderOf(const Document& document);

} // namespace midihorst::editor

#pragma once

#include "app/common/file_formats.h"
#include "app/editor/files/recovery_copy.h"
#include "model/device.h"

namespace midihorst::editor {

/// The file that a document belongs to, as it was when last read or written.
struct SourceFile {
    QString path;
    QByteArray digest;
};

struct UnsavedWork {
    Collection collection;
    SourceFile origin;
};

/// A document's RecoveryCopy, with its origin in a second file.
class RecoveryFile {
public:
    /// A new one. Nothing is on the disk before the first write.
    RecoveryFile() = default;

    /// Takes over the copies whose programs have ended, oldest first.
    static std::vector<RecoveryFile> claimAbandoned();

    Result<void> write(const Collection& collection, const SourceFile& origin);
    /// A copy that cannot be read is kept under another name, so that it is reported only once.
    Result<UnsavedWork> read();
    void remove();

private:
    [[nodiscard]] QString pathEndingIn(const QString& extension) const;

    RecoveryCopy m_copy{defaultExtension(FormatId::Template)};
};

} // namespace midihorst::editor

#pragma once

#include "base/result.h"

#include <QLockFile>

#include <memory>
#include <optional>
#include <vector>

namespace midihorst::editor {

/// Unsaved work, as a file in the recovery folder. Its lock tells other running programs that it is in use.
/// The file outlives this object unless it is removed.
class RecoveryCopy {
public:
    /// The extension, without its dot, tells the kinds of work apart.
    explicit RecoveryCopy(QString extension) : m_extension(std::move(extension)) {}

    /// Takes over the oldest copy whose program has ended, and gives its content.
    std::optional<QByteArray> claimAbandoned();
    /// Takes over all such copies, oldest first.
    static std::vector<RecoveryCopy> claimAllAbandoned(const QString& extension);

    /// Empty while there is no copy.
    [[nodiscard]] QString path() const { return m_lock ? m_path : QString(); }
    Result<void> write(QByteArrayView content);
    void remove();

private:
    bool lock(const QString& path);

    QString m_extension;
    QString m_path;
    /// Null while there is no copy.
    std::unique_ptr<QLockFile> m_lock;
};

} // namespace midihorst::editor

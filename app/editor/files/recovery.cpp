#include "app/editor/files/recovery.h"

#include "app/common/file_formats.h"
#include "base/files.h"
#include "xml/mhp.h"

#include <QFile>

namespace midihorst::editor {

std::vector<RecoveryFile> RecoveryFile::claimAbandoned()
{
    std::vector<RecoveryFile> claimed;
    for (RecoveryCopy& copy : RecoveryCopy::claimAllAbandoned(defaultExtension(FormatId::Template)))
        claimed.emplace_back().m_copy = std::move(copy);
    return claimed;
}

QString RecoveryFile::pathEndingIn(const QString& extension) const
{
    return m_copy.path().section('.', 0, -2) + '.' + extension;
}

Result<void> RecoveryFile::write(const Collection& collection, const SourceFile& origin)
{
    return m_copy.write(toMhp(collection)).and_then([&] {
        return writeFile(pathEndingIn("origin"), origin.digest.toHex() + '\n' + origin.path.toUtf8());
    });
}

Result<UnsavedWork> RecoveryFile::read()
{
    auto file = loadMhp(m_copy.path());
    if (!file) {
        Notice error = file.error();
        if (const QString kept = pathEndingIn("unreadable"); QFile::rename(m_copy.path(), kept))
            error.file = kept;
        return fail(error);
    }
    // Without its origin the work still comes back, untitled.
    const QString origin = QString::fromUtf8(readFile(pathEndingIn("origin")).value_or(QByteArray()));
    return UnsavedWork{std::move(file->collection),
                       {origin.section('\n', 1), QByteArray::fromHex(origin.section('\n', 0, 0).toLatin1())}};
}

void RecoveryFile::remove()
{
    if (!m_copy.path().isEmpty())
        QFile::remove(pathEndingIn("origin"));
    m_copy.remove();
}

} // namespace midihorst::editor

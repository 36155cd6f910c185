#include "app/editor/files/recovery_copy.h"

#include "base/files.h"
#include "base/text.h"
#include "base/write_errors.h"

#include <QDir>
#include <QUuid>

namespace midihorst::editor {

bool RecoveryCopy::lock(const QString& path)
{
    m_path = path;
    m_lock = std::make_unique<QLockFile>(path + ".lock");
    // Held for hours: only the end of its process makes it stale.
    m_lock->setStaleLockTime(0);
    if (!m_lock->tryLock(0))
        m_lock.reset();
    return m_lock != nullptr;
}

std::vector<RecoveryCopy> RecoveryCopy::claimAllAbandoned(const QString& extension)
{
    const QDir folder(dataPath("recovery"), "*." + extension, QDir::Time | QDir::Reversed, QDir::Files);
    std::vector<RecoveryCopy> claimed;
    for (const QFileInfo& entry : folder.entryInfoList()) {
        RecoveryCopy copy(extension);
        // Its owner may have removed it since the folder was listed.
        if (copy.lock(entry.filePath()) && QFile::exists(copy.path()))
            claimed.push_back(std::move(copy));
    }
    return claimed;
}

std::optional<QByteArray> RecoveryCopy::claimAbandoned()
{
    for (RecoveryCopy& copy : claimAllAbandoned(m_extension)) {
        if (auto content = readFile(copy.path())) {
            *this = std::move(copy);
            return std::move(*content);
        }
    }
    return std::nullopt;
}

Result<void> RecoveryCopy::write(QByteArrayView content)
{
    const QDir folder(dataPath("recovery"));
    const QString fresh = folder.filePath(QUuid::createUuid().toString(QUuid::Id128) + '.' + m_extension);
    if (!folder.mkpath(".") || (!m_lock && !lock(fresh)))
        return fail(withFolderTrouble(Text::tr("The folder cannot be written to."),
                                      folder.exists() ? folder.path() : dataPath({})),
                    folder.path());
    if (content.size() > maxFileSize)
        return fail(Text::tr("The file is larger than the limit of 64 MiB."), m_path);
    return writeFile(m_path, content);
}

void RecoveryCopy::remove()
{
    if (m_lock)
        QFile::remove(m_path);
    m_lock.reset();
}

} // namespace midihorst::editor

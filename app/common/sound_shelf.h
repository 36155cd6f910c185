#pragma once

#include "base/result.h"
#include "model/sound.h"

#include <QDateTime>

namespace midihorst {

/// The sounds of one template: a folder of .mhs files, named as the sounds are. What is deleted or saved over
/// moves to a folder within. It keeps nothing in memory, so any thread may use it.
class SoundShelf {
public:
    struct Entry {
        QString name;
        QString path;
        QDateTime time;
    };

    explicit SoundShelf(QString folder) : m_folder(std::move(folder)) {}

    [[nodiscard]] const QString& folder() const { return m_folder; }
    /// By name.
    [[nodiscard]] std::vector<Entry> sounds() const;
    /// The newest first.
    [[nodiscard]] std::vector<Entry> deleted() const;
    /// The sound that each of the last sessions ended with, the newest first.
    [[nodiscard]] std::vector<Entry> played() const;

    // These give the sound's path. A name that is taken gets a number.
    Result<QString> add(const QString& name, const Sound& sound) const;
    Result<QString> saveOver(const Entry& entry, const Sound& sound) const;
    Result<QString> rename(const Entry& entry, const QString& name) const;
    Result<QString> remove(const Entry& entry) const;
    Result<QString> bringBack(const Entry& deleted) const;

    /// Where a session that begins now keeps its sound. The oldest of those files make way.
    [[nodiscard]] QString beginSession() const;

private:
    QString m_folder;
};

/// Also makes the file's folder.
Result<void> saveInOwnFolder(const Sound& sound, const QString& path);

} // namespace midihorst

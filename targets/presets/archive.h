#pragma once

#include "targets/presets/preset.h"
#include "targets/slot_survey.h"

class QJsonObject;

namespace midihorst::presets {

/// What we have sent to a slot. A unit may read it back with less than it holds.
struct SentRecord {
    /// The one that was confirmed, if any, and after it those whose transfer broke off.
    std::vector<Preset> presets;
    /// When the last was read back. Invalid if it never was.
    QDateTime confirmed;
};

/// The folder for the unit behind one port: its backups, as files of the unit's own format, and what we sent.
class Archive {
public:
    Archive(TargetId model, QString extension, const QString& port);

    [[nodiscard]] const QString& folder() const { return m_folder; }

    /// The latest first, but before all those whose restore broke off.
    [[nodiscard]] std::vector<Backup> backups() const;
    /// The path of a new backup, or of the slot's latest if that is the same. None is ever replaced.
    /// Those of one transfer share their `time`.
    [[nodiscard]] Result<QString> keep(Slot slot, const Preset& preset, const QDateTime& time) const;
    /// Notes the file that is being restored, or with an empty path that none is. Otherwise a second try
    /// would take the backup that the first one made.
    void noteRestoring(Slot slot, const QString& path) const;

    /// Empty if it is missing or damaged.
    [[nodiscard]] SentRecord sentTo(Slot slot) const;
    [[nodiscard]] Result<void> record(Slot slot, const SentRecord& sent) const;
    /// Whether no record is left.
    [[nodiscard]] bool forget(Slot slot) const;

private:
    [[nodiscard]] std::vector<Backup> backupsByAge() const;
    [[nodiscard]] QString recordPath(Slot slot) const;
    [[nodiscard]] QString restoringPath(Slot slot) const;

    QString m_folder;
    QString m_extension;
};

/// Those of `all`, as Archive::backups() lists them, that one transfer made along with `one`. By slot.
std::vector<Backup> madeAlongWith(const Backup& one, const std::vector<Backup>& all);
/// What undoes the latest transfer to a slot, less the slots that were written again since. By slot.
std::vector<Backup> undoingTransferTo(Slot slot, const std::vector<Backup>& all);

/// A script lies beside its preset, as NAME.lua.
Result<void> savePreset(const Preset& preset, const QString& path);
/// Empty if there is none.
Result<QByteArray> scriptBeside(const QString& path);

QJsonObject toJson(const Preset& preset);
Preset presetFromJson(const QJsonObject& object);

/// With nothing that a file system or a shell minds.
QString plainFileName(const QString& name);

} // namespace midihorst::presets

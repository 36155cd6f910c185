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

    /// The latest first.
    [[nodiscard]] std::vector<Backup> backups() const;
    /// The path of a new backup, or of the slot's latest if that is the same. None is ever replaced.
    [[nodiscard]] Result<QString> keep(Slot slot, const Preset& preset) const;

    /// Empty if it is missing or damaged.
    [[nodiscard]] SentRecord sentTo(Slot slot) const;
    [[nodiscard]] Result<void> record(Slot slot, const SentRecord& sent) const;
    /// Whether no record is left.
    [[nodiscard]] bool forget(Slot slot) const;

private:
    [[nodiscard]] QString recordPath(Slot slot) const;

    QString m_folder;
    QString m_extension;
};

/// A script lies beside its preset, as NAME.lua.
Result<void> savePreset(const Preset& preset, const QString& path);
/// Empty if there is none.
Result<QByteArray> scriptBeside(const QString& path);

QJsonObject toJson(const Preset& preset);
Preset presetFromJson(const QJsonObject& object);

/// With nothing that a file system or a shell minds.
QString plainFileName(const QString& name);

} // namespace midihorst::presets

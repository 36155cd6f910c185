#pragma once

#include "targets/presets/preset_target.h"
#include "targets/presets/protocol.h"
#include "targets/presets/slot_fate.h"

namespace midihorst::presets {

/// What a session has learnt.
struct Findings {
    std::optional<Identity> identity;
    SlotNames names;
    std::vector<SlotFate> fates;
    std::vector<Backup> backups;
};

/// What a session is to do. Each aim includes those before it.
struct Mission {
    enum class Aim { Identify, List, Read, Write };

    Aim aim = Aim::Identify;
    /// The slots to read, with the presets to write.
    std::vector<std::pair<Slot, Preset>> presets;
    SendScope scope = SendScope::Changes;
    Safeguards safeguards;
    /// The files that are being restored.
    std::map<Slot, QString> sources;
    /// Called at the end, whatever the outcome.
    std::function<void(Findings&&, const Outcome&)> report;
};

/// The one session for all units that can be read. It reads every slot, and keeps it on disk, before it
/// writes the first. It waits for any other session with this port, whose answers it would take for its own.
Result<std::unique_ptr<Session>> openUnitSession(const std::shared_ptr<const PresetTarget>& target,
                                                 const Mission& mission, const SessionContext& context);

/// Fails if a device that takes several slots runs past the unit's last.
Result<void> checkRoom(const Target& target, Slot first, int taken);

} // namespace midihorst::presets

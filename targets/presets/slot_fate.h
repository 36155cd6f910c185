#pragma once

#include "model/slot.h"
#include "targets/presets/archive.h"

namespace midihorst::presets {

/// What a session knows of one slot that it reads or writes.
struct SlotFate {
    enum class State {
        Untouched,
        /// It holds `wanted` already.
        Unchanged,
        BeingWritten,
        Acknowledged,
        // After reading back:
        Confirmed,
        HoldsRefused,
        StillOld,
        HoldsOther,
    };

    Slot slot;
    Preset wanted;
    SentRecord sent;
    State state = State::Untouched;
    /// The unit's list does not have it.
    bool wasEmpty = false;
    /// As it was read at first.
    std::optional<Preset> read;
    /// The same, or the text that we sent if that reads back so.
    std::optional<Preset> held;
    /// Why `held` may not be what the slot holds.
    QString doubt;
    QString backupPath;

    /// What the slot holds now, and where its backup is. It claims no more than is known.
    [[nodiscard]] QString statement() const;
};

} // namespace midihorst::presets

#pragma once

#include "midi/message.h"
#include "model/slot.h"
#include "targets/presets/preset.h"

#include <optional>

namespace midihorst::presets {

/// What goes wrong within a unit. It does nothing to a message that it does not fit.
enum class Mishap {
    None,
    /// An upload or a line of one is answered with an error, and does the harm that it does on the unit.
    Refuse,
    /// The message that stores a preset is acknowledged, but the slot does not get that preset.
    Misstore,
};

/// A simulated unit: messages in, messages out. It touches no port, file or clock. Lost messages and pulled
/// cables are not its business: see FaultyUnit.
class UnitModel {
public:
    virtual ~UnitModel() = default;

    /// The replies, in order.
    virtual midi::Burst receive(ByteView message, Mishap mishap) = 0;

    /// False spares looking through the slots for a change to save.
    [[nodiscard]] virtual bool mayStore(ByteView /*message*/) const { return true; }

    /// What the slot truly stores, with nothing lost in reading. Unset if it was never written, or is erased.
    [[nodiscard]] virtual std::optional<Preset> stored(Slot slot) const = 0;
    /// Fills a slot without a transfer. It takes whatever stored() gives.
    virtual void store(Slot slot, const Preset& preset) = 0;
};

} // namespace midihorst::presets

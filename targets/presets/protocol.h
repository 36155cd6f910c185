#pragma once

#include "base/clock.h"
#include "midi/message.h"
#include "model/slot.h"
#include "targets/presets/preset.h"

#include <map>
#include <variant>

namespace midihorst::presets {

// While an errand goes on:

/// Send this, and wait.
struct Ask {
    midi::Message message;
    /// Added to the route's timeout. A long message's time on the cable need not be allowed for.
    Milliseconds patience{0};
    /// Set it on each message that can change what the slot stores. Until one has gone out, the user is told
    /// that the slot is as it was.
    bool overwrites = false;
    /// False for a question that may have no answer: silence() follows at once, and can ask one that has.
    bool waits = true;
};
/// That was a part of the answer. The wait begins anew.
struct Listen {};
/// That was no answer to the question. The wait goes on.
struct Ignore {};

// How an errand ends:

/// The slots that hold a preset, with its name, which may be empty. One that is missing gets no backup.
using SlotNames = std::map<Slot, QString>;
/// The unit has acknowledged all of a preset.
struct Written {};
/// The unit said no, or its answer is damaged or has a gap.
struct Refused {
    /// Whole sentences: which line, and why.
    QString why;
};
struct Unanswered {};

using Turn = std::variant<Ask, Listen, Ignore, Identity, SlotNames, Preset, Written, Refused, Unanswered>;

/// One conversation in a unit's own language, an errand at a time. It touches no port and reads no clock.
/// identify() comes first, so the others may use what it has learnt. Beginning an errand drops the one
/// before. Any errand may end in Refused or Unanswered. Nothing is tried twice.
class Protocol {
public:
    virtual ~Protocol() = default;

    /// Ends in Identity, also for another model that speaks this language.
    virtual Turn identify() = 0;
    /// Ends in SlotNames.
    virtual Turn list() = 0;
    /// Of a slot that is listed or was just written. Ends in the whole Preset, with its script.
    virtual Turn read(Slot slot) = 0;
    /// With its script. Ends in Written.
    virtual Turn write(Slot slot, const Preset& preset) = 0;

    /// Gets each SysEx that arrives while an answer is awaited: also echoes, events and other units'
    /// messages.
    virtual Turn hear(ByteView message) = 0;
    /// The wait is over.
    virtual Turn silence() { return Unanswered{}; }

    /// How far the errand is, from 0 to 1.
    [[nodiscard]] virtual double share() const { return 0; }
};

} // namespace midihorst::presets

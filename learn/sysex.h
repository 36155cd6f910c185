#pragma once

#include "base/result.h"
#include "midi/message.h"
#include "model/parameter.h"

namespace midihorst::learn {

/// Whether `next` comes from the control that sent `earlier`. Nothing in a message tells an address from
/// a value's high byte, so this goes by the size of the step.
bool continuesSysEx(const midi::Burst& earlier, const midi::Message& next);

/// Drops the first of three messages if the other two show that it came from another control.
void dropFalseStart(midi::Burst& messages);

struct SysExReading {
    /// With zeros in place of the value and the checksum.
    SysEx sysEx;
    /// One for each message; negative ones only with a signed format or a sign.
    std::vector<int> values;
    Sign sign = Sign::None;
    int width = 0;
};

enum class Negatives { Possible, Never };

/// Finds the checksum, and the value format that makes the smoothest movement of one control's messages.
Result<SysExReading> readSysEx(const midi::Burst& messages, Negatives negatives);

} // namespace midihorst::learn

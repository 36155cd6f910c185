#pragma once

#include "midi/controller_tracker.h"
#include "model/parameter.h"

namespace midihorst {

// The way back from a message to a value, for a parameter that is free of errors and has its address
// filled in. A word is the number that a message carries, with all its fields.

/// Empty if the message is not this parameter's, or its checksum is wrong. `event` is what a control change
/// did.
std::optional<int> wordHeard(const Parameter& parameter, ByteView message,
                             const std::optional<midi::ControlEvent>& event);

int midiValueIn(const Parameter& parameter, int word);
/// The bits outside the parameter's field stay.
int withMidiValue(const Parameter& parameter, int word, int midiValue);

} // namespace midihorst

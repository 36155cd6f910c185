#pragma once

#include "midi/message.h"
#include "model/parameter.h"

namespace midihorst {

// What a parameter puts on the cable. The parameter must be free of errors. An edit buffer parameter
// gives nothing here, since what it sends is the whole buffer.

/// In the absolute mode, for a MIDI value as Scaling gives it.
midi::Burst valueMessages(const Parameter& parameter, int midiValue);

/// In a relative mode, for a signed change of the MIDI value. One too large for a message takes several.
midi::Burst stepMessages(const Parameter& parameter, int step);

/// For a switch in the absolute mode.
midi::Burst switchMessages(const Parameter& parameter, bool on);

/// The signed step that a press of a relative switch sends.
int stepOfSwitch(const Parameter& parameter);

/// The bytes that a convert function writes for a value.
Bytes converted(Convert convert, int value);

} // namespace midihorst

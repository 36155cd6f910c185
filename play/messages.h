#pragma once

#include "midi/message.h"
#include "model/parameter.h"

namespace midihorst {

// What a parameter puts on the cable. The parameter must be free of errors. An edit buffer parameter
// gives nothing here, since what it sends is the whole buffer.

/// In the absolute mode, for a MIDI value as Scaling gives it. For a parameter with a field, give the whole
/// word.
midi::Burst valueMessages(const Parameter& parameter, int midiValue, int deviceId = 0);

/// With these bytes as its value, and its checksum.
midi::Message sysExMessage(const SysEx& sysEx, ByteView value, SynthAddress address);

/// In a relative mode, for a signed change of the MIDI value. One too large for a message takes several.
midi::Burst stepMessages(const Parameter& parameter, int step);

/// For a switch in the absolute mode and without a field.
midi::Burst switchMessages(const Parameter& parameter, bool on, int deviceId = 0);

/// The signed step that a press of a relative switch sends.
int stepOfSwitch(const Parameter& parameter);

/// The bytes that a convert function writes for a value.
Bytes converted(Convert convert, int value);
/// The way back, without a sign but that of decimal text. Empty if it would not write such bytes.
std::optional<int> unconverted(Convert convert, ByteView bytes);

} // namespace midihorst

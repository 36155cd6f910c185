#pragma once

#include "model/device.h"

namespace midihorst {

/// Version 1 says what the MIDIbox can hold, and version 2 what a synth needs.
enum class FormatVersion { One = 1, Two = 2 };

// The lowest version that can say it. A file is written in that version, and a parameter or entry message
// is checked by its rules.
FormatVersion versionOf(const Parameter& parameter);
FormatVersion versionOf(const Dump& dump);
FormatVersion versionOf(const Device& device);
FormatVersion versionOf(const Collection& collection);

// For what was read from a version 1 file: a limit that it breaks stays an error, though version 2 lifts it.
void holdToVersion1(Parameter& parameter);
void holdToVersion1(Dump& dump);

} // namespace midihorst

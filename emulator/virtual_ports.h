#pragma once

#include "emulator/memory.h"
#include "midify/profile.h"
#include "transfer/route.h"

namespace midihorst {

// The ports of a virtual controller that runs as a program of its own. MIDI systems add to these names.
inline const QString emulatorInput = "Midihorst emulator in";
inline const QString emulatorOutput = "Midihorst emulator out";

/// The route to a virtual controller in this process. It looks like a MIDI system with one port each way,
/// so a transfer takes the same steps as to a real unit.
Route virtualRoute(Memory memory, const Profile& profile);

} // namespace midihorst

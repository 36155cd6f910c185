#pragma once

#include "emulator/memory.h"
#include "midify/profile.h"
#include "transfer/route.h"

namespace midihorst {

// The ports of a virtual controller that runs as a program of its own. MIDI systems add to these names.
inline const QString emulatorInput = "Midihorst emulator in";
inline const QString emulatorOutput = "Midihorst emulator out";

/// What a simulated unit replies to a message. It is called for one at a time.
using Answerer = std::function<Result<midi::Burst>(const midi::Message&)>;

/// The route to a unit in this process. It looks like a MIDI system with one port each way, so a transfer
/// takes the same steps as to a real unit.
Route routeInProcess(const QString& port, const Answerer& answer);

/// The same, to a virtual MIDIbox.
Route virtualRoute(Memory memory, const Profile& profile);

} // namespace midihorst

#pragma once

// What CoreMIDI needs beyond RtMidi. Private to the RtMidi back end.

#include "base/result.h"

namespace midihorst::midi {

/// Lets CoreMIDI learn of ports that came or went. Call it before each listing, and before any other use.
Result<void> updateCorePorts();

} // namespace midihorst::midi

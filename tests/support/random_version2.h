#pragma once

#include "model/device.h"

#include <random>

namespace midihorst::test {

/// Free of errors, with up to three modules that use all of version 2: some within a MIDIbox's reach, and
/// some beyond it. No two parameters overlap in a buffer, and each request sends back what it takes.
Device randomVersion2Device(std::mt19937& rng);

} // namespace midihorst::test

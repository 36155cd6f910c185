#pragma once

#include "model/problem.h"

#include <set>

namespace midihorst {

/// The functions that a controller's firmware has. Using another is a warning.
struct Firmware {
    std::set<Convert> converts;
    std::set<Codec> codecs;
    std::set<Checksum> checksums;

    bool operator==(const Firmware&) const = default;
};

/// What is wrong with the template itself, wherever it is played.
Problems validate(const Device& device);
/// Also what a MIDIbox with this firmware cannot show or do.
Problems validate(const Device& device, const Firmware& firmware);

// The checks that need no knowledge of the surroundings.
Problems validate(const Parameter& parameter);
Problems validate(const Dump& dump);

} // namespace midihorst

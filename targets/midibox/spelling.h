#pragma once

#include "model/scaling.h"
#include "targets/midibox/loss.h"

#include <tl/expected.hpp>

namespace midihorst::midibox {

/// One way to read a parameter's bytes: as this message with these numbers in it.
struct Spelling {
    ParameterMessage message;
    Bits bits = Bits::Seven;
    /// One for each position. They are negative only for a signed format.
    std::vector<int> numbers;
};

// For a parameter in the absolute mode that is free of errors and has its address filled in.

/// What it sends at a position, with the bits beside its field as 0.
int wordAt(const Parameter& parameter, const Scaling& scaling, int position);

/// Those that leave the value and the checksum where they are.
std::vector<Spelling> ownSpellings(const Parameter& parameter);

/// Those that follow from which bytes of a SysEx message change, or why no record can hold it.
tl::expected<std::vector<Spelling>, LossKind> otherSpellings(const Parameter& parameter);

} // namespace midihorst::midibox

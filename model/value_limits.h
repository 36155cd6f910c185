#pragma once

#include "model/scaling.h"

namespace midihorst {

// What may be typed, given the parameter's other settings. These take a faulty parameter too.

inline constexpr Range anyValue{1 - (1 << maxWordBits), (1 << maxWordBits) - 1};

Range minLimits(const Parameter& parameter);
Range maxLimits(const Parameter& parameter);
Range bendRangeLimits(const Parameter& parameter);

/// The numbers that its message, or its field there, has room for.
Range sentLimits(const Parameter& parameter);

/// The bits of its field, or else of the whole word.
int ownBitsOf(const Parameter& parameter);

/// The zero that it has if it names none.
int defaultZeroOf(const Parameter& parameter);

} // namespace midihorst

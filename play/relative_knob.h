#pragma once

#include "model/parameter.h"

#include <span>

namespace midihorst {

/// No endless knob reports more detents than this in one 7-bit message.
inline constexpr int mostKnobDetents = 31;

/// How far a value says that an endless knob was turned, in one of the three relative encodings.
int detentsOf(int value, Mode mode, Bits bits = Bits::Seven);

/// The encoding of an endless knob that sent these values, or Absolute if nothing points to one.
/// Empty for what seems an endless knob that has been turned one way only.
std::optional<Mode> detectKnobMode(std::span<const int> values, Bits bits = Bits::Seven);

} // namespace midihorst

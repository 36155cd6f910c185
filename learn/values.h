#pragma once

#include "model/parameter.h"

namespace midihorst::learn {

// What the numbers that one control has sent tell about their form.

/// How far the values have moved in all. The right reading of a knob's messages moves least.
qint64 distanceOf(const std::vector<int>& values);

struct SignedValues {
    Sign sign = Sign::None;
    int width = 0;
    std::vector<int> values;
};

SignedValues readWithSign(const std::vector<int>& words, Sign sign, int width);

/// The sign that makes one sweep through 0 of words that jump back and forth, if there is one.
std::optional<SignedValues> findSign(const std::vector<int>& words);

/// From the lowest to the highest bit that differs among the words. Empty if all are the same.
std::optional<BitField> changingBits(const std::vector<int>& words);

/// Whether a few bits count up from 0 while others stay set, as when several controls share a byte.
bool looksLikeField(const std::vector<int>& words);

} // namespace midihorst::learn

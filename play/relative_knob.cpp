#include "play/relative_knob.h"

#include "model/rules.h"
#include "model/scaling.h"

#include <cstdlib>
#include <utility>

namespace midihorst {
namespace {

enum class EncodingFit { None, OneWay, BothWays };

/// A knob with a position does not repeat itself; an endless one does little else.
EncodingFit fitOfEncoding(std::span<const int> values, Mode mode, Bits bits)
{
    struct Direction {
        int moves = 0;
        int repeats = 0;
    };
    const int unit = valueCountOf(bits) / valueCountOf(Bits::Seven);
    const int mostRepeatedDetents = valueCountOf(bits) / 8;
    Direction up;
    Direction down;
    int previous = 0;
    for (const int value : values) {
        const int detents = detentsOf(value, mode, bits);
        if (std::abs(detents) > mostKnobDetents * unit)
            return EncodingFit::None;
        if (detents == 0)
            continue;
        Direction& direction = detents > 0 ? up : down;
        ++direction.moves;
        if (std::exchange(previous, detents) == detents && std::abs(detents) <= mostRepeatedDetents)
            ++direction.repeats;
    }
    const int moves = up.moves + down.moves;
    const int repeats = up.repeats + down.repeats;
    if (repeats < 2 || repeats * 4 < moves)
        return EncodingFit::None;
    // Some boxes send "no movement" between detents. So does a switch that is let go, but one way only.
    if (moves < countOf(values))
        return up.repeats > 0 && down.repeats > 0 ? EncodingFit::BothWays : EncodingFit::None;
    return up.moves > 0 && down.moves > 0 ? EncodingFit::BothWays : EncodingFit::OneWay;
}

} // namespace

int detentsOf(int value, Mode mode, Bits bits)
{
    const int half = valueCountOf(bits) / 2;
    if (mode == Mode::BinaryOffset)
        return value - half;
    if (value < half)
        return value;
    return mode == Mode::TwosComplement ? value - 2 * half : half - value;
}

std::optional<Mode> detectKnobMode(std::span<const int> values, Bits bits)
{
    std::optional<Mode> detected = Mode::Absolute;
    for (const Mode mode : {Mode::TwosComplement, Mode::BinaryOffset, Mode::SignBit}) {
        const EncodingFit fit = fitOfEncoding(values, mode, bits);
        if (fit == EncodingFit::BothWays)
            return mode;
        if (fit == EncodingFit::OneWay)
            detected.reset();
    }
    return detected;
}

} // namespace midihorst

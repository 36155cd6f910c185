#pragma once

#include "model/parameter.h"

namespace midihorst {

struct Range {
    int min = 0;
    int max = 0;

    [[nodiscard]] bool contains(int value) const { return value >= min && value <= max; }
    bool operator==(const Range&) const = default;
};

/// What the user sees. For a switch these are off and on, in either order.
Range rangeOf(const Parameter& parameter);

/// How many labels the parameter can show.
int labelCountOf(const Parameter& parameter);

/// Maps between the value on the display and the value on the cable, for a parameter whose limits and
/// scale are allowed ones.
class Scaling {
public:
    explicit Scaling(const Parameter& parameter);

    /// The MIDI value of the user's 0.
    [[nodiscard]] int zero() const { return m_zero; }
    /// How far one detent moves the MIDI value.
    [[nodiscard]] int step() const { return std::max(m_scale, 1); }
    [[nodiscard]] Range midiRange() const;
    /// The MIDI value before anything has been turned.
    [[nodiscard]] int start() const;

    /// With scale 0 many MIDI values show the same: this gives the first, but the centre for a bipolar 0.
    [[nodiscard]] int toMidi(int shown) const;
    [[nodiscard]] int toShown(int midi) const;

    // A position counts detents from the lowest shown value. A switch is at 0 when off, and at 1 when on.
    [[nodiscard]] int lastPosition() const;
    [[nodiscard]] int startPosition() const;
    [[nodiscard]] int shownAt(int position) const { return toShown(midiAt(position)); }
    [[nodiscard]] int midiAt(int position) const;
    [[nodiscard]] int positionOf(int shown) const { return positionOfMidi(toMidi(shown)); }
    /// The nearest below, since a synth may hold a value that turning cannot reach.
    [[nodiscard]] int positionOfMidi(int midi) const;

private:
    /// A switch's off and on.
    std::optional<Range> m_switch;
    Range m_shown;
    int m_scale;
    int m_midiCount;
    int m_zero;
};

} // namespace midihorst

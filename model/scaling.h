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
/// scale are allowed ones. The MIDI value of a parameter with a field is that of the field alone.
class Scaling {
public:
    explicit Scaling(const Parameter& parameter);

    /// The MIDI value of the user's 0.
    [[nodiscard]] int zero() const { return m_zero; }
    /// The zero of a range that begins below 0 and says no more. Signed formats leave it out.
    [[nodiscard]] int impliedZero() const { return m_zeroIsImplied ? m_zero : 0; }
    /// How far one detent moves the MIDI value. It may be negative.
    [[nodiscard]] int step() const { return m_step; }
    /// The lowest and the highest MIDI value, whichever shown values they belong to.
    [[nodiscard]] Range midiRange() const;
    /// The same before a sign is written into them.
    [[nodiscard]] Range numberRange() const;
    /// The width of a value in two's complement; 0 for any other.
    [[nodiscard]] int twosComplementBits() const { return m_sign == Sign::TwosComplement ? m_signBits : 0; }
    /// The MIDI value before anything has been turned.
    [[nodiscard]] int start() const { return toMidi(m_start); }

    /// With scale 0 many MIDI values show the same: this gives the first, but the centre for a bipolar 0.
    [[nodiscard]] int toMidi(int shown) const;
    /// For a MIDI value between two, the shown value of the lower.
    [[nodiscard]] int toShown(int midi) const;
    /// Whether the MIDI value lies within those that the parameter sends, or within a step above.
    [[nodiscard]] bool covers(int midi) const;

    // A position counts detents from the lowest shown value. A switch is at 0 when off, and at 1 when on.
    [[nodiscard]] int lastPosition() const;
    [[nodiscard]] int startPosition() const;
    [[nodiscard]] int shownAt(int position) const;
    [[nodiscard]] int midiAt(int position) const;
    [[nodiscard]] int positionOf(int shown) const;
    /// The nearest below, since a synth may hold a value that turning cannot reach.
    [[nodiscard]] int positionOfMidi(int midi) const;
    /// The same, but a switch is on from halfway, as a pedal is.
    [[nodiscard]] int positionOfHeard(int midi) const;

private:
    [[nodiscard]] int numberIn(int midi) const;

    /// A switch's off and on.
    std::optional<Range> m_switch;
    Range m_shown;
    QList<int> m_choices;
    /// Set for scale 0, where the shown values share out this many MIDI values.
    std::optional<int> m_spreadOver;
    int m_step = 1;
    int m_zero = 0;
    bool m_zeroIsImplied = false;
    Sign m_sign = Sign::None;
    int m_signBits = 0;
    int m_start = 0;
};

} // namespace midihorst

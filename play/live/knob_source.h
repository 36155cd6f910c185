#pragma once

#include "midi/controller_tracker.h"
#include "model/parameter.h"

#include <span>

namespace midihorst {

/// In the order of Mode.
inline const QStringList knobModeNames{"absolute", "rel1", "rel2", "rel3"};
/// In the order of KnobSource::Kind.
inline const QStringList knobKindNames{"cc", "note", "nrpn"};

/// A knob or button of an ordinary MIDI controller.
struct KnobSource {
    enum class Kind { Controller, Note, Nrpn };
    static constexpr int anyChannel = 0;

    Kind kind = Kind::Controller;
    int channel = 1;
    int number = 0;
    /// How a knob's values are meant: absolute, or one of the three relative encodings. An NRPN may also step
    /// by increment and decrement.
    Mode mode = Mode::Absolute;
    Bits bits = Bits::Seven;

    /// The highest value that it sends.
    [[nodiscard]] int top() const { return (1 << static_cast<int>(bits)) - 1; }
    auto operator<=>(const KnobSource&) const = default;
};

/// Whether one message can belong to both.
bool overlap(const KnobSource& one, const KnobSource& other);

/// A 7-bit controller or a note, taken by itself.
struct KnobMovement {
    KnobSource source;
    /// 0 for a button that is let go.
    int value = 0;
};
std::optional<KnobMovement> movementOf(ByteView message);

/// The value that the message completes for this source, or its detents if it is relative. `event` is what
/// the port's ControllerTracker made of the message.
std::optional<int> valueFrom(const KnobSource& source, ByteView message,
                             const std::optional<midi::ControlEvent>& event);
/// Whether the message is, or may be, a part of what the source sends.
bool belongsTo(const KnobSource& source, ByteView message);
/// What sets the source's LED ring or lamp.
midi::Burst messagesTo(const KnobSource& source, int value);

// The source behind the messages heard since learning began; empty until they tell. A knob must have been
// turned a little in both directions.

/// A 7-bit controller. Of a 14-bit knob it gives the upper half.
std::optional<KnobSource> recognisePlainKnob(std::span<const midi::Message> heard);
/// Also 14-bit controllers and NRPNs.
std::optional<KnobSource> recogniseAnyKnob(std::span<const midi::Message> heard);
std::optional<KnobSource> recogniseButton(std::span<const midi::Message> heard);

} // namespace midihorst

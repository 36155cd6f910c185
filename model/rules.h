#pragma once

#include "model/device.h"

namespace midihorst {

/// What one parameter type allows. The panes, the checks and the importers all read this table.
struct TypeRules {
    Type type;
    bool encoder;
    bool pushSwitch;
    bool fourteenBits;
    bool relativeModes;
    bool channel;
    /// False where min and max follow from something else: a note's velocity, a pitch bend's range.
    bool minAndMax;
    /// The highest controller, (N)RPN or key number; 0 for a type without one.
    int maxNumber;

    [[nodiscard]] constexpr bool allows(Control control) const
    {
        return control == Control::Encoder ? encoder : pushSwitch;
    }
    [[nodiscard]] constexpr Control defaultControl() const
    {
        return encoder ? Control::Encoder : Control::Switch;
    }
};

// clang-format off
inline constexpr std::array<TypeRules, std::variant_size_v<ParameterMessage>> typeRules{{
    // type               encoder switch 14 bits relative channel min/max number
    {Type::Off,           true,   true,  false,  false,   false,  false,  0},
    {Type::ControlChange, true,   true,  true,   true,    true,   true,   127},
    {Type::Nrpn,          true,   true,  true,   true,    true,   true,   16383},
    {Type::Rpn,           true,   true,  true,   true,    true,   true,   16383},
    {Type::Program,       true,   false, false,  false,   true,   true,   0},
    {Type::Note,          false,  true,  false,  false,   true,   false,  127},
    {Type::Aftertouch,    true,   true,  false,  false,   true,   true,   127},
    {Type::PitchBend,     true,   false, true,   false,   true,   false,  0},
    {Type::SysEx,         true,   true,  true,   false,   false,  true,   0},
    {Type::EditBuffer,    true,   true,  true,   false,   false,  true,   0},
}};
// clang-format on

constexpr const TypeRules& rulesFor(Type type)
{
    return typeRules.at(static_cast<std::size_t>(type));
}

// What version 1 of the format has, and so the MIDIbox's memory.
inline constexpr std::array midiBoxScales{0, 1, 2, 4, 8, 16, 32, 64};
inline constexpr std::array midiBoxCodecs{Codec::Nibbles, Codec::Pairs, Codec::Plain};
inline constexpr std::array midiBoxConverts{Convert::None,
                                            Convert::OneByte,
                                            Convert::TwoBytesHighFirst,
                                            Convert::TwoBytesLowFirst,
                                            Convert::SignedByte,
                                            Convert::SignedTwoBytesLowFirst,
                                            Convert::TwoNibblesHighFirst,
                                            Convert::TwoNibblesLowFirst,
                                            Convert::FourNibblesHighFirst};

inline constexpr std::array allCodecs{Codec::Nibbles, Codec::Pairs, Codec::Plain, Codec::SevenInEight,
                                      Codec::NibblesHighFirst};
inline constexpr std::array allConverts{Convert::None,
                                        Convert::OneByte,
                                        Convert::TwoBytesHighFirst,
                                        Convert::TwoBytesLowFirst,
                                        Convert::SignedByte,
                                        Convert::SignedTwoBytesLowFirst,
                                        Convert::TwoNibblesHighFirst,
                                        Convert::TwoNibblesLowFirst,
                                        Convert::FourNibblesHighFirst,
                                        Convert::DecimalText};
inline constexpr std::array allBufferConverts{Convert::None,
                                              Convert::TwoBytesHighFirst,
                                              Convert::TwoBytesLowFirst,
                                              Convert::TwoNibblesHighFirst,
                                              Convert::TwoNibblesLowFirst,
                                              Convert::FourNibblesHighFirst};
inline constexpr int largestStep = 16383;

/// A 14-bit controller sends its low half on the controller this much higher.
inline constexpr int lowHalfOffset = 32;

/// 128 or 16384
constexpr int valueCountOf(Bits bits)
{
    return bits == Bits::Fourteen ? 16384 : 128;
}

constexpr Action defaultAction(Mode mode)
{
    return mode == Mode::Absolute ? Action::Momentary : Action::Up;
}

constexpr bool suits(Action action, Mode mode)
{
    return (action == Action::Momentary || action == Action::Toggle) == (mode == Mode::Absolute);
}

/// The largest step that one relative message carries in both directions.
constexpr int maxStep(Bits bits)
{
    return valueCountOf(bits) / 2 - 1;
}

int maxNumberOf(const Parameter& parameter);

/// How many message bytes a convert function writes.
int widthOf(Convert convert);

/// How many bits of a value those bytes hold.
int bitsOf(Convert convert);

/// How many bits the parameter's message has for its value, or for the word that its field lies in.
int wordBitsOf(const Parameter& parameter);

/// The width of its values if it has a sign.
int signBitsOf(const Parameter& parameter);

/// False where the range follows from something else: a velocity, a pitch bend's range, a list.
bool usesMinAndMax(const Parameter& parameter);

/// Whether it writes the value as two's complement, without the zero offset.
bool isSigned(Convert convert);

} // namespace midihorst

#pragma once

#include "midi/message.h"
#include "model/bit_field.h"

#include <variant>

namespace midihorst::electra {

enum class MessageType {
    Cc7,
    Cc14,
    Nrpn,
    Rpn,
    Program,
    Note,
    KeyPressure,
    ChannelPressure,
    PitchBend,
    SysEx
};

/// The highest MIDI value that a control holds, and the highest number that it shows.
inline constexpr int highestValue = 16383;

/// Copies some bits of a control's MIDI value to or from a byte.
struct BitRule {
    int valueBit = 0;
    int byteBit = 0;
    int width = 7;
    /// The SysEx control whose value it is; 0 for the message's own.
    int number = 0;

    bool operator==(const BitRule&) const = default;
};
using ValueByte = std::vector<BitRule>;

struct ChecksumByte {
    enum class Algorithm { Roland, Fractal };

    Algorithm algorithm = Algorithm::Roland;
    /// F0 is 0.
    int start = 0;
    int length = 0;

    bool operator==(const ChecksumByte&) const = default;
};

using TemplateByte = std::variant<Byte, ValueByte, ChecksumByte>;

/// A message as a preset describes it.
struct UnitMessage {
    MessageType type = MessageType::Cc7;
    int channel = 1;
    int number = 0;
    /// Puts an NRPN's low 7 bits into CC 6.
    bool lsbFirst = false;
    /// What stands between F0 and F7.
    std::vector<TemplateByte> data;
};

/// A SysEx message without a value.
UnitMessage fixedMessage(ByteView sysEx);

/// What the unit sends for this MIDI value, while other controls stand at 0.
midi::Burst bytesOf(const UnitMessage& message, int value);

/// The firmware stops reading rules at byte 100 of its own form of the template.
bool rulesAreInReach(const UnitMessage& message);

} // namespace midihorst::electra

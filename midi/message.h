#pragma once

#include "base/bytes.h"

namespace midihorst::midi {

/// One message with its status byte. A SysEx that was cut short lacks its F7.
using Message = Bytes;

/// Messages that must reach the cable with nothing between them, such as an NRPN sequence.
using Burst = std::vector<Message>;

enum class Status : Byte {
    NoteOff = 0x80,
    NoteOn = 0x90,
    KeyPressure = 0xA0,
    ControlChange = 0xB0,
    Program = 0xC0,
    ChannelPressure = 0xD0,
    PitchBend = 0xE0,
    System = 0xF0,
};

/// The controller numbers that the MIDI standard fixes.
namespace cc {
inline constexpr int bankMsb = 0;
inline constexpr int dataMsb = 6;
inline constexpr int bankLsb = 32;
inline constexpr int dataLsb = 38;
inline constexpr int sustain = 64;
inline constexpr int increment = 96;
inline constexpr int decrement = 97;
inline constexpr int nrpnLsb = 98;
inline constexpr int nrpnMsb = 99;
inline constexpr int rpnLsb = 100;
inline constexpr int rpnMsb = 101;
inline constexpr int firstModeMessage = 120;
inline constexpr int resetControllers = 121;
} // namespace cc

/// `channel` is 1-16.
Message channelMessage(Status status, int channel, std::initializer_list<int> data);
Message controlChange(int channel, int controller, int value);

// These take a message that is not empty.
Status statusOf(ByteView message);
int channelOf(ByteView message);

bool isRealTime(ByteView message);
bool isSysEx(ByteView message);
bool isWholeSysEx(ByteView message);

/// How many data bytes follow a status byte other than F0.
int dataLengthOf(Byte status);

} // namespace midihorst::midi

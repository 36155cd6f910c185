#pragma once

#include "base/bytes.h"
#include "targets/target_id.h"

#include <compare>

namespace midihorst::bcr {

inline constexpr int presetCount = 32;
inline constexpr int presetNameLength = 24;
inline constexpr int rowLength = 8;
inline constexpr int buttonCount = 64;
/// Encoders 1-32 are four groups of the top row, and buttons 1-32 their pushes.
inline constexpr int pushEncoderCount = 32;
inline constexpr int highestValue = 16383;

/// What tells a BCR2000 from a BCF2000.
struct Hardware {
    TargetId id;
    Byte modelByte;
    /// What follows $rev.
    const char* revision;
    int encoders;
    /// With the pedal.
    int faders;
    /// The bytes that a preset has for all its output.
    int memory;
};

inline constexpr Hardware bcr2000{TargetId::Bcr2000, 0x15, "R1", 56, 0, 4344};
inline constexpr Hardware bcf2000{TargetId::Bcf2000, 0x14, "F1", 32, 9, 4956};

enum class SeatKind { Encoder, Fader, Button };

/// One of a preset's elements, by the number that BCL gives it.
struct Seat {
    SeatKind kind = SeatKind::Encoder;
    int number = 0;

    auto operator<=>(const Seat&) const = default;
};

/// "$encoder 33"
QString selectorOf(Seat seat);

enum class Command : Byte {
    Identify = 0x01,
    Identity = 0x02,
    Line = 0x20,
    /// To a line, or with a preset's name.
    Reply = 0x21,
    Select = 0x22,
    Read = 0x40,
    Names = 0x42,
    Snapshot = 0x43,
};

/// As a device or a model.
inline constexpr Byte anyUnit = 0x7F;
// In place of a preset's index.
inline constexpr Byte everyPreset = 0x7E;
inline constexpr Byte workingPreset = 0x7F;

/// F0 00 20 32 device model command data F7
struct Frame {
    Byte device = anyUnit;
    Byte model = anyUnit;
    Command command = Command::Identify;
    Bytes data;

    [[nodiscard]] Bytes bytes() const;
};

/// Empty for any other message.
std::optional<Frame> frameOf(ByteView message);

} // namespace midihorst::bcr

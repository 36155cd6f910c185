#pragma once

#include "base/result.h"
#include "model/slot.h"
#include "model/validator.h"

namespace midihorst {

inline constexpr int slotCount = 16;
inline constexpr int pageSize = 64;
inline constexpr int entryRecordSize = 22;
inline constexpr int parameterRecordSize = 25;
/// An address is three 7-bit bytes.
inline constexpr int addressSpace = 1 << 21;

enum class ByteOrder { HighFirst, LowFirst };
enum class RangeOrder { MaxFirst, MinFirst };
enum class ReplyChecksum { Sum, NegatedSum, Ignored };

/// Where each slot keeps one kind of record.
struct Region {
    int base = 0;
    int slotStride = 0;
    int recordStride = 0;

    [[nodiscard]] int address(Slot slot, int record = 0) const
    {
        return base + slot.index * slotStride + record * recordStride;
    }
    bool operator==(const Region&) const = default;
};

/// Everything about the controller that we assume. The values come from a file: see xml/profile_file.h.
struct Profile {
    Byte receiver = 0;
    Byte function = 0;
    Byte majorVersion = 0;
    Byte minorVersion = 0;
    ByteOrder addressOrder{};
    ReplyChecksum replyChecksum{};
    ByteOrder pairOrder{};
    RangeOrder rangeOrder{};
    Firmware firmware;
    int memorySize = 0;
    Region device;
    Region modules;
    Region parameters;
    Region dynamic;
    int dynamicSize = 0;

    bool operator==(const Profile&) const = default;
};

/// Refuses a memory map in which writing one thing would damage another.
Result<void> checkMemoryMap(const Profile& profile);

constexpr int pageStart(int address)
{
    return address - address % pageSize;
}

} // namespace midihorst

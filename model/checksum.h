#pragma once

#include "base/bytes.h"

#include <array>

namespace midihorst {

/// The numbers are those of the file and the controller's memory.
enum class Checksum {
    None = 0,
    Sum = 1,
    NegatedSum = 2,
    DecodedSum = 3,
    Xor = 4,
    /// Kawai's.
    SumFromA5 = 5
};

inline constexpr std::array allChecksums{Checksum::None,       Checksum::Sum, Checksum::NegatedSum,
                                         Checksum::DecodedSum, Checksum::Xor, Checksum::SumFromA5};
inline constexpr std::array midiBoxChecksums{Checksum::None, Checksum::Sum, Checksum::NegatedSum,
                                             Checksum::DecodedSum, Checksum::Xor};

/// For DecodedSum, `covered` holds the decoded values and not the bytes on the cable.
Byte checksumOf(Checksum function, ByteView covered);

} // namespace midihorst

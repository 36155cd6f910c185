#pragma once

#include "model/parameter.h"

namespace midihorst {

// Turning the vv and cs of a typed message into settings.

struct ChecksumRule {
    Checksum function = Checksum::None;
    /// From 1 at F0.
    int from = 0;
};

/// The checksum that Roland and Yamaha use in a message that begins like this. Empty for other makers.
std::optional<ChecksumRule> makersChecksum(ByteView message);

/// Gives value-at and checksum-at the places of vv and cs, and a checksum that is not set the maker's.
/// What cannot be told this way keeps its placeholder, and the validator asks for it.
void placeValueAndChecksum(SysEx& sysEx);

/// Computes the cs of a message without a value, such as a Roland request, where the maker's rule tells how.
void fillInChecksum(BytePattern& message);

} // namespace midihorst

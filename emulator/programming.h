#pragma once

#include "transfer/frames.h"

namespace midihorst {

/// The controller's side of the protocol: stores a block and gives the reply. Messages that are not
/// addressed to this controller get none.
std::optional<midi::Message> storeBlock(ByteView message, std::span<Byte> memory, const Profile& profile);

} // namespace midihorst

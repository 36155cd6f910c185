#pragma once

#include "midi/message.h"

namespace midihorst::midi {

/// The messages of a .syx file. Some librarians save them as hex text, in any encoding.
std::vector<Message> messagesOfSyx(ByteView content);

} // namespace midihorst::midi

#pragma once

#include "base/result.h"
#include "midi/message.h"

namespace midihorst::midi {

/// The messages of a .syx file. Some librarians save them as hex text, in any encoding.
Result<std::vector<Message>> messagesOfSyx(ByteView content, const QString& file);
Result<std::vector<Message>> loadSyxMessages(const QString& path);

} // namespace midihorst::midi

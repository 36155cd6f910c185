#include "midi/syx_content.h"

#include "base/encoding.h"
#include "midi/stream_parser.h"

namespace midihorst::midi {

std::vector<Message> messagesOfSyx(ByteView content)
{
    if (content.empty() || content.front() == sysExStart)
        return splitMessages(content);
    const QByteArray text = toUtf8(asChars(content).toByteArray(), {}).value_or(QByteArray());
    const auto typed = parseHex(std::string_view(text.constData(), static_cast<std::size_t>(text.size())));
    return splitMessages(typed && !typed->empty() ? ByteView(*typed) : content);
}

} // namespace midihorst::midi

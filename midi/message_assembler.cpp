#include "midi/message_assembler.h"

#include <algorithm>

namespace midihorst::midi {

void MessageAssembler::feed(ByteView bytes, Instant now)
{
    // Delivered first, so that whoever finds a message no longer arriving already has it.
    for (const Message& message : m_parser.feed(bytes))
        m_receiver(message);
    const std::size_t open = m_parser.openSysExSize();
    const std::scoped_lock lock(m_mutex);
    if (open == 0) {
        m_arrival.reset();
    } else if (!m_arrival || std::ranges::find(bytes, sysExStart) != bytes.end()) {
        m_arrival = Arrival{open, now};
        m_grewAt = now;
    } else if (open > m_arrival->bytes) {
        m_arrival->bytes = open;
        m_grewAt = now;
    }
}

void MessageAssembler::noteGap()
{
    if (const auto cutShort = m_parser.finish())
        m_receiver(*cutShort);
    const std::scoped_lock lock(m_mutex);
    m_arrival.reset();
}

std::optional<Arrival> MessageAssembler::arriving(Instant now) const
{
    const std::scoped_lock lock(m_mutex);
    return now <= m_grewAt + longestPause ? m_arrival : std::nullopt;
}

} // namespace midihorst::midi

#include "play/outbox.h"

#include <algorithm>

namespace midihorst {

void Outbox::send(Outgoing outgoing, Instant now)
{
    // Ten bits at 31,250 baud.
    constexpr std::chrono::microseconds perByte(320);
    std::erase(outgoing.burst, midi::Message());
    for (const midi::Message& message : outgoing.burst)
        m_cableFree = std::max(m_cableFree, now) + perByte * countOf(message);
    if (!outgoing.burst.empty())
        m_ready.push_back(std::move(outgoing));
}

} // namespace midihorst

#include "play/entry_chain.h"

namespace midihorst {

void EntryChain::enter(Place owner, const std::vector<Dump>& dumps)
{
    for (const Dump& dump : dumps)
        m_queue.push_back({owner, dump});
}

void EntryChain::leave(Place owner)
{
    std::erase_if(m_queue, [owner](const Link& link) { return link.owner == owner; });
    if (m_running && m_running->owner == owner)
        m_running.reset();
    if (m_latest.owner == owner)
        m_latest = {};
}

std::optional<midi::Message> EntryChain::poll(Instant now)
{
    if (m_running && now < m_until)
        return std::nullopt;
    if (awaitsReply()) {
        // After a faulty reply, the fault says more than the timeout does.
        if (!m_latest.hasFaultyReply())
            m_latest.status = RequestState::Status::NoReply;
        m_timeouts.push_back(m_latest);
    }
    m_running.reset();
    if (m_queue.empty())
        return std::nullopt;
    m_running = std::move(m_queue.front());
    m_queue.pop_front();
    m_until = now + std::chrono::seconds(m_running->dump.timeout);
    if (awaitsReply()) {
        m_latest = {RequestState::Status::Waiting, m_running->owner};
        // Even a timeout of 0 lets a reply in that is already there.
        m_until += Duration(1);
    }
    return m_running->dump.message;
}

std::optional<SoundBuffer> EntryChain::receive(ByteView message)
{
    using enum RequestState::Status;
    if (!awaitsReply() || !midi::isSysEx(message))
        return std::nullopt;
    const Dump& request = m_running->dump;
    auto buffer = SoundBuffer::fromReply(request, message);
    if (!buffer) {
        // It may have been someone else's message, so the wait goes on.
        m_latest.status = buffer.error() == ReplyFault::WrongLength ? WrongLength : WrongChecksum;
        m_latest.wantedSize =
            request.replyHeader + request.length + (request.checksum == Checksum::None ? 1 : 2);
        m_latest.receivedSize = countOf(message);
        return std::nullopt;
    }
    m_latest.status = Received;
    m_running.reset();
    return std::move(*buffer);
}

std::optional<Instant> EntryChain::deadline() const
{
    return m_running ? std::optional(m_until) : std::nullopt;
}

} // namespace midihorst

#include "emulator/entry_chain.h"

namespace midihorst {

void EntryChain::enter(BufferOwner owner, const std::vector<Dump>& dumps)
{
    for (const Dump& dump : dumps)
        m_queue.push_back({owner, dump});
}

void EntryChain::leave(BufferOwner owner)
{
    m_buffers.erase(owner);
    std::erase_if(m_queue, [owner](const Link& link) { return link.owner == owner; });
    if (m_running && m_running->owner == owner)
        m_running.reset();
    if (m_statusOwner == owner)
        m_status = Status::Idle;
}

std::optional<midi::Message> EntryChain::poll(Instant now)
{
    if (m_running && now < m_until)
        return std::nullopt;
    // After a faulty reply, the fault says more than the timeout does.
    if (awaitsReply() && m_status == Status::Waiting)
        m_status = Status::NoReply;
    if (awaitsReply()) {
        ++m_timeoutCount;
        m_lastTimeout = statusCells();
    }
    m_running.reset();
    if (m_queue.empty())
        return std::nullopt;
    m_running = std::move(m_queue.front());
    m_queue.pop_front();
    m_until = now + std::chrono::seconds(m_running->dump.timeout);
    if (awaitsReply()) {
        m_status = Status::Waiting;
        m_statusOwner = m_running->owner;
        // Even a timeout of 0 lets a reply in that is already there.
        m_until += Duration(1);
    }
    return m_running->dump.message;
}

void EntryChain::receive(ByteView message)
{
    if (!awaitsReply() || !midi::isSysEx(message))
        return;
    const Dump& request = m_running->dump;
    auto buffer = SoundBuffer::fromReply(request, message);
    if (!buffer) {
        // It may have been someone else's message, so the wait goes on.
        m_status = buffer.error() == ReplyFault::WrongLength ? Status::WrongLength : Status::WrongChecksum;
        m_wantedSize = request.replyHeader + request.length + (request.checksum == Checksum::None ? 1 : 2);
        m_receivedSize = countOf(message);
        return;
    }
    m_buffers.insert_or_assign(m_running->owner, std::move(*buffer));
    m_status = Status::Received;
    m_running.reset();
}

std::optional<Instant> EntryChain::deadline() const
{
    return m_running ? std::optional(m_until) : std::nullopt;
}

SoundBuffer* EntryChain::buffer(BufferOwner owner)
{
    return m_buffers.contains(owner) ? &m_buffers.at(owner) : nullptr;
}

const SoundBuffer* EntryChain::buffer(BufferOwner owner) const
{
    return m_buffers.contains(owner) ? &m_buffers.at(owner) : nullptr;
}

std::array<Cell, 2> EntryChain::statusCells() const
{
    switch (m_status) {
    case Status::Waiting:
        return {Cell{"Waiting", "for synth"}};
    case Status::Received:
        return {Cell{"Buffer", "received"}};
    case Status::NoReply:
        return {Cell{"Timeout:", "no reply"}};
    case Status::WrongChecksum:
        return {Cell{"Wrong", "checksum"}};
    case Status::WrongLength:
        return {Cell{"Wrong", "length"},
                Cell{QString("is %1").arg(m_receivedSize), QString("not %1").arg(m_wantedSize)}};
    case Status::Idle:
        break;
    }
    return {};
}

} // namespace midihorst

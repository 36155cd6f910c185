#include "play/entry_chain.h"

#include <algorithm>

namespace midihorst {

RequestState RequestState::refusing(Place owner, const Dump& request, ByteView reply, ReplyFault fault)
{
    return {.status = fault == ReplyFault::WrongLength ? Status::WrongLength : Status::WrongChecksum,
            .owner = owner,
            .wantedSize = request.replyLength(),
            .receivedSize = countOf(reply),
            .name = request.name};
}

void EntryChain::enter(Place owner, const std::vector<Dump>& dumps)
{
    for (int index = 0; index < countOf(dumps); ++index) {
        // Without a message there is nothing to wait for: such a dump is taken when it comes.
        if (!dumps[index].message.empty())
            m_queue.push_back({{owner, index}, dumps[index]});
    }
}

void EntryChain::read(DumpPlace place, const Dump& request)
{
    m_readTotal = reading().total + 1;
    m_overdue.clear();
    m_queue.push_back({place, request, true});
}

Reading EntryChain::reading() const
{
    const int left = static_cast<int>(std::ranges::count_if(m_queue, &Link::isRead)) +
                     (m_running && m_running->isRead ? 1 : 0);
    return left == 0 ? Reading{} : Reading{m_readTotal - left, m_readTotal};
}

std::optional<RequestState> EntryChain::takeLate(ByteView message, Instant now)
{
    std::erase_if(m_overdue, [now](const Overdue& overdue) { return now > overdue.lateUntil; });
    const auto answers = [message](const Link& link) {
        return link.dump.match.begins(message) && SoundBuffer::fromReply(link.dump, message);
    };
    const auto late =
        std::ranges::find_if(m_overdue, [&](const Overdue& overdue) { return answers(overdue.link); });
    if (late == m_overdue.end() || (awaitsReply() && answers(*m_running)))
        return std::nullopt;
    RequestState state{.status = RequestState::Status::NoReply,
                       .owner = late->link.place.owner,
                       .name = late->link.dump.name};
    m_overdue.erase(late);
    return state;
}

void EntryChain::leave(Place owner)
{
    std::erase_if(m_queue, [owner](const Link& link) { return link.place.owner == owner; });
    if (m_running && m_running->place.owner == owner)
        m_running.reset();
    if (m_latest.owner == owner)
        m_latest = {};
}

std::optional<EntryChain::Due> EntryChain::poll(Instant now)
{
    if (m_running && now < m_until)
        return std::nullopt;
    if (awaitsReply()) {
        // After a faulty reply, the fault says more than the timeout does.
        if (!m_latest.hasFaultyReply())
            m_latest.status = RequestState::Status::NoReply;
        m_timeouts.push_back(m_latest);
        // After this, a dump is one that the musician has sent from the synth.
        constexpr std::chrono::seconds lateFor(3);
        if (m_running->isRead && !m_latest.hasFaultyReply())
            m_overdue.push_back({*m_running, m_until + lateFor});
    }
    m_running.reset();
    if (m_queue.empty())
        return std::nullopt;
    m_running = std::move(m_queue.front());
    m_queue.pop_front();
    m_until = now + std::chrono::seconds(m_running->dump.timeout);
    if (awaitsReply()) {
        m_latest = {.status = RequestState::Status::Waiting,
                    .owner = m_running->place.owner,
                    .name = m_running->dump.name};
        // Even a timeout of 0 lets a reply in that is already there.
        m_replyDue = m_until += Duration(1);
    }
    return Due{m_running->place.owner, m_running->dump.message.fixedBytes(), m_running->isRead};
}

bool EntryChain::awaits(ByteView message) const
{
    return awaitsReply() && midi::isSysEx(message) && m_running->dump.match.begins(message);
}

std::optional<EntryChain::Reply> EntryChain::receive(ByteView message)
{
    if (!awaits(message))
        return std::nullopt;
    auto buffer = SoundBuffer::fromReply(m_running->dump, message);
    if (!buffer) {
        // It may have been someone else's message, so the wait goes on.
        m_latest = RequestState::refusing(m_running->place.owner, m_running->dump, message, buffer.error());
        return std::nullopt;
    }
    m_latest.status = RequestState::Status::Received;
    return Reply{std::exchange(m_running, std::nullopt)->place, std::move(*buffer)};
}

void EntryChain::noteArriving(Instant began, Instant now)
{
    constexpr Milliseconds untilNextLook(100);
    if (awaitsReply() && began <= m_replyDue)
        m_until = std::max(m_until, now + untilNextLook);
}

std::optional<Instant> EntryChain::deadline() const
{
    if (m_running)
        return m_until;
    return m_queue.empty() ? std::nullopt : std::optional(Instant());
}

} // namespace midihorst

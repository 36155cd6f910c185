#include "play/outbox.h"

#include <algorithm>

namespace midihorst {

void Outbox::send(Outgoing outgoing, Instant now, std::optional<Subject> subject)
{
    std::erase(outgoing.burst, midi::Message());
    if (outgoing.burst.empty())
        return;
    const auto latest = std::find_if(m_waiting.rbegin(), m_waiting.rend(), [&](const Waiting& waiting) {
        return subject && waiting.subject && waiting.subject->id == subject->id;
    });
    if (latest != m_waiting.rend() && latest->subject->kind == Subject::Kind::Turn &&
        subject->kind == Subject::Kind::Turn && latest->subject->part == subject->part)
        latest->outgoing = std::move(outgoing);
    else
        m_waiting.push_back({std::move(outgoing), subject});
    poll(now);
}

void Outbox::forgetSubjects()
{
    for (Waiting& waiting : m_waiting)
        waiting.subject.reset();
}

void Outbox::poll(Instant now)
{
    // Ten bits at 31,250 baud.
    constexpr std::chrono::microseconds perByte(320);
    for (; !m_waiting.empty() && now >= m_openFrom; m_waiting.pop_front()) {
        for (const midi::Message& message : m_waiting.front().outgoing.burst)
            m_cableFree = std::max(m_cableFree, now) + perByte * countOf(message);
        // The synth needs its gap after the last byte has arrived.
        if (m_gap > Duration::zero())
            m_openFrom = m_cableFree + m_gap;
        m_ready.push_back(std::move(m_waiting.front().outgoing));
    }
}

std::optional<Instant> Outbox::deadline() const
{
    return m_waiting.empty() ? std::nullopt : std::optional(m_openFrom);
}

} // namespace midihorst

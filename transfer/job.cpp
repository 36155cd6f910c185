#include "transfer/job.h"

#include "base/text.h"

namespace midihorst {
namespace {

using midi::Direction;

/// However long the wait for a reply or the pause after a block is.
constexpr Milliseconds longestUnchecked{500};
constexpr Milliseconds arrivalCheck{20};

Outcome failed(const Notice& why)
{
    return {Outcome::Status::Failed, why.text()};
}

struct Ports {
    midi::PortInfo output;
    std::optional<midi::PortInfo> input;
};

Result<Ports> findPorts(const Route& route)
{
    const auto output = route.system->find(Direction::Out, route.output);
    if (!output)
        return fail(output.error());
    if (route.timing.oneWay)
        return Ports{*output};
    return route.system->find(Direction::In, route.input).map([&](const auto& input) {
        return Ports{*output, input};
    });
}

Result<void> checkConnected(const midi::Output& output, const midi::Input* input)
{
    return output.checkConnected().and_then([&] { return input ? input->checkConnected() : Result<void>(); });
}

/// Drives a session over open ports until it ends or the inbox is closed.
class Conversation {
public:
    Conversation(Session& session, const Job& job, Inbox& inbox, midi::Output& output,
                 const midi::Input* input)
        : m_session(session), m_job(job), m_inbox(inbox), m_output(output), m_input(input)
    {
    }

    Result<void> run()
    {
        while (!m_inbox.isClosed()) {
            // Asked first: a message that is no longer arriving is in the inbox.
            const auto arrival = m_input ? m_input->arriving() : std::nullopt;
            // What has arrived is older than the next message, and must not be taken for its reply.
            while (const auto message = m_inbox.pop(Instant{}))
                m_session.receive(*message, now());
            const bool hearingOut = arrival && mayBeTheReply(*arrival);
            if (auto stepped = hearingOut ? Result<void>() : step(); !stepped || m_session.finished())
                return stepped;
            if (auto connected = checkConnected(m_output, m_input); !connected)
                return connected;
            const Instant wake =
                hearingOut ? now() + arrivalCheck : std::min(m_session.deadline(), now() + longestUnchecked);
            if (const auto message = m_inbox.pop(wake + m_sending))
                m_session.receive(*message, now());
        }
        return {};
    }

private:
    /// The session's time.
    [[nodiscard]] Instant now() const { return Clock::now() - m_sending; }

    /// Only the one message that began in time holds a deadline up, so a stream of them cannot for ever.
    [[nodiscard]] bool mayBeTheReply(const midi::Arrival& arrival) const
    {
        const Instant deadline = m_session.deadline();
        return !m_session.finished() && deadline == m_polledDeadline && now() >= deadline &&
               arrival.began - m_sending <= deadline;
    }

    Result<void> step()
    {
        auto next = m_session.poll(now());
        m_polledDeadline = m_session.deadline();
        auto stepped =
            m_session.persist().and_then([&] { return next ? send({std::move(*next)}) : Result<void>(); });
        if (stepped)
            m_job.onProgress(m_session.progress());
        return stepped;
    }

    Result<void> send(const midi::Burst& burst)
    {
        const Instant start = Clock::now();
        Progress progress = m_session.progress();
        const auto end = m_output.sendWatched(burst, [&](midi::SendProgress bytes) {
            if (!progress.message || progress.message->sent != bytes.sent) {
                progress.message = bytes;
                m_job.onProgress(progress);
            }
            return m_inbox.isClosed() ? midi::SendOrder::Cancel : midi::SendOrder::Continue;
        });
        // The output has waited, for the cable or for another sender's long message.
        if (progress.message)
            m_sending += Clock::now() - start;
        // A session that expects no reply to its last message would take it for sent.
        if (end == midi::SendEnd::Cancelled && m_session.finished())
            return fail(midi::cancelledMidway());
        return end.map([](midi::SendEnd /*end*/) {});
    }

    Session& m_session;
    const Job& m_job;
    Inbox& m_inbox;
    midi::Output& m_output;
    const midi::Input* m_input;
    /// How long long messages have taken so far.
    Duration m_sending{};
    /// If a message has moved the deadline since, the session has had its reply.
    std::optional<Instant> m_polledDeadline;
};

Result<void> drive(Session& session, const Job& job, const Ports& ports, Inbox& inbox)
{
    midi::System& system = *job.route.system;
    Result<std::unique_ptr<midi::Input>> input;
    if (ports.input) {
        input = system.openInput(*ports.input, [&inbox](const midi::Message& message) {
            if (midi::isSysEx(message))
                inbox.push(message);
        });
    }
    const auto output = input ? system.openOutput(ports.output) : fail(input.error());
    if (!output)
        return fail(output.error());
    if (auto saved = session.persist(); !saved)
        return saved;

    if (auto talked = Conversation(session, job, inbox, **output, input->get()).run(); !talked)
        return talked;
    const bool unanswered = session.timedOut() || (session.finished() && job.route.timing.oneWay);
    if (!unanswered)
        return {};
    // The listing brings the observer up to date, for a plug that was pulled at the last moment.
    return system.list(Direction::Out).and_then([&](const auto& /*ports*/) {
        return checkConnected(**output, input->get());
    });
}

} // namespace

Outcome run(const Job& job, Inbox& inbox)
{
    const auto cancelled = [] {
        return Outcome{Outcome::Status::Cancelled, Text::tr("Cancelled before anything was sent.")};
    };
    if (inbox.isClosed())
        return cancelled();
    const auto ports = findPorts(job.route);
    if (!ports)
        return failed(ports.error());
    const auto opened = job.openSession({job.route, ports->output, [&inbox] { return inbox.isClosed(); }});
    if (!opened)
        return inbox.isClosed() ? cancelled() : failed(opened.error());
    Session& session = **opened;
    return session.end(session.finished() ? Result<void>() : drive(session, job, *ports, inbox));
}

} // namespace midihorst

#include "transfer/job.h"

#include "base/text.h"

namespace midihorst {
namespace {

using midi::Direction;

/// However long the wait for a reply or the pause after a block is.
constexpr Milliseconds longestUnchecked{500};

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

/// Drives the session over open ports until it ends or the inbox is closed.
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

    while (!inbox.isClosed()) {
        // What has arrived is older than the next message, and must not be taken for its reply.
        while (const auto message = inbox.pop(Instant{}))
            session.receive(*message, Clock::now());
        const auto next = session.poll(Clock::now());
        if (auto saved = session.persist(); !saved)
            return saved;
        if (auto sent = next ? (*output)->send({*next}) : Result<void>(); !sent)
            return sent;
        job.onProgress(session.progress());
        if (session.finished())
            break;
        if (auto connected = checkConnected(**output, input->get()); !connected)
            return connected;
        const Instant nextCheck = Clock::now() + longestUnchecked;
        if (const auto message = inbox.pop(std::min(session.deadline(), nextCheck)))
            session.receive(*message, Clock::now());
    }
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

#include "transfer/job.h"

#include "base/text.h"

namespace midihorst {
namespace {

using midi::Direction;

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

/// A port stays "open" after unplugging; only the list tells.
Result<void> checkPresent(midi::System& system, Direction direction, const midi::PortInfo& port)
{
    return system.list(direction).and_then([&](const std::vector<midi::PortInfo>& ports) -> Result<void> {
        if (std::ranges::find(ports, port) == ports.end())
            return fail(
                Text::tr("The MIDI port \"%1\" was unplugged. Plug it in and try again.").arg(port.name));
        return {};
    });
}

Result<void> checkPresent(midi::System& system, const Ports& ports)
{
    auto output = checkPresent(system, Direction::Out, ports.output);
    return output && ports.input ? checkPresent(system, Direction::In, *ports.input) : output;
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
        if (const auto message = inbox.pop(session.deadline()))
            session.receive(*message, Clock::now());
    }
    const bool unanswered = session.timedOut() || (session.finished() && job.route.timing.oneWay);
    return unanswered ? checkPresent(system, ports) : Result<void>();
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

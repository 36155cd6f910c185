#include "transfer/job.h"

#include "base/text.h"
#include "transfer/ledger.h"

namespace midihorst {
namespace {

using midi::Direction;

Outcome failed(const Notice& why)
{
    return {Outcome::Status::Failed, why.text()};
}

struct Ends {
    midi::PortInfo output;
    std::optional<midi::PortInfo> input;
};

Result<Ends> findEnds(const Route& route)
{
    const auto output = route.system->find(Direction::Out, route.output);
    if (!output)
        return fail(output.error());
    if (route.timing.oneWay)
        return Ends{*output};
    return route.system->find(Direction::In, route.input).map([&](const auto& input) {
        return Ends{*output, input};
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

Result<void> checkPresent(midi::System& system, const Ends& ends)
{
    auto output = checkPresent(system, Direction::Out, ends.output);
    return output && ends.input ? checkPresent(system, Direction::In, *ends.input) : output;
}

QString controllerAt(const Route& route, const midi::PortInfo& output)
{
    return output.stableName + route.unit;
}

/// Twin interfaces may swap their numbers on replugging, and nothing else tells them apart.
bool mayHaveTwin(const Route& route, const midi::PortInfo& output)
{
    const auto outputs = route.system->list(Direction::Out);
    return !outputs || std::ranges::count(*outputs, output.stableName, &midi::PortInfo::stableName) > 1;
}

void checkAgainstMemory(Holdings& holdings, const Route& route)
{
    for (auto page = holdings.pages.begin(); route.holds && page != holdings.pages.end();) {
        const auto checked = page++;
        if (!route.holds(checked->first, checked->second))
            holdings.forget(int{checked->first}, route.profile);
    }
}

Result<void> waitForLedger(Ledger& ledger, const Inbox& inbox)
{
    constexpr Milliseconds eachWait(100);
    constexpr auto longestWait = std::chrono::seconds(60);
    for (Milliseconds waited{}; !ledger.tryOpen(eachWait); waited += eachWait) {
        if (inbox.isClosed() || waited >= longestWait)
            return fail(
                Text::tr("Another Midihorst is sending to this controller. Try again when it has finished."));
    }
    return {};
}

/// Drives the exchange over open ports until it ends or the inbox is closed.
Result<void> converse(Exchange& exchange, Ledger& ledger, const Job& job, const Ends& ends, Inbox& inbox)
{
    midi::System& system = *job.route.system;
    Result<std::unique_ptr<midi::Input>> input;
    if (ends.input) {
        input = system.openInput(*ends.input, [&inbox](const midi::Message& message) {
            if (midi::isSysEx(message))
                inbox.push(message);
        });
    }
    const auto output = input ? system.openOutput(ends.output) : fail(input.error());
    if (!output)
        return fail(output.error());

    // From here on the slot is the new device's, whole or not.
    for (const Knowledge& doubt : exchange.takeKnowledge())
        ledger.holdings().forget(doubt.address, job.route.profile);
    ledger.holdings().brokenOff = true;
    if (auto saved = ledger.save(); !saved)
        return saved;

    const int total = exchange.pagesLeft();
    while (!inbox.isClosed()) {
        // What has arrived is older than the next block, and must not be taken for its reply.
        while (const auto message = inbox.pop(Instant{}))
            exchange.receive(*message, Clock::now());
        const auto block = exchange.poll(Clock::now());
        if (auto recorded = ledger.record(exchange.takeKnowledge()); !recorded)
            return recorded;
        if (auto sent = block ? (*output)->send({*block}) : Result<void>(); !sent)
            return sent;
        job.onProgress({std::max(0, total - exchange.pagesLeft()), total});
        if (exchange.finished())
            break;
        if (const auto message = inbox.pop(exchange.deadline()))
            exchange.receive(*message, Clock::now());
    }
    const bool unheard =
        exchange.fault() == Fault::NoReply || (exchange.finished() && job.route.timing.oneWay);
    return unheard ? checkPresent(system, ends) : Result<void>();
}

Outcome outcomeOf(const Exchange& exchange, const Job& job)
{
    if (!exchange.finished())
        return {
            Outcome::Status::Cancelled,
            Text::tr(
                "Cancelled. Slot %1 is incomplete: it is half written, so send it again before you play it.")
                .arg(job.slot.number())};
    if (const auto fault = exchange.fault())
        return {Outcome::Status::Failed, explain(*fault), fault};
    const QString pattern = job.route.timing.oneWay
                                ? Text::tr("Sent \"%1\" to slot %2: %3, one-way and so unconfirmed.")
                                : Text::tr("Sent \"%1\" to slot %2: %3, acknowledged by the controller.");
    const int sent = exchange.blocksSent();
    return {Outcome::Status::Done,
            pattern.arg(job.device->entry.name(), QString::number(job.slot.number()),
                        sent == 1 ? Text::tr("1 block") : Text::tr("%1 blocks").arg(sent))};
}

QStringList warningsOf(const Ledger& ledger, const Job& job)
{
    QStringList warnings;
    for (const Slot slot : ledger.doubted()) {
        if (slot != job.slot)
            warnings << Text::tr(
                            "A damaged block may have landed in slot %1. If that is in use, send it again.")
                            .arg(slot.number());
    }
    if (ledger.trouble())
        warnings << Text::tr(
                        "What was sent cannot be remembered, so the next transfer will send everything. %1")
                        .arg(ledger.trouble()->text());
    return warnings;
}

Outcome carryOut(Plan plan, Ledger& ledger, const Job& job, const Ends& ends, Inbox& inbox)
{
    SlotRecord& record = ledger.holdings().slots[job.slot];
    const int planned = plan.blocks();
    const bool unchanged = planned == 0;
    const QDateTime since = unchanged && record.confirmed ? record.since : QDateTime::currentDateTime();
    record = {job.device->entry.name(), since, unchanged, std::move(plan.image.dynamic)};
    if (unchanged) {
        const auto saved = ledger.save();
        return saved
                   ? Outcome{Outcome::Status::Done, Text::tr("Slot %1 already holds \"%2\": 0 blocks sent.")
                                                        .arg(QString::number(job.slot.number()), record.name)}
                   : failed(saved.error());
    }

    // A virtual controller answers at once, and so leaves nothing over.
    const Past past = ledger.holdings().brokenOff && !job.route.holds ? Past::BrokenOff : Past::Settled;
    Exchange exchange(std::move(plan.image.pages), plan.held, job.route.profile, job.route.timing, past);
    auto spoken = converse(exchange, ledger, job, ends, inbox);
    // A doubt can arrive with the very message after which the exchange was broken off.
    if (exchange.blocksSent() > 0 || spoken) {
        const auto recorded = ledger.record(exchange.takeKnowledge());
        record.confirmed = spoken && exchange.finished() && !exchange.fault() && !job.route.timing.oneWay;
        ledger.holdings().brokenOff = !record.confirmed;
        if (const auto saved = recorded.and_then([&] { return ledger.save(); }); spoken)
            spoken = saved;
    }
    Outcome outcome = spoken ? outcomeOf(exchange, job) : failed(spoken.error());
    outcome.blocksSent = exchange.blocksSent();
    outcome.repeats = std::max(0, outcome.blocksSent - planned);
    outcome.warnings = warningsOf(ledger, job);
    // Even with no reply at all, blocks may have arrived: only the return cable need be missing.
    if (outcome.status == Outcome::Status::Failed && outcome.blocksSent > 0) {
        const QString pattern =
            exchange.pagesLeft() < planned && !job.route.timing.oneWay
                ? Text::tr("Slot %1 is half written. Send it again before you play it.")
                : Text::tr("Slot %1 may be half written. Send it again before you play it.");
        outcome.warnings.prepend(pattern.arg(job.slot.number()));
    }
    return outcome;
}

} // namespace

Result<Holdings> holdingsOf(const Route& route)
{
    return route.system->find(Direction::Out, route.output).map([&](const midi::PortInfo& output) {
        Holdings holdings = mayHaveTwin(route, output)
                                ? Holdings{}
                                : Ledger::peek(controllerAt(route, output), route.profile);
        checkAgainstMemory(holdings, route);
        return holdings;
    });
}

Outcome run(const Job& job, Inbox& inbox)
{
    const auto cancelled = [] {
        return Outcome{Outcome::Status::Cancelled, Text::tr("Cancelled before anything was sent.")};
    };
    if (inbox.isClosed())
        return cancelled();
    const Route& route = job.route;
    const auto ends = findEnds(route);
    if (!ends)
        return failed(ends.error());
    Ledger ledger(controllerAt(route, ends->output), route.profile);
    if (const auto opened = waitForLedger(ledger, inbox); !opened)
        return inbox.isClosed() ? cancelled() : failed(opened.error());
    if (mayHaveTwin(route, ends->output))
        ledger.abandon({Text::tr("Two MIDI ports are called \"%1\".").arg(ends->output.stableName)});
    checkAgainstMemory(ledger.holdings(), route);
    auto plan = planTransfer(*job.device, job.slot, route.profile, ledger.holdings(),
                             route.timing.oneWay ? Extent::Everything : job.extent);
    return plan ? carryOut(std::move(*plan), ledger, job, *ends, inbox) : failed(plan.error());
}

} // namespace midihorst

#include "app/cli/unit_access.h"

#include "app/cli/input.h"
#include "app/common/interrupts.h"
#include "targets/presets/preset_target.h"
#include "transfer/job_queue.h"

namespace midihorst::cli {
namespace {

UnitChoice unitChoiceOf(const UnitOptions& options)
{
    Timing timing{.oneWay = options.oneWay, .pause = Milliseconds(options.pause)};
    if (options.timeout)
        (options.oneWay ? timing.oneWayWait : timing.timeout) = Milliseconds(*options.timeout);
    if (options.toVirtual)
        return BuiltInUnit{options.memory, timing};
    return Route{midiSystem(options.api), options.output, options.input, timing};
}

} // namespace

std::optional<QString> portsFault(const UnitOptions& options)
{
    const bool readable = isReadable(options.target.value_or(TargetId::MidiBox));
    if (readable && options.oneWay)
        return "--one-way is only for the MIDIbox. Without replies, no preset can be kept or compared.";
    if (!options.toVirtual && options.output.isEmpty())
        return "Name the controller's ports with --out and --in, or use --virtual.";
    if (!options.toVirtual && !options.oneWay && options.input.isEmpty())
        return QString("Name the port for the controller's replies with --in") +
               (readable ? "." : ", or use --one-way.");
    return std::nullopt;
}

bool isReadable(TargetId target)
{
    return chooseTarget({}, target)->readable() != nullptr;
}

Result<TargetId> targetAtPorts(const UnitOptions& options)
{
    const TargetId named = options.target.value_or(TargetId::MidiBox);
    if (named != TargetId::Electra || options.toVirtual)
        return named;
    return destinationOf(options, named, {})
        .and_then([](const Destination& unit) { return unit.target->readable()->identify(unit.route); })
        .map([&](const presets::Identity& identity) {
            if (identity.model != named)
                printNote("The unit is an " + modelName(identity.model) + '.');
            return identity.model;
        })
        .map_error([](Notice error) {
            error.cause += " No slot was changed.";
            return error;
        });
}

Result<Destination> destinationOf(const UnitOptions& options, TargetId target, const Profile& profile)
{
    return chooseDestination(profile, unitChoiceOf(options), target);
}

Safeguards JobRunner::safeguards(const UnitOptions& options)
{
    return {options.withoutBackup ? BackupNeed::None : BackupNeed::Any, [this](const QString& warning) {
                m_bar.clear();
                printWarning({warning});
            }};
}

bool JobRunner::run(Job job, const QString& title)
{
    catchInterrupts();
    const Outcome outcome = awaitOutcome(std::move(job), title);
    m_bar.clear();
    for (const QString& warning : outcome.warnings)
        printWarning({warning});
    const QStringList lines = outcome.message.split('\n', Qt::SkipEmptyParts);
    if (outcome.status == Outcome::Status::Done) {
        std::ranges::for_each(lines, print);
        return true;
    }
    printError({lines.value(0)});
    std::ranges::for_each(lines.mid(1), printNote);
    if (outcome.obstacle != Outcome::Obstacle::None)
        printNote("To go on all the same, add --without-backup.");
    return false;
}

Outcome JobRunner::awaitOutcome(Job job, const QString& title)
{
    BlockingQueue<Outcome> end;
    job.onProgress = [&](const Progress& progress) {
        if (progress.message)
            m_bar.show(title + ", bytes", static_cast<int>(progress.message->sent),
                       static_cast<int>(progress.message->total));
        else
            m_bar.show(title, progress.done, progress.total);
    };
    job.onEnd = [&end](const Outcome& outcome) { end.push(outcome); };
    JobQueue queue;
    const JobQueue::Ticket ticket = queue.enqueue(std::move(job));
    for (;;) {
        if (const auto outcome = end.pop(Clock::now() + interruptPoll))
            return *outcome;
        if (interrupted())
            ticket.cancel();
    }
}

} // namespace midihorst::cli

#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/profile_choice.h"
#include "app/common/interrupts.h"
#include "app/common/settings.h"
#include "transfer/job_queue.h"
#include "xml/profile_file.h"

#include <variant>

namespace midihorst::cli {
namespace {

std::optional<QString> usageFault(const SendOptions& options)
{
    if (options.target == TargetId::Screen)
        return "The screen has no slots to send to. Name a controller with --for.";
    if (!options.toVirtual && options.output.isEmpty())
        return "Name the controller's ports with --out and --in, or use --virtual.";
    if (!options.toVirtual && !options.oneWay && options.input.isEmpty())
        return "Name the port for the controller's replies with --in, or use --one-way.";
    if (!options.devices.empty() && options.devices.size() != options.slots.size())
        return "Give as many devices as slots.";
    if (std::set(options.slots.begin(), options.slots.end()).size() != options.slots.size())
        return "A slot is given twice.";
    return std::nullopt;
}

UnitChoice unitChoiceOf(const SendOptions& options)
{
    Timing timing{.oneWay = options.oneWay, .pause = Milliseconds(options.pause)};
    if (options.timeout)
        (options.oneWay ? timing.oneWayWait : timing.timeout) = Milliseconds(*options.timeout);
    if (options.toVirtual)
        return BuiltInUnit{options.memory, timing};
    return Route{midiSystem(options.api), options.output, options.input, timing};
}

Outcome runWithProgress(const Destination& destination, const Upload& upload)
{
    BlockingQueue<std::variant<Progress, Outcome>> events;
    Job job = uploadJob(destination, upload);
    job.onProgress = [&events](Progress progress) { events.push(progress); };
    job.onEnd = [&events](const Outcome& outcome) { events.push(outcome); };
    const QString title = QString("Slot %1").arg(upload.slot.number());
    ProgressBar bar;
    JobQueue queue;
    const JobQueue::Ticket ticket = queue.enqueue(std::move(job));
    for (;;) {
        const auto event = events.pop(Clock::now() + interruptPoll);
        if (interrupted())
            ticket.cancel();
        if (event && std::holds_alternative<Outcome>(*event))
            return std::get<Outcome>(*event);
        const auto* progress = event ? std::get_if<Progress>(&*event) : nullptr;
        if (progress && progress->message)
            bar.show(title + ", bytes", static_cast<int>(progress->message->sent),
                     static_cast<int>(progress->message->total));
        else if (progress)
            bar.show(title, progress->done, progress->total);
    }
}

} // namespace

CommandResult send(const SendOptions& options)
{
    if (const auto fault = usageFault(options))
        return badUsage(*fault);
    const auto profile =
        options.toVirtual ? loadProfile(options.profile) : announcedProfileForUnit(options.profile);
    auto collection =
        profile.and_then([&](const Profile& loaded) { return loadAndWarn(options.file, loaded); });
    if (!collection)
        return fail(collection.error());

    std::vector<int> numbers = options.devices;
    while (numbers.size() < options.slots.size())
        numbers.push_back(countOf(numbers) + 1);
    setChannel(*collection, {numbers.begin(), numbers.end()}, options.newChannel, options.file);
    const TargetId chosen = options.target.value_or(TargetId::MidiBox);
    const auto target = chooseTarget(*profile, chosen);
    std::vector<Upload> uploads;
    for (int index = 0; index < countOf(options.slots); ++index) {
        const auto device = pickValidDevice(*collection, numbers[index], options.file, *target);
        if (!device)
            return fail(device.error());
        uploads.push_back({std::make_shared<Device>(**device), Slot::numbered(options.slots[index]),
                           options.full ? SendScope::Everything : SendScope::Changes});
    }
    const auto destination = chooseDestination(*profile, unitChoiceOf(options), chosen);
    if (!destination)
        return fail(destination.error());
    if (options.profile.isEmpty() && (options.toVirtual || loadSettings().profilePath.isEmpty()))
        printWarning({"The default profile's memory map is an assumption: on a real unit it could overwrite "
                      "other slots."});

    catchInterrupts();
    for (const Upload& upload : uploads) {
        const Outcome outcome = runWithProgress(*destination, upload);
        for (const QString& warning : outcome.warnings)
            printWarning({warning});
        if (outcome.status != Outcome::Status::Done)
            return fail(outcome.message);
        print(outcome.message);
    }
    return Exit::Done;
}

} // namespace midihorst::cli

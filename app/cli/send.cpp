#include "app/cli/input.h"
#include "app/cli/profile_choice.h"
#include "app/cli/unit_access.h"
#include "targets/presets/unit_session.h"
#include "xml/profile_file.h"

namespace midihorst::cli {
namespace {

std::optional<QString> usageFault(const SendOptions& options)
{
    if (options.target == TargetId::Screen)
        return "The screen has no slots to send to. Name a controller with --for.";
    if (auto fault = portsFault(options))
        return fault;
    if (!options.devices.empty() && options.devices.size() != options.slots.size())
        return "Give as many devices as slots.";
    if (std::set(options.slots.begin(), options.slots.end()).size() != options.slots.size())
        return "A slot is given twice.";
    return std::nullopt;
}

/// Prints each device's problems, and the slots that it takes. Fails unless all of them can be sent.
Result<std::vector<Upload>> plannedUploads(const SendOptions& options, const Collection& collection,
                                           const std::vector<int>& numbers, const Target& target)
{
    std::vector<Upload> uploads;
    std::set<int> taken;
    for (int index = 0; index < countOf(options.slots); ++index) {
        const auto device = pickValidDevice(collection, numbers[index], options.file, target);
        if (!device)
            return fail(device.error());
        const Slot first = Slot::numbered(options.slots[index]);
        const int count = target.readable() ? target.assess(**device).slotsTaken : 1;
        if (const auto fits = presets::checkRoom(target, first, count); !fits)
            return fail(fits.error());
        const int last = first.number() + count - 1;
        if (count > 1)
            printNote(
                QString("Device %1 takes slots %2 to %3.").arg(numbers[index]).arg(first.number()).arg(last));
        for (int number = first.number(); number <= last; ++number) {
            if (!taken.insert(number).second)
                return fail(QString("Two devices would share slot %1. Nothing was written.").arg(number));
        }
        uploads.push_back({std::make_shared<Device>(**device), first,
                           options.full ? SendScope::Everything : SendScope::Changes});
    }
    return uploads;
}

} // namespace

CommandResult send(const SendOptions& options)
{
    if (const auto fault = usageFault(options))
        return badUsage(*fault);
    const TargetId named = options.target.value_or(TargetId::MidiBox);
    const bool toMidiBox = named == TargetId::MidiBox;
    const auto profile = !toMidiBox          ? profileForFiles({options.file}, options.profile)
                         : options.toVirtual ? loadProfile(options.profile)
                                             : announcedProfileForUnit(options.profile);
    auto collection = profile.and_then([&](const Profile& loaded) {
        return loadAndWarn(options.file, loaded, {}, importOptionsFor(named));
    });
    if (!collection)
        return fail(collection.error());

    std::vector<int> numbers = options.devices;
    while (numbers.size() < options.slots.size())
        numbers.push_back(countOf(numbers) + 1);
    setChannel(*collection, {numbers.begin(), numbers.end()}, options.newChannel, options.file);
    const auto chosen = targetAtPorts(options);
    if (!chosen)
        return fail(chosen.error());
    auto uploads = plannedUploads(options, *collection, numbers, *chooseTarget(*profile, *chosen));
    const auto destination = uploads ? destinationOf(options, *chosen, *profile) : fail(uploads.error());
    if (!destination)
        return fail(destination.error());
    if (toMidiBox && options.profile.isEmpty() && (options.toVirtual || loadSettings().profilePath.isEmpty()))
        printWarning({"The default profile's memory map is an assumption: on a real unit it could overwrite "
                      "other slots."});

    JobRunner runner;
    Exit exit = Exit::Done;
    for (Upload& upload : *uploads) {
        const QString title = QString("Slot %1").arg(upload.slot.number());
        upload.safeguards = runner.safeguards(options);
        if (exit == Exit::Done)
            exit = runner.run(uploadJob(*destination, upload), title) ? Exit::Done : Exit::Failed;
        else if (!toMidiBox)
            printNote(title + " was not changed.");
    }
    return exit;
}

} // namespace midihorst::cli

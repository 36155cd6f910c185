#include "app/cli/input.h"

#include "app/cli/console.h"
#include "app/common/settings.h"
#include "model/channel_change.h"

namespace midihorst::cli {

Result<Collection> loadAndWarn(const QString& path, const Profile& profile, std::optional<Slot> slot,
                               const ImportOptions& options)
{
    auto file = loadTemplates(path, profile, slot, options);
    if (!file)
        return fail(file.error());
    std::ranges::for_each(file->warnings, printWarning);
    return std::move(file->collection);
}

std::optional<Place> parsePlace(const QString& text)
{
    const QStringList parts = text.split('.');
    const auto indexIn = [&](int part, int count) {
        const int number = parseInteger(parts.value(part)).value_or(0);
        return number >= 1 && number <= count ? number - 1 : -1;
    };
    const Place place{indexIn(0, bankCount), indexIn(1, modulesPerBank), indexIn(2, parametersPerModule)};
    const bool whole = place.bank >= 0 && place.module >= 0 && parts.size() == (place.parameter < 0 ? 2 : 3);
    return whole ? std::optional(place) : std::nullopt;
}

Result<const Device*> pickDevice(const Collection& collection, int number, const QString& path)
{
    if (number > countOf(collection.devices))
        return fail(
            QString("There is no device %1: the file holds %2.").arg(number).arg(collection.devices.size()),
            path);
    return &collection.devices[number - 1];
}

QString describeProblem(const Problem& problem, const Device& device, int number, const QString& path)
{
    QString place = QString("%1: Device %2").arg(path, QString::number(number));
    if (const QString name = device.entry.name(); !name.isEmpty())
        place += " (" + name + ')';
    if (const QString within = placeOf(device, problem); !within.isEmpty())
        place += " > " + within;
    return diagnostic(problem.severity, {problem.text, place});
}

void setChannel(Collection& collection, const std::set<int>& numbers, std::optional<int> channel,
                const QString& path)
{
    for (const int number : numbers) {
        if (!channel || number > countOf(collection.devices))
            continue;
        Device& device = collection.devices[number - 1];
        QStringList remarks = keptChannelRemarks(device);
        if (const int used = countOf(channelsInUse(device)); used > 1)
            remarks.prepend(QString("What was on %1 different channels is now all on channel %2.")
                                .arg(used)
                                .arg(*channel));
        else if (used == 0)
            remarks.prepend("--set-channel has no effect: no message of this device has a channel.");
        moveToChannel(device, *channel);
        for (const QString& remark : std::as_const(remarks))
            printNote(describeProblem({.severity = Severity::Warning, .text = remark}, device, number, path));
    }
}

Result<const Device*> pickValidDevice(const Collection& collection, int number, const QString& path,
                                      const Target& target)
{
    return pickDevice(collection, number, path).and_then([&](const Device* device) -> Result<const Device*> {
        const Problems problems = target.assess(*device).problems;
        for (const Problem& problem : problems)
            printNote(describeProblem(problem, *device, number, path));
        if (hasErrors(problems))
            return fail(QString("Device %1 cannot be used until its errors are mended.").arg(number), path);
        return device;
    });
}

std::shared_ptr<midi::RtMidiSystem> hardwareSystem(std::optional<midi::Api> api)
{
    midi::silenceDrivers();
    return std::make_shared<midi::RtMidiSystem>(api ? api : loadSettings().api);
}

std::shared_ptr<midi::NamedPorts> midiSystem(std::optional<midi::Api> api)
{
    return std::make_shared<midi::NamedPorts>(hardwareSystem(api), loadSettings().portNames);
}

} // namespace midihorst::cli

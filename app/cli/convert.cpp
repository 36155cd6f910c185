#include "app/cli/console.h"
#include "app/cli/input.h"
#include "app/cli/profile_choice.h"
#include "app/common/file_formats.h"
#include "base/files.h"

namespace midihorst::cli {
namespace {

struct Conversion {
    const ConvertOptions& options;
    const Profile& profile;
    const Collection& collection;

    [[nodiscard]] Slot slot() const { return Slot::numbered(options.slot.value_or(1)); }

    /// The one device that a transfer holds.
    [[nodiscard]] Result<const Device*> transferred() const
    {
        if (!options.device && collection.devices.size() > 1)
            printNote(QString("The file holds %1 devices; taking the first. Choose with --device.")
                          .arg(collection.devices.size()));
        return pickValidDevice(collection, options.device.value_or(1), options.input,
                               *chooseTarget(profile, targetOf(options)));
    }
};

/// The numbers of the devices that are written.
std::set<int> chosenDevices(const ConvertOptions& options, const Collection& collection, bool writesTransfer)
{
    std::set<int> numbers;
    for (int number = 1; number <= countOf(collection.devices); ++number) {
        if (number == options.device.value_or(writesTransfer ? 1 : number))
            numbers.insert(number);
    }
    return numbers;
}

void printFindings(const Conversion& conversion, const Target& target)
{
    for (const int number : chosenDevices(conversion.options, conversion.collection, false)) {
        const Device& device = conversion.collection.devices[number - 1];
        for (const Problem& problem : target.assess(device).problems)
            printNote(describeProblem(problem, device, number, conversion.options.input));
    }
}

Result<void> writeTemplates(const Conversion& conversion)
{
    const ConvertOptions& options = conversion.options;
    const Collection& collection = conversion.collection;
    if (options.target)
        printFindings(conversion, *chooseTarget(conversion.profile, *options.target));
    const auto save = [&](const Collection& chosen) {
        return saveTemplates(chosen, options.output).map([&](const std::vector<Notice>& warnings) {
            std::ranges::for_each(warnings, printWarning);
            print("Wrote " + options.output);
        });
    };
    if (!options.device)
        return save(collection);
    const auto device = pickDevice(collection, *options.device, options.input);
    return device ? save({{**device}, collection.preserved}) : fail(device.error());
}

Result<void> writeTransfer(const Conversion& conversion)
{
    const auto files = conversion.transferred().and_then([&](const Device* device) {
        return chooseTarget(conversion.profile, targetOf(conversion.options))
            ->files(*device, conversion.slot(), conversion.options.output);
    });
    if (!files)
        return fail(files.error());
    if (conversion.options.slot && extensionOf(conversion.options.output) == "epr")
        printWarning({"The slot has no effect: an Electra One preset names none."});
    for (const OutputFile& file : *files) {
        if (auto written = writeFile(file.path, asChars(file.content)); !written)
            return written;
        print("Wrote " + file.path);
    }
    return {};
}

bool writesSuchFiles(TargetId target, const QString& path)
{
    return std::ranges::find(allTargets(), target, &TargetEntry::id)->extensions.contains(extensionOf(path));
}

} // namespace

TargetId targetOf(const ConvertOptions& options)
{
    return options.target.value_or(targetWriting(options.output));
}

CommandResult convert(const ConvertOptions& options)
{
    const bool writesTransfer = targetExtensions().contains(extensionOf(options.output));
    QStringList extensions = extensionsHolding(FileContent::Templates) + targetExtensions();
    if (!extensions.contains(extensionOf(options.output))) {
        extensions.sort();
        return badUsage(QString("Cannot write \"%1\". End its name in one of: %2.")
                            .arg(options.output, extensionList(extensions)));
    }
    if (writesTransfer && !writesSuchFiles(targetOf(options), options.output))
        return badUsage(QString("\"%1\" is a file for another target than --for names.").arg(options.output));
    const auto profile =
        profileForFiles({options.input, targetOf(options) == TargetId::MidiBox ? options.output : QString()},
                        options.profile);
    if (!profile)
        return fail(profile.error());

    // --slot names the target of a transfer, and otherwise the slot to read from one.
    const bool readsSlot = options.slot && !writesTransfer;
    const ImportOptions importing{.channel = options.channel,
                                  .prefer = options.preferNrpn ? ImportOptions::Prefer::Nrpn
                                                               : ImportOptions::Prefer::ControlChange,
                                  .nrpnData = options.nrpnLowByte ? ImportOptions::NrpnData::LowByte
                                                                  : ImportOptions::NrpnData::HighByte,
                                  .forScreen = importOptionsFor(targetOf(options)).forScreen};
    return loadAndWarn(options.input, *profile,
                       readsSlot ? std::optional(Slot::numbered(*options.slot)) : std::nullopt, importing)
        .and_then([&](Collection&& collection) {
            setChannel(collection, chosenDevices(options, collection, writesTransfer), options.newChannel,
                       options.input);
            return (writesTransfer ? writeTransfer : writeTemplates)({options, *profile, collection});
        })
        .map([&] { return Exit::Done; });
}

} // namespace midihorst::cli

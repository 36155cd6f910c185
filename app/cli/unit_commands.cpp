// slots, fetch and restore: the commands for a controller that can be read.

#include "app/cli/input.h"
#include "app/cli/unit_access.h"
#include "base/files.h"
#include "targets/presets/archive.h"
#include "targets/presets/preset_target.h"
#include "xml/profile_file.h"

#include <QDir>

namespace midihorst::cli {
namespace {

/// Calls `work` with the unit that the options lead to.
CommandResult withUnit(const UnitOptions& options,
                       const std::function<CommandResult(const presets::PresetTarget&, const Route&)>& work)
{
    if (!isReadable(options.target.value_or(TargetId::MidiBox)))
        return badUsage("Name a controller that can be read with --for. The MIDIbox cannot be.");
    if (const auto fault = portsFault(options))
        return badUsage(*fault);
    return targetAtPorts(options)
        .and_then([&](TargetId target) { return destinationOf(options, target, {}); })
        .and_then([&](const Destination& unit) { return work(*unit.target->readable(), unit.route); });
}

QString slotLine(const Target& target, Slot slot, const QString& text)
{
    const QString title = target.slotTitle(slot);
    return QString::number(slot.number()).rightJustified(2) + "  " +
           (title.isEmpty() ? title : title.leftJustified(19)) + text;
}

QString describeBackup(const Backup& backup)
{
    return backup.made.toString("yyyy-MM-dd HH:mm:ss") + "  " + QDir::toNativeSeparators(backup.path);
}

/// The second and later go to NAME-2 and so on.
Result<void> saveAsTheyAre(const std::vector<presets::Fetched>& fetched, const QString& output)
{
    const QString ending = output.right(extensionOf(output).size() + 1);
    for (int index = 0; index < countOf(fetched); ++index) {
        const QString path = index == 0 ? output
                                        : QString("%1-%2%3").arg(output.chopped(ending.size()),
                                                                 QString::number(index + 1), ending);
        if (auto saved = savePreset(fetched[index].preset, path); !saved)
            return saved;
        print("Wrote " + path + (fetched[index].preset.script.isEmpty() ? "" : ", and its script beside it"));
    }
    return {};
}

Result<void> saveAsTemplates(const std::vector<presets::Fetched>& fetched, const QString& extension,
                             const QString& output)
{
    Collection collection;
    for (const auto& [slot, preset, doubt] : fetched) {
        const QString source = QString("Slot %1").arg(slot.number());
        const auto file = formatOf("preset." + extension)
                              ->read(QByteArray(preset.content), source)
                              .and_then([](ParsedFile&& parsed) {
                                  return templatesOf(std::move(parsed), defaultProfile(),
                                                     importOptionsFor(TargetId::Screen));
                              });
        if (!file)
            return fail(file.error());
        std::ranges::for_each(file->warnings, printWarning);
        if (!preset.script.isEmpty())
            printWarning({"A template cannot hold the preset's Lua script.", source});
        if (file->collection.devices.empty())
            return fail("The preset holds nothing that a template can send.", source);
        std::ranges::copy(file->collection.devices, std::back_inserter(collection.devices));
    }
    return saveTemplates(collection, output).map([&](const std::vector<Notice>& warnings) {
        std::ranges::for_each(warnings, printWarning);
        print("Wrote " + output);
    });
}

/// A path for each slot. Fails unless all have one.
Result<std::map<Slot, QString>> latestBackups(const SlotSurvey& survey, const std::vector<int>& numbers)
{
    if (!survey.failure.isEmpty())
        return fail(survey.failure + " No slot was changed.");
    std::map<Slot, QString> paths;
    for (const int number : numbers) {
        const auto latest = std::ranges::find(survey.backups, Slot::numbered(number), &Backup::slot);
        if (latest == survey.backups.end())
            return fail(QString("No backup of slot %1 was made through this port, and no slot was changed. "
                                "Name a file; all backups are in %2")
                            .arg(number)
                            .arg(QDir::toNativeSeparators(dataPath("backups"))));
        paths[latest->slot] = latest->path;
    }
    QStringList others;
    for (const Backup& backup : presets::undoingTransferTo(paths.begin()->first, survey.backups)) {
        if (!paths.contains(backup.slot))
            others << QString::number(backup.slot.number());
    }
    if (!others.isEmpty())
        printNote("That transfer replaced more. To restore the rest, run this again with --slot " +
                  others.join(','));
    return paths;
}

} // namespace

CommandResult listSlots(const SlotsOptions& options)
{
    return withUnit(options, [&](const presets::PresetTarget& target, const Route& route) -> CommandResult {
        const SlotSurvey survey = target.survey(route);
        if (!survey.failure.isEmpty())
            return fail(survey.failure);
        print(survey.unit);
        if (options.backups) {
            for (const Backup& backup : survey.backups)
                print(slotLine(target, backup.slot, describeBackup(backup)));
            if (survey.backups.empty())
                print("No backup was made through this port.");
            return Exit::Done;
        }
        for (const auto& [slot, state] : survey.states)
            print(slotLine(target, slot,
                           state.certainty == SlotState::Certainty::Empty ? "(empty)"
                                                                          : '"' + state.name + '"'));
        return Exit::Done;
    });
}

CommandResult fetch(const FetchOptions& options)
{
    const QString extension = extensionOf(options.file);
    const bool asTemplates = extensionsHolding(FileContent::Templates).contains(extension);
    const auto named = chooseTarget({}, options.target.value_or(TargetId::MidiBox));
    if (const auto* unit = named->readable(); unit && !asTemplates && extension != unit->extension())
        return badUsage(QString("Cannot write \"%1\". End its name in one of: %2.")
                            .arg(options.file, extensionList(extensionsHolding(FileContent::Templates)
                                                             << unit->extension())));
    return withUnit(options, [&](const presets::PresetTarget& target, const Route& route) -> CommandResult {
        std::vector<Slot> wanted;
        std::ranges::transform(options.slots, std::back_inserter(wanted), Slot::numbered);
        std::vector<presets::Fetched> fetched;
        const auto take = [&](std::vector<presets::Fetched> read) { fetched = std::move(read); };
        if (!JobRunner().run(target.fetchJob(route, wanted, take), "Reading"))
            return Exit::Failed;
        for (const presets::Fetched& each : fetched) {
            if (!each.doubt.isEmpty())
                printWarning(
                    {QString("Slot %1 may be incomplete. %2").arg(each.slot.number()).arg(each.doubt)});
        }
        const auto saved = asTemplates ? saveAsTemplates(fetched, target.extension(), options.file)
                                       : saveAsTheyAre(fetched, options.file);
        return saved.map([] { return Exit::Done; });
    });
}

CommandResult restore(const RestoreOptions& options)
{
    if (!options.file.isEmpty() && options.slots.size() > 1)
        return badUsage("A file holds one preset. Give one slot.");
    return withUnit(options, [&](const presets::PresetTarget& target, const Route& route) -> CommandResult {
        const auto paths =
            options.file.isEmpty()
                ? latestBackups(target.survey(route), options.slots)
                : std::map<Slot, QString>{{Slot::numbered(options.slots.front()), options.file}};
        if (!paths)
            return fail(paths.error());
        for (const auto& each : *paths)
            printNote("Restoring " + QDir::toNativeSeparators(each.second));
        JobRunner runner;
        return runner.run(target.restoreJob(route, *paths, runner.safeguards(options)), "Restoring")
                   ? Exit::Done
                   : Exit::Failed;
    });
}

} // namespace midihorst::cli

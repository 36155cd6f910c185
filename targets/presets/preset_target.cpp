#include "targets/presets/preset_target.h"

#include "base/files.h"
#include "base/text.h"
#include "targets/presets/faulty_unit.h"
#include "targets/presets/unit_session.h"

#include <QFileInfo>

namespace midihorst::presets {
namespace {

Job jobFor(const std::shared_ptr<const PresetTarget>& target, const Route& route, const Mission& mission)
{
    return {[=](const SessionContext& context) { return openUnitSession(target, mission, context); }, route};
}

/// Changes nothing on the unit, and waits for the end.
Outcome inquire(const std::shared_ptr<const PresetTarget>& target, const Route& route, Mission mission,
                Findings& found)
{
    mission.report = [&found](Findings&& findings, const Outcome& /*outcome*/) {
        found = std::move(findings);
    };
    Inbox inbox;
    return run(jobFor(target, route, mission), inbox);
}

/// The list has only names, so a preset that was edited on the unit still counts as ours.
SlotState listedState(const SlotFate& fate, const SlotNames& names)
{
    using enum SlotState::Certainty;
    const auto name = names.find(fate.slot);
    if (name == names.end())
        return {Empty};
    if (fate.sent.presets.empty() || fate.sent.presets.back().name.trimmed() != name->second.trimmed())
        return {Elsewhere, name->second};
    return {fate.sent.confirmed.isValid() ? Confirmed : Unconfirmed, name->second, fate.sent.confirmed};
}

Result<Preset> loadPreset(const PresetTarget& target, const QString& path)
{
    auto preset = readFile(path).and_then([&](const QByteArray& file) { return target.presetIn(file); });
    if (!preset)
        return fail(preset.error().cause, path, preset.error().line);
    // Only an Electra One has scripts.
    const auto script = target.extension() == "epr" ? scriptBeside(path) : QByteArray();
    if (!script)
        return fail(script.error());
    if (!script->isEmpty())
        preset->script = *script;
    return preset;
}

/// Gives each slot's recent backups the names that are in them, as a file's name cannot hold every character.
/// What a refused upload left in a slot is no preset, and goes behind the backup that the user wants.
std::vector<Backup> lookInto(std::vector<Backup> backups, const PresetTarget& target)
{
    constexpr int mostReadOfASlot = 20;
    std::map<Slot, int> seen;
    QStringList debris;
    for (Backup& backup : backups) {
        if (++seen[backup.slot] > mostReadOfASlot)
            continue;
        if (const auto preset = loadPreset(target, backup.path))
            backup.name = preset->name;
        else if (backup.name.isEmpty())
            debris << backup.path;
    }
    std::stable_partition(backups.begin(), backups.end(),
                          [&](const Backup& backup) { return !debris.contains(backup.path); });
    return backups;
}

} // namespace

QString Identity::text() const
{
    return firmware.isEmpty() ? modelName(model)
                              : Text::tr("%1, firmware %2").arg(modelName(model), firmware);
}

bool PresetTarget::readsBackAs(const Preset& sent, const Preset& read) const
{
    return sent.content == read.content && sent.script == read.script;
}

QString PresetTarget::doubtAbout(const Preset& /*read*/) const
{
    return {};
}

Result<Identity> PresetTarget::identify(const Route& route) const
{
    Findings found;
    const Outcome outcome = inquire(shared_from_this(), route, {}, found);
    if (!found.identity)
        return fail(outcome.message);
    return *found.identity;
}

SlotSurvey PresetTarget::survey(const Route& route) const
{
    Mission mission{Mission::Aim::List};
    for (Slot slot; slot.index < slotCount(); ++slot.index)
        mission.presets.emplace_back(slot, Preset{});
    Findings found;
    const Outcome outcome = inquire(shared_from_this(), route, mission, found);
    SlotSurvey survey{.backups = lookInto(std::move(found.backups), *this)};
    if (found.identity) {
        survey.model = found.identity->model;
        survey.unit = found.identity->text();
    }
    if (outcome.status != Outcome::Status::Done) {
        survey.failure = outcome.message;
        return survey;
    }
    for (const SlotFate& fate : found.fates)
        survey.states[fate.slot] = listedState(fate, found.names);
    return survey;
}

Job PresetTarget::fetchJob(const Route& route, const std::vector<Slot>& wanted,
                           const std::function<void(std::vector<Fetched>)>& take) const
{
    Mission mission{Mission::Aim::Read};
    for (const Slot slot : wanted)
        mission.presets.emplace_back(slot, Preset{});
    mission.report = [take](Findings&& found, const Outcome& outcome) {
        if (outcome.status != Outcome::Status::Done)
            return;
        std::vector<Fetched> fetched;
        fetched.reserve(found.fates.size());
        for (const SlotFate& fate : found.fates)
            fetched.push_back({fate.slot, fate.held.value_or(Preset{}), fate.doubt});
        take(std::move(fetched));
    };
    return jobFor(shared_from_this(), route, mission);
}

Job PresetTarget::restoreJob(const Route& route, const std::map<Slot, QString>& paths,
                             const Safeguards& safeguards) const
{
    const auto open = [target = shared_from_this(), paths,
                       safeguards](const SessionContext& context) -> Result<std::unique_ptr<Session>> {
        Mission mission{Mission::Aim::Write, {}, SendScope::Changes, safeguards, paths};
        for (const auto& [slot, path] : paths) {
            const auto preset = loadPreset(*target, path);
            if (!preset)
                return fail(preset.error());
            mission.presets.emplace_back(slot, *preset);
        }
        return openUnitSession(target, mission, context);
    };
    return {open, route};
}

Result<std::unique_ptr<Session>> PresetTarget::openSession(const Upload& upload,
                                                           const SessionContext& context) const
{
    const auto made = presetsOf(*upload.device);
    if (!made)
        return fail(made.error());
    if (const auto fits = checkRoom(*this, upload.slot, countOf(*made)); !fits)
        return fail(fits.error());
    Mission mission{Mission::Aim::Write, {}, upload.scope, upload.safeguards};
    for (const Preset& preset : *made)
        mission.presets.emplace_back(Slot{upload.slot.index + countOf(mission.presets)}, preset);
    return openUnitSession(shared_from_this(), mission, context);
}

Result<Destination> PresetTarget::builtInUnit(const QString& memoryPath) const
{
    const auto unit = std::make_shared<FaultyUnit>(*this);
    // Each memory file is a unit with backups of its own.
    const QString port =
        ("Built-in " + modelName(model()) + ' ' + QFileInfo(memoryPath).fileName()).trimmed();
    return unit->keepIn(memoryPath).map([&] { return Destination{shared_from_this(), routeTo(unit, port)}; });
}

Result<void> checkRoom(const Target& target, Slot first, int taken)
{
    if (taken <= 1 || first.index + taken <= target.slotCount())
        return {};
    if (taken > target.slotCount())
        return fail(Text::tr("The device takes %1 slots, and the unit has only %2. Nothing was written.")
                        .arg(taken)
                        .arg(target.slotCount()));
    return fail(Text::tr("The device takes %1 slots, and the unit's last is %2. Choose slot %3 or a lower "
                         "one. Nothing was written.")
                    .arg(taken)
                    .arg(target.slotCount())
                    .arg(target.slotCount() - taken + 1));
}

} // namespace midihorst::presets

#include "app/common/target_choice.h"

#include "base/files.h"
#include "base/text.h"
#include "xml/profile_file.h"

namespace midihorst {

Result<Profile> profileForUnit(const Settings& settings, const QString& named)
{
    if (!named.isEmpty())
        return loadProfile(named);
    return loadProfile(settings.profilePath).map_error([](Notice error) {
        error.cause +=
            ' ' + Text::tr("This profile is chosen in the editor's preferences. Mend it, or choose "
                           "another there.");
        return error;
    });
}

TargetId targetWriting(const QString& outputPath)
{
    for (const TargetEntry& entry : allTargets()) {
        if (entry.extensions.contains(extensionOf(outputPath)))
            return entry.id;
    }
    return allTargets().front().id;
}

std::shared_ptr<const Target> chooseTarget(const Profile& profile, TargetId target)
{
    return std::ranges::find(allTargets(), target, &TargetEntry::id)->make(profile);
}

Route routeInSettings(const Settings& settings, std::shared_ptr<midi::System> system, TargetId target)
{
    const UnitPorts ports = controllerPorts(settings, target);
    return {std::move(system), ports.output, ports.input,
            target == TargetId::MidiBox ? settings.timing : Timing{}};
}

Result<Destination> chooseDestination(const Profile& profile, const UnitChoice& choice, TargetId target)
{
    const auto chosen = chooseTarget(profile, target);
    if (const auto* route = std::get_if<Route>(&choice))
        return Destination{chosen, *route};
    const auto& builtIn = std::get<BuiltInUnit>(choice);
    auto destination = chosen->builtInUnit(builtIn.memoryPath);
    if (destination)
        destination->route.timing = builtIn.timing;
    return destination;
}

} // namespace midihorst

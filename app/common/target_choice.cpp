#include "app/common/target_choice.h"

#include "base/files.h"
#include "base/text.h"
#include "targets/target_list.h"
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

std::shared_ptr<const Target> chooseTarget(const Profile& profile, const QString& outputPath)
{
    for (const TargetEntry& entry : allTargets()) {
        if (entry.extensions.contains(extensionOf(outputPath)))
            return entry.make(profile);
    }
    return allTargets().front().make(profile);
}

Route routeInSettings(const Settings& settings, std::shared_ptr<midi::System> system)
{
    return {std::move(system), settings.controllerOutput, settings.controllerInput, settings.timing};
}

Result<Destination> chooseDestination(const Profile& profile, const UnitChoice& choice)
{
    const auto target = chooseTarget(profile);
    if (const auto* route = std::get_if<Route>(&choice))
        return Destination{target, *route};
    const auto& builtIn = std::get<BuiltInUnit>(choice);
    auto destination = target->builtInUnit(builtIn.memoryPath);
    if (destination)
        destination->route.timing = builtIn.timing;
    return destination;
}

} // namespace midihorst

#include "app/cli/profile_choice.h"

#include "app/cli/console.h"
#include "xml/profile_file.h"

#include <algorithm>

namespace midihorst::cli {

Result<Profile> announcedProfileForUnit(const QString& named)
{
    const Settings settings = loadSettings();
    auto profile = profileForUnit(settings, named);
    if (profile && named.isEmpty() && !settings.profilePath.isEmpty())
        printWarning({"Using this profile from the editor's preferences. --profile chooses another.",
                      settings.profilePath});
    return profile;
}

Result<Profile> profileForFiles(const QStringList& paths, const QString& named)
{
    return std::ranges::any_of(paths, isTransferFile) ? announcedProfileForUnit(named) : loadProfile(named);
}

} // namespace midihorst::cli

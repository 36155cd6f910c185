#pragma once

#include "app/common/settings.h"
#include "midify/profile.h"
#include "targets/target_list.h"

#include <variant>

namespace midihorst {

// How both programs choose the profile, the target and the way to it.

/// The profile for whatever reaches a real unit or comes from a transfer to one: ports, and .syx and .mid
/// files. It is the file `named`, or else the one in the settings, or else the built-in one.
/// One that cannot be read is never replaced by another, whose addresses would be wrong.
Result<Profile> profileForUnit(const Settings& settings, const QString& named = {});

/// The target that writes files with the extension of `outputPath`, or else the default one.
TargetId targetWriting(const QString& outputPath);

std::shared_ptr<const Target> chooseTarget(const Profile& profile, TargetId target = TargetId::MidiBox);

/// That controller's ports and timing, as chosen in Preferences.
Route routeInSettings(const Settings& settings, std::shared_ptr<midi::System> system, TargetId target);

struct BuiltInUnit {
    /// Empty for the usual file.
    QString memoryPath;
    Timing timing;
};

/// Where the user wants a transfer to go.
using UnitChoice = std::variant<Route, BuiltInUnit>;

Result<Destination> chooseDestination(const Profile& profile, const UnitChoice& choice,
                                      TargetId target = TargetId::MidiBox);

} // namespace midihorst

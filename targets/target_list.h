#pragma once

#include "midify/profile.h"
#include "targets/target.h"

namespace midihorst {

/// A row of the list of targets.
struct TargetEntry {
    TargetId id = TargetId::MidiBox;
    /// As the command line takes it.
    QString name;
    /// Of the files that it writes, without their dots.
    QStringList extensions;
    /// Only a target whose firmware is in doubt has a use for the profile.
    std::shared_ptr<const Target> (*make)(const Profile& profile) = nullptr;
};

/// The first is the default.
const std::vector<TargetEntry>& allTargets();

} // namespace midihorst

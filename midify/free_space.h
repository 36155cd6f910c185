#pragma once

#include "midify/profile.h"
#include "model/device.h"

namespace midihorst {

/// How much more fits into a device's slot. Labels and SysEx share one memory, so each figure holds alone.
struct FreeSpace {
    int parameters = 0;
    int labels = 0;
    /// Of the longest kind, each with a message of its own.
    int sysExParameters = 0;
    /// How many labels would have to go for the device to fit.
    qint64 labelsTooMany = 0;

    bool operator==(const FreeSpace&) const = default;
};

/// `dynamicBytes` is what assess() has found.
FreeSpace freeSpaceOf(const Device& device, qint64 dynamicBytes, const Profile& profile);

} // namespace midihorst

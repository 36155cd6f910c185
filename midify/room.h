#pragma once

#include "midify/profile.h"
#include "model/device.h"

namespace midihorst {

/// How much more fits into a device's slot. Labels and SysEx share one memory, so each figure holds alone.
struct Room {
    int parameters = 0;
    int labels = 0;
    /// Of the longest kind, each with a message of its own.
    int sysExParameters = 0;
    /// How many labels would have to go for the device to fit.
    qint64 labelsTooMany = 0;

    bool operator==(const Room&) const = default;
};

/// `dynamicBytes` is what assess() has found.
Room roomLeft(const Device& device, qint64 dynamicBytes, const Profile& profile);

} // namespace midihorst

#pragma once

#include "model/problem.h"

namespace midihorst {

/// How much of a controller's scarcest resource a device takes, in the target's own unit and words.
struct Usage {
    qint64 used = 0;
    int capacity = 0;
    /// A few words on what still fits.
    QString summary;
    QString details;
};

/// What a target makes of a device.
struct Assessment {
    /// An error keeps the device from being sent or written; a warning does not.
    Problems problems;
    Usage usage;
    /// Those of the warnings that say what is left out or approximated, to be shown before a transfer.
    Problems losses;
    /// A device that needs several takes the following ones.
    int slotsTaken = 1;
};

} // namespace midihorst

#pragma once

#include "model/device.h"
#include "model/slot.h"
#include "transfer/send_scope.h"

#include <functional>
#include <memory>

namespace midihorst {

/// What must be on disk before a slot is overwritten. A transfer that stops for the lack of it has written
/// nothing, and says so in Outcome::obstacle.
enum class BackupNeed {
    /// For a caller that would ask the user about a backup that may be incomplete.
    Whole,
    /// One that may be incomplete will do, with a warning.
    Any,
    /// Go on without one. It is still tried.
    None,
};

/// Only for a controller that can be read.
struct Safeguards {
    BackupNeed backup = BackupNeed::Any;
    /// Gets what the user should know before the first slot is overwritten, on the job's thread. Without it,
    /// that is among the outcome's warnings.
    std::function<void(const QString&)> warn;
};

/// One device, and where on a controller it is to go.
struct Upload {
    std::shared_ptr<const Device> device;
    Slot slot;
    SendScope scope = SendScope::Changes;
    Safeguards safeguards;
};

} // namespace midihorst

#pragma once

#include "model/device.h"
#include "model/slot.h"
#include "transfer/send_scope.h"

#include <memory>

namespace midihorst {

/// One device, and where on a controller it is to go.
struct Upload {
    std::shared_ptr<const Device> device;
    Slot slot;
    SendScope scope = SendScope::Changes;
};

} // namespace midihorst

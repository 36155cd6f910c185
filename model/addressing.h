#pragma once

#include "model/device.h"

namespace midihorst {

/// Replaces `n` and `dd` in all its messages with the channel and the device ID that they stand for.
void fillInAddress(Device& device);

/// Whether `channel` changes what it sends or listens to.
bool usesChannel(const Parameter& parameter);
bool usesChannel(const Dump& dump);

} // namespace midihorst

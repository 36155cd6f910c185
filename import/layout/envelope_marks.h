#pragma once

#include "base/result.h"
#include "model/device.h"

namespace midihorst {

/// Marks an envelope in each module that has none, where the names leave no doubt: an attack and at least two
/// of decay, sustain and release, whose names are otherwise the same. The remark says where.
std::optional<Notice> markEnvelopes(Device& device, const QString& file);

} // namespace midihorst

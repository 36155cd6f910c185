#pragma once

#include "targets/bcr/hardware.h"
#include "targets/target.h"

namespace midihorst::bcr {

/// Behringer's BCR2000 or BCF2000.
std::shared_ptr<const Target> makeTarget(const Hardware& hardware);

} // namespace midihorst::bcr

#pragma once

#include "targets/target.h"

namespace midihorst::screen {

/// The computer itself, which plays a template as it is. It has no slots, files or sessions.
std::shared_ptr<const Target> makeTarget();

} // namespace midihorst::screen

#pragma once

#include "midify/profile.h"
#include "targets/target.h"

namespace midihorst::midibox {

/// The MIDIbox GLCD, with the memory map and protocol of this profile.
std::shared_ptr<const Target> makeTarget(const Profile& profile);

} // namespace midihorst::midibox

#pragma once

#include "targets/presets/preset_target.h"

namespace midihorst::electra {

/// For TargetId::Electra or TargetId::ElectraMini.
std::shared_ptr<const presets::PresetTarget> makeTarget(TargetId model);

} // namespace midihorst::electra

#pragma once

#include "targets/presets/unit_model.h"

#include <memory>

namespace midihorst::electra {

/// Firmware 3.5.4 follows its source. The mk2 with firmware 4 and the Mini follow the maker's manual.
enum class UnitKind { Firmware3, Firmware4, Mini };

/// The slots and the protocol of a simulated unit. LoadedPreset plays what a slot holds.
std::unique_ptr<presets::UnitModel> makeUnit(UnitKind kind);

} // namespace midihorst::electra

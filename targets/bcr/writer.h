#pragma once

#include "targets/bcr/layout.h"
#include "targets/presets/preset.h"

namespace midihorst::bcr {

/// One for each page.
std::vector<presets::Preset> writePresets(const Device& device, const Layout& layout,
                                          const Hardware& hardware);

/// Its name, or "Module 3".
QString moduleTitle(const Device& device, Place place);

/// Whether the middle of the element is the parameter's zero.
bool isCentred(const Element& element, const Parameter& parameter);

} // namespace midihorst::bcr

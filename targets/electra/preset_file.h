#pragma once

#include "targets/electra/layout.h"

namespace midihorst::electra {

/// The .epr file of one of the layout's presets.
QByteArray presetFile(const Layout& layout, int index);

} // namespace midihorst::electra

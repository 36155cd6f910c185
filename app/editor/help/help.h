#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// The manual, the log window and About.
void addHelp(Workbench& bench);

} // namespace midihorst::editor

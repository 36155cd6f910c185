#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// Saves the current device's sheet as a PDF, or its overlay for a controller that shows no names.
void addPrintSheet(Workbench& bench);

} // namespace midihorst::editor

#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// Saves the current device's sheet as a PDF.
void addPrintSheet(Workbench& bench);

} // namespace midihorst::editor

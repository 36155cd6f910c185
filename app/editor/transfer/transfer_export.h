#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// Asks for a controller, a device, a slot and a file, and writes that controller's file for another program.
void exportTransfer(Workbench& bench);

} // namespace midihorst::editor

#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// Asks for a device, a slot and a file, and writes that transfer for another program to send.
void exportTransfer(Workbench& bench);

} // namespace midihorst::editor

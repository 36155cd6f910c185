#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// The live picture of the displays at the current node. A click on a cell goes there, and a drag moves it.
void addPreview(Workbench& bench);

} // namespace midihorst::editor

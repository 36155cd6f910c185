#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// Changes to all parameters at or below the selected nodes: rising numbers, and one channel.
void addBulkActions(Workbench& bench);

} // namespace midihorst::editor

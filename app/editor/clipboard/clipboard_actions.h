#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// Cut, Copy, Paste, Duplicate, Clear and Rename, and dragging in the tree.
void addClipboard(Workbench& bench);

} // namespace midihorst::editor

#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// A search field with its results above the tree, and the Find action.
void addSearch(Workbench& bench);

} // namespace midihorst::editor

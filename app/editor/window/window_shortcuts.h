#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// Lets the menus' shortcuts through where a text field would keep them for itself.
void protectWindowShortcuts(Workbench& bench);

} // namespace midihorst::editor

#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// The live picture of the chosen controller at the current node. A click on a control goes there, and on the
/// MIDIbox's displays a drag moves it.
void addPreview(Workbench& bench);

} // namespace midihorst::editor

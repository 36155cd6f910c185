#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

class UnsavedRecording;

void addVirtualController(Workbench& bench, UnsavedRecording& recording);

} // namespace midihorst::editor

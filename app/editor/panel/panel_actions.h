#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

class KeptTake;

void addVirtualController(Workbench& bench, KeptTake& take);

} // namespace midihorst::editor

#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

void addLearn(Workbench& bench);

} // namespace midihorst::editor

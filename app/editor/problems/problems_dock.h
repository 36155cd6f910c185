#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// The list of problems, and the count in the status bar that opens it.
void addProblems(Workbench& bench);

/// How full the current device's dynamic memory is, in the status bar.
void addMemoryGauge(Workbench& bench);

} // namespace midihorst::editor

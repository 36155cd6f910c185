#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// The list of problems, and in the status bar the count that opens it.
void addProblems(Workbench& bench);

/// How much of the target's room the current device takes, in the status bar.
void addMemoryGauge(Workbench& bench);

} // namespace midihorst::editor

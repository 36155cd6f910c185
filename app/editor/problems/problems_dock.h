#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// The list of problems, and in the status bar the target that it is for and the count that opens it.
void addProblems(Workbench& bench);

/// How much of the target's room the current device takes, in the status bar.
void addMemoryGauge(Workbench& bench);

/// For someone who came to play. It does nothing once a target was chosen, or a controller's port.
void preferScreenTarget(Workbench& bench);

} // namespace midihorst::editor

#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

class Gig;

/// The window that plays a set list, and takes the .shogun files that are opened.
/// Returns the action that shows it.
QAction* addStage(Workbench& bench, Gig& gig);

} // namespace midihorst::editor

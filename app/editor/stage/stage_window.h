#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

class SetListSession;

/// The window that plays a set list, and takes the .shogun files that are opened.
/// Returns the action that shows it.
QAction* addStage(Workbench& bench, SetListSession& session);

} // namespace midihorst::editor

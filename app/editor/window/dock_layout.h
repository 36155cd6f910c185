#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// Arranges the docks as QMainWindow::saveState() recorded them, or as `fallback` did if that is unreadable.
void applyDockLayout(const Workbench& bench, const QByteArray& layout, const QByteArray& fallback);

/// Shows the docks that no menu could bring back, and takes room from those that squeeze the editing pane.
/// Sizes are known only once the window is shown.
void keepPanesInReach(const Workbench& bench);

} // namespace midihorst::editor

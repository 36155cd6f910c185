#pragma once

namespace midihorst::editor {

class MainWindow;

/// What a window without devices shows: what the program is for, the ways to begin, and the recent files.
void addEmptyState(MainWindow& window);

} // namespace midihorst::editor

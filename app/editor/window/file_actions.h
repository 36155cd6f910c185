#pragma once

namespace midihorst::editor {

class MainWindow;

/// New window, Open, the recent files, Save, Save As and Close.
void addFileActions(MainWindow& window);

void askAndOpen(MainWindow& window);

/// Offers to save a modified document. False if the user cancels or the saving fails.
bool offerToSave(MainWindow& window);

} // namespace midihorst::editor

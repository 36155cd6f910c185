#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// Writes rows from a spreadsheet into the parameters from `first` on, as one undo step. Asks first if
/// there are several columns or any remarks. False if the text holds no rows.
bool pasteRows(Workbench& bench, Node first, const QString& text);

} // namespace midihorst::editor

#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

/// Import, Export and Quit.
void addImportExportActions(Workbench& bench);

void askAndImport(Workbench& bench);

/// Adds the devices of a file to the document, or says why not.
void importFile(Workbench& bench, const QString& path);

/// The same for what has been read already. `warnings` are shown with the reader's. False if nothing was
/// added.
bool importParsed(Workbench& bench, ParsedFile source, const QString& name, std::vector<Notice> warnings);

/// Shows what a reader did not understand, if anything.
void showWarnings(Workbench& bench, const std::vector<Notice>& warnings);

} // namespace midihorst::editor

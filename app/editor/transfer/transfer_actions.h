#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

class TransferRun;

/// Adds what was read from a unit to the document, after the usual preview. False if nothing was added.
using Importer = bool (*)(Workbench& bench, ParsedFile source, const QString& name,
                          std::vector<Notice> warnings);

/// The Transfer action, a running transfer's place in the status bar, and the question on closing.
void addTransfer(Workbench& bench, TransferRun& run, Importer importer);

} // namespace midihorst::editor

#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

class TransferRun;

/// The Transfer action, a running transfer's place in the status bar, and the question on closing.
void addTransfer(Workbench& bench, TransferRun& run);

} // namespace midihorst::editor

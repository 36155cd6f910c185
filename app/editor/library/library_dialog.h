#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

void addLibrary(Workbench& bench);

/// Shows the library, and adds the devices chosen there to the document.
void newFromLibrary(Workbench& bench);

} // namespace midihorst::editor

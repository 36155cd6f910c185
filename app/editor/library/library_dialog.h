#pragma once

#include "app/editor/workbench/workbench.h"

namespace midihorst::editor {

class PlaySession;

void addLibrary(Workbench& bench, PlaySession& session);

/// Shows the library, and adds the devices chosen there to the document.
void newFromLibrary(Workbench& bench);
/// The same with a choice of port, and then plays the first of them.
void playFromLibrary(Workbench& bench, PlaySession& session);

} // namespace midihorst::editor

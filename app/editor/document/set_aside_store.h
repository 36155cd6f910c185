#pragma once

#include "app/editor/document/document.h"
#include "model/editing.h"

namespace midihorst::editor {

/// What the choices in the pane and the table have set aside for a parameter. It follows the parameter when
/// that moves within its device, and lasts until it is replaced or the file is closed.
SetAside& setAsideFor(Document& document, Node parameter);

} // namespace midihorst::editor

#pragma once

#include "app/editor/environment/environment.h"
#include "app/editor/widgets/port_box.h"

namespace midihorst::editor {

/// A box that shows one of Settings::play's ports, and changes it at once.
PortBox* makePlayPortBox(Environment& environment, midi::Direction direction, QString PlayPorts::*port);

} // namespace midihorst::editor

#pragma once

#include "app/editor/environment/environment.h"
#include "app/editor/widgets/choice_box.h"

namespace midihorst::editor {

/// The screen, and then each controller. The values are TargetIds.
Choices targetChoices();

/// Shows and changes the one target that all windows work for.
QComboBox* makeTargetBox(Environment& environment);

/// For someone who came to play. It does nothing once a target was chosen, or a MIDIbox's port.
void preferScreenTarget(Environment& environment);

} // namespace midihorst::editor

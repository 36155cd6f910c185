#pragma once

#include "app/editor/environment/environment.h"
#include "app/editor/widgets/choice_box.h"

namespace midihorst::editor {

enum class ControllerKind { Any, Readable };

// The values are TargetIds.
Choices controllerChoices(ControllerKind kind = ControllerKind::Any);
/// The screen, and then each controller.
Choices targetChoices();

/// Shows and changes the one target that all windows work for.
QComboBox* makeTargetBox(Environment& environment);

/// For a task that the present target cannot do. False if the user cancels.
bool askForController(Environment& environment, QWidget* parent, ControllerKind kind);

/// For someone who came to play. It does nothing once a target was chosen, or a MIDIbox's port.
void preferScreenTarget(Environment& environment);

} // namespace midihorst::editor

#pragma once

#include "app/editor/stage/set_list_session.h"

namespace midihorst::editor {

/// Chooses the output and the foot switch's input, and learns the pedals. Each change counts at once.
void setUpStagePorts(SetListSession& session, QWidget* parent);

} // namespace midihorst::editor

#pragma once

#include "app/editor/panes/form.h"
#include "model/editing.h"

namespace midihorst::editor {

using MakeChoice = std::function<void(Parameter&, SetAside::Choice)>;

/// Adds every setting of a parameter but its labels. Each shows only where type and control allow it.
void addParameterFields(Form<Parameter>& form, const MakeChoice& choose);

} // namespace midihorst::editor

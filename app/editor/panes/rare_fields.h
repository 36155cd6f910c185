#pragma once

#include "app/editor/panes/parameter_fields.h"

namespace midihorst::editor {

/// Adds the settings that few parameters need, under a fold that opens when one of them is in use.
void addRareFields(Form<Parameter>& form, const ParameterContext& context);

} // namespace midihorst::editor

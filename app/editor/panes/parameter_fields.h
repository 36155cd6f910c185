#pragma once

#include "app/editor/panes/form.h"
#include "model/editing.h"

namespace midihorst::editor {

using MakeChoice = std::function<void(Parameter&, SetAside::Choice)>;

/// What a parameter's form needs beyond the parameter.
struct ParameterContext {
    MakeChoice choose;
    std::function<const Device&()> device;
    std::function<Place()> place;
    std::function<void(int)> setDeviceId;
};

/// Adds the everyday settings of a parameter but its labels. Each shows only where type and control allow it.
void addParameterFields(Form<Parameter>& form, const ParameterContext& context);

} // namespace midihorst::editor

#pragma once

#include "app/editor/environment/environment.h"
#include "app/editor/widgets/port_box.h"

namespace midihorst::editor {

/// The output of a tool that sends to the synth unless another port is chosen. A choice is saved at once.
class ToolOutputBox : public PortBox {
public:
    using Choice = std::optional<QString> Settings::*;

    ToolOutputBox(Environment& environment, Choice choice);

protected:
    bool event(QEvent* event) override;

private:
    Environment& m_environment;
};

QString toolOutput(const Settings& settings, ToolOutputBox::Choice choice);

} // namespace midihorst::editor

#include "app/editor/preferences/tool_output_box.h"

#include <QEvent>

namespace midihorst::editor {

QString toolOutput(const Settings& settings, ToolOutputBox::Choice choice)
{
    return (settings.*choice).value_or(settings.play.synthOutput);
}

ToolOutputBox::ToolOutputBox(Environment& environment, Choice choice)
    : PortBox(midi::Direction::Out, toolOutput(environment.settings(), choice)), m_environment(environment)
{
    connect(this, &QComboBox::activated, this, [this, choice] {
        Settings settings = m_environment.settings();
        settings.*choice = port() == settings.play.synthOutput ? std::nullopt : std::optional(port());
        m_environment.setSettings(settings);
    });
    connect(&environment, &Environment::settingsChanged, this, [this, choice] {
        offerNames(m_environment.settings().portNames, toolOutput(m_environment.settings(), choice));
        if (isVisible())
            listPortsOf(m_environment.midi());
    });
}

bool ToolOutputBox::event(QEvent* event)
{
    if (event->type() == QEvent::Show)
        listPortsOf(m_environment.midi());
    return PortBox::event(event);
}

} // namespace midihorst::editor

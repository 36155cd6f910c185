#include "app/editor/playing/port_choice.h"

namespace midihorst::editor {

PortBox* makePlayPortBox(Environment& environment, midi::Direction direction, QString PlayPorts::*port)
{
    auto* box = new PortBox(direction, environment.settings().play.*port);
    box->setMinimumContentsLength(12);
    box->listPortsOf(environment.midi());
    QObject::connect(box, &QComboBox::currentIndexChanged, box, [=, &environment] {
        Settings settings = environment.settings();
        settings.play.*port = box->port();
        environment.setSettings(settings);
    });
    QObject::connect(&environment, &Environment::settingsChanged, box,
                     [=, &environment](const Settings& before) {
                         const Settings& now = environment.settings();
                         if (box->port() != now.play.*port)
                             box->offerNames(now.portNames, now.play.*port);
                         if (now.api != before.api || now.portNames != before.portNames)
                             box->listPortsOf(environment.midi());
                     });
    return box;
}

} // namespace midihorst::editor

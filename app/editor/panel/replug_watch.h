#pragma once

#include "emulator/play_ports.h"
#include "midi/port_watch.h"

#include <QObject>

#include <list>

namespace midihorst::editor {

/// Calls back on the GUI thread whenever one of the ports has gone, come or got another number.
class ReplugWatch : public QObject {
public:
    ReplugWatch(const std::shared_ptr<midi::System>& system, const PlayPorts& ports,
                const std::function<void()>& changed);

private:
    std::list<midi::PortWatch> m_watches;
};

} // namespace midihorst::editor

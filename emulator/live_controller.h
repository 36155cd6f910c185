#pragma once

#include "emulator/knob_map.h"
#include "emulator/memory.h"
#include "midify/image.h"
#include "play/live/port_thread.h"

namespace midihorst {

/// A Panel on a PortThread. At its end it releases held switches and sends an unsent edit buffer.
class LiveController {
public:
    /// These run on the controller's thread.
    struct Listeners {
        /// At the start, and whenever either differs.
        std::function<void(const Screen&, const Position&)> onView = [](const Screen&, const Position&) {};
        /// What the panel sends, whether or not a port is open. The keyboard's messages are not included.
        std::function<void(const midi::Burst&)> onSent = [](const midi::Burst&) {};
        /// The part of that which the encoders caused: no entry messages or requests.
        std::function<void(const midi::Burst&)> onControlSent = [](const midi::Burst&) {};
        /// Each message from the knob box, for learning.
        std::function<void(const midi::Message&)> onKnobMessage = [](const midi::Message&) {};
        /// When an edit buffer request has run out of time.
        std::function<void(const RequestState&)> onTimeout = [](const RequestState&) {};
        /// After connect(), and when a port fails or is back: what is wrong, a sentence each. Empty if all is
        /// well.
        std::function<void(const QStringList&)> onPortErrors = [](const QStringList&) {};
    };

    LiveController(Memory memory, const Profile& profile, const Listeners& listeners);

    void connect(std::shared_ptr<midi::System> system, const PlayPorts& ports);
    void setKnobMap(const KnobMap& map);

    void act(std::function<void(Panel&, Instant)> action);
    /// Writes pages into the memory, as a transfer would.
    void write(std::vector<Page> pages);

private:
    class Machine;
    /// Only the thread touches it.
    std::shared_ptr<Machine> m_machine;
    PortThread m_thread;
};

} // namespace midihorst

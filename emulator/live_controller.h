#pragma once

#include "emulator/knob_map.h"
#include "emulator/memory.h"
#include "emulator/play_ports.h"
#include "midi/ports.h"
#include "midify/image.h"

namespace midihorst {

/// A Panel on real ports and real time, on a thread of its own. Any thread may call; no call blocks.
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

    LiveController(Memory memory, const Profile& profile, Listeners listeners);
    /// Finishes what was asked, releases held switches, sends an unsent edit buffer, and closes the ports.
    /// It waits two seconds at most for a port that hangs. No listener or action runs afterwards.
    ~LiveController();

    /// Replaces the ports, and keeps them open through replugs. What is asked afterwards happens once they
    /// are open.
    void connect(std::shared_ptr<midi::System> system, const PlayPorts& ports);
    void setKnobMap(const KnobMap& map);

    void act(std::function<void(Panel&, Instant)> action);
    /// Writes pages into the memory, as a transfer would.
    void write(std::vector<Page> pages);

private:
    class Worker;
    std::shared_ptr<Worker> m_worker;
};

} // namespace midihorst

#pragma once

#include "midi/ports.h"
#include "play/live/play_machine.h"

#include <QStringList>

namespace midihorst {

/// Drives a PlayMachine on real ports and in real time, on a thread of its own. Any thread may call; no call
/// blocks.
class PortThread {
public:
    /// These run on the thread, and may look at the machine.
    struct Listeners {
        /// After each thing that the machine did, once its output has gone to the ports.
        std::function<void()> onStep = [] {};
        /// Before the thread waits.
        std::function<void()> onIdle = [] {};
        /// After connect(), and when a port fails or is back: what is wrong, a sentence each.
        std::function<void(const QStringList&)> onPortErrors = [](const QStringList&) {};
    };

    PortThread(std::shared_ptr<PlayMachine> machine, Listeners listeners);
    /// Finishes what was asked and what the machine owes, ends what is held, and closes the ports. It waits
    /// two seconds at most for a port that hangs. No listener or action runs afterwards.
    ~PortThread();

    /// Replaces the ports, and keeps them open through replugs. What is asked afterwards happens once they
    /// are open.
    void connect(std::shared_ptr<midi::System> system, const PlayPorts& ports);
    /// The one way to touch the machine.
    void act(std::function<void(Instant)> action);

private:
    class Worker;
    std::shared_ptr<Worker> m_worker;
};

} // namespace midihorst

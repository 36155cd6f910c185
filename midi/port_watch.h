#pragma once

#include "base/blocking_queue.h"
#include "midi/ports.h"

#include <thread>
#include <variant>

namespace midihorst::midi {

/// Looks for a port at once and then every two seconds, as no driver tells of a plug being pulled.
/// It has a thread of its own, so that a slow listing delays no note.
class PortWatch {
public:
    /// Called on the watch's thread, and perhaps once more after the destructor.
    using Listener = std::function<void(const Result<PortInfo>&)>;

    PortWatch(std::shared_ptr<System> system, Direction direction, const QString& name, Listener listener);
    ~PortWatch();
    Q_DISABLE_COPY_MOVE(PortWatch)

private:
    /// Never holds anything: closing it wakes the thread.
    std::shared_ptr<BlockingQueue<std::monostate>> m_alive =
        std::make_shared<BlockingQueue<std::monostate>>();
    std::thread m_thread;
};

/// Does not block. The global thread pool waits for the thread before the program ends.
void joinInBackground(std::thread thread);

} // namespace midihorst::midi

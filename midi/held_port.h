#pragma once

#include "midi/connection.h"

#include <QObject>

#include <thread>

namespace midihorst::midi {

/// A Connection on a thread of its own, for an owner with an event loop. No call blocks.
class HeldPort : public QObject {
public:
    /// Called on the owner's thread.
    using Report = Connection::Report;

    /// An input. The receiver is called on the port's thread, and never after the destructor.
    HeldPort(std::shared_ptr<System> system, const QString& name, Receiver receiver, Report report);
    /// An output. What was sent before the destructor still goes out, unless that takes many seconds.
    HeldPort(std::shared_ptr<System> system, const QString& name, Report report);
    /// The port closes in the background, and the global thread pool waits for that.
    ~HeldPort() override;

    /// For an output. A burst that cannot be sent is dropped and reported.
    void send(Burst burst);
    /// As Input::arriving().
    [[nodiscard]] std::optional<Arrival> arriving() const;

private:
    class Worker;

    std::shared_ptr<Worker> m_worker;
    std::thread m_thread;
};

} // namespace midihorst::midi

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

    /// For an output. A burst that cannot be sent is dropped and reported. A long SysEx that is
    /// already waiting or leaving is not queued again, so that a loop cannot outrun the cable.
    void send(Burst burst);
    /// Breaks off the long SysEx that is leaving, and drops those that wait.
    void cancelLongSysEx();
    /// Called on the owner's thread while a long SysEx leaves, and with nothing at its end.
    using ProgressReport = std::function<void(std::optional<SendProgress>)>;
    void reportProgress(ProgressReport report);
    /// As Input::arriving().
    [[nodiscard]] std::optional<Arrival> arriving() const;

private:
    class Worker;

    std::shared_ptr<Worker> m_worker;
    std::thread m_thread;
};

} // namespace midihorst::midi

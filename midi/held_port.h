#pragma once

#include "midi/port_watch.h"

#include <QObject>

namespace midihorst::midi {

/// Holds a port open on a thread of its own, and opens it again after a replug. No call blocks.
class HeldPort : public QObject {
public:
    /// Called on the thread that made the HeldPort: with the trouble, or with nothing once the port is open.
    using Report = std::function<void(const QString& trouble)>;

    /// An input. The receiver is called on the port's thread, and never after the destructor.
    HeldPort(std::shared_ptr<System> system, const QString& name, Receiver receiver, Report report);
    /// An output. What was sent before the destructor still goes out.
    HeldPort(std::shared_ptr<System> system, const QString& name, Report report);
    ~HeldPort() override;

    /// For an output. A burst that cannot be sent is dropped and reported.
    void send(Burst burst);

private:
    class Keeper;

    std::shared_ptr<Keeper> m_keeper;
    std::thread m_thread;
    PortWatch m_watch;
};

} // namespace midihorst::midi

#pragma once

#include "base/clock.h"
#include "midi/ports.h"

#include <mutex>

namespace midihorst::midi {

/// Keeps the port of a name open through replugs. It is for one thread, on which its calls can take seconds.
/// That thread calls refresh() at the start, when System::observe() tells of a change, and at retryAt().
class Connection {
public:
    /// Called with the trouble whenever that changes, and with nothing once the port is open.
    using Report = std::function<void(const QString& trouble)>;

    /// With a receiver it is an input, and without one an output.
    Connection(std::shared_ptr<System> system, QString name, Receiver receiver, Report report);

    void refresh();
    /// Set while the port is there but does not work, as when another program has it.
    [[nodiscard]] std::optional<Instant> retryAt() const { return m_retryAt; }
    /// For an output. A burst that cannot be sent is dropped.
    void send(const Burst& burst, const SendWatcher& watcher = {});
    /// As Input::arriving(). Any thread may ask.
    [[nodiscard]] std::optional<Arrival> arriving() const;

private:
    [[nodiscard]] const OpenPort* openPort() const;
    Result<void> open(const PortInfo& port);
    void close();
    void replaceInput(std::unique_ptr<Input> input);
    void report(const Result<void>& outcome);

    std::shared_ptr<System> m_system;
    QString m_name;
    Receiver m_receiver;
    Report m_report;
    std::optional<QString> m_reported;
    std::optional<Instant> m_retryAt;
    PortInfo m_port;
    mutable std::mutex m_replacingInput;
    std::unique_ptr<Input> m_input;
    std::unique_ptr<Output> m_output;
};

} // namespace midihorst::midi

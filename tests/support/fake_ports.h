#pragma once

#include "midi/port_observer.h"

namespace midihorst::test {

/// A MIDI system that a test scripts. Ports are addressed by their full names; any thread may call.
class FakePorts : public midi::System {
public:
    /// Gets each message sent, on the sender's thread. It may call back into FakePorts.
    using Listener = std::function<void(const midi::Message&)>;

    /// Each name is an interface with one input and one output.
    FakePorts(std::initializer_list<QString> interfaces = {});

    void plug(const QString& name);
    void plug(midi::Direction direction, const midi::PortInfo& port);
    /// As with RtMidi, an open port stays open and loses its messages without a word, even after plug().
    void unplug(const QString& name);
    /// Out and in again between two scans, so that no listing misses it.
    void replug(const QString& name);
    /// A busy port is listed, but does not open.
    void setBusy(const QString& name, bool busy = true);
    /// With a reason, listing, opening and sending all fail. Without one they work again.
    void setFailure(std::optional<QString> reason);

    void onSend(const QString& output, Listener listener);
    /// Hands a message to whoever has the input open, on this thread.
    void inject(const QString& input, const midi::Message& message);
    /// What every input says is arriving.
    void setArriving(std::optional<midi::Arrival> arrival);

    [[nodiscard]] midi::Burst sent(const QString& output) const;
    /// Blocks until the output has taken `count` messages, and throws if it never does.
    midi::Burst waitForSent(const QString& output, int count);
    /// Inputs and outputs together.
    [[nodiscard]] int openPorts() const;

    Result<std::vector<midi::PortInfo>> list(midi::Direction direction) override;
    Result<std::unique_ptr<midi::Input>> openInput(const midi::PortInfo& port,
                                                   midi::Receiver receiver) override;
    Result<std::unique_ptr<midi::Output>> openOutput(const midi::PortInfo& port) override;
    std::unique_ptr<midi::Subscription> observe(const std::function<void()>& changed) override;

private:
    struct State;
    class OpenInput;
    class OpenOutput;

    /// Shared with the open ports, which may outlive the system.
    std::shared_ptr<State> m_state;
    std::shared_ptr<midi::PortObserver> m_observer;
};

} // namespace midihorst::test

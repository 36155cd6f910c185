#pragma once

#include "midi/ports.h"

namespace midihorst::midi {

/// One incoming message or one outgoing burst. Valid only during the call that it is passed to.
struct Traffic {
    Direction direction;
    PortInfo port;
    std::span<const Message> messages;
    /// A burst is told before it is sent, so that it comes ahead of its reply. If the port then refuses
    /// it, this follows, with no messages.
    std::optional<Notice> failure;
};

/// Lets several users have the same port, which Windows opens only once. The first opens it and the last
/// closes it. After it was lost or a send has failed, the next user opens it afresh.
class SharedPorts : public System {
public:
    /// Called on the thread of the port or of the sender, one call at a time. It must not use a port.
    using Listener = std::function<void(const Traffic&)>;

    explicit SharedPorts(std::shared_ptr<System> system);

    Result<std::vector<PortInfo>> list(Direction direction) override;
    Result<std::unique_ptr<Input>> openInput(const PortInfo& port, Receiver receiver) override;
    Result<std::unique_ptr<Output>> openOutput(const PortInfo& port) override;
    Result<std::unique_ptr<Input>> createInput(const QString& name, Receiver receiver) override;
    Result<std::unique_ptr<Output>> createOutput(const QString& name) override;
    std::unique_ptr<Subscription> observe(const std::function<void()>& changed) override;

    /// Hears all ports that anybody has open. It opens none, and neither it nor its end waits for a driver.
    [[nodiscard]] std::unique_ptr<Subscription> tap(Listener listener);

private:
    struct State;

    std::shared_ptr<System> m_system;
    std::shared_ptr<State> m_state;
};

} // namespace midihorst::midi

#include "midi/shared_ports.h"

#include "base/text.h"

#include <algorithm>
#include <atomic>
#include <map>
#include <mutex>

namespace midihorst::midi {
namespace {

/// Callbacks that come and go while other threads call them.
template <typename Event>
class Subscribers {
public:
    struct Subscription {
        std::function<void(const Event&)> callback;
        /// Held during the call. Recursive, as a callback may cause the next event, or leave.
        std::recursive_mutex mutex;
        bool active = true;
    };

    std::shared_ptr<Subscription> join(std::function<void(const Event&)> callback)
    {
        auto subscription = std::make_shared<Subscription>();
        subscription->callback = std::move(callback);
        const std::scoped_lock lock(m_mutex);
        m_subscriptions.push_back(subscription);
        return subscription;
    }

    /// Waits for a call that is under way.
    void leave(const std::shared_ptr<Subscription>& subscription)
    {
        {
            const std::scoped_lock lock(m_mutex);
            std::erase(m_subscriptions, subscription);
        }
        const std::scoped_lock lock(subscription->mutex);
        subscription->active = false;
    }

    void tell(const Event& event)
    {
        for (const auto& subscription : subscriptions()) {
            const std::scoped_lock lock(subscription->mutex);
            if (subscription->active)
                subscription->callback(event);
        }
    }

private:
    std::vector<std::shared_ptr<Subscription>> subscriptions()
    {
        const std::scoped_lock lock(m_mutex);
        return m_subscriptions;
    }

    std::mutex m_mutex;
    std::vector<std::shared_ptr<Subscription>> m_subscriptions;
};

/// The one handle of a port, and the count of its users.
template <typename Handle>
class SharedHandle {
public:
    Result<void> acquire(const std::function<Result<std::unique_ptr<Handle>>()>& open)
    {
        const std::scoped_lock lock(m_lifecycle);
        if (m_stale.exchange(false) || !current()) {
            replace(nullptr);
            auto opened = open();
            if (!opened)
                return fail(opened.error());
            replace(std::move(*opened));
        }
        ++m_users;
        return {};
    }

    void release()
    {
        const std::scoped_lock lock(m_lifecycle);
        if (--m_users == 0)
            replace(nullptr);
    }

    void markStale() { m_stale = true; }

    std::shared_ptr<Handle> current()
    {
        const std::scoped_lock lock(m_access);
        return m_handle;
    }

private:
    /// The old handle closes after the lock is released, as that can take seconds.
    void replace(std::shared_ptr<Handle> handle)
    {
        const std::scoped_lock lock(m_access);
        m_handle.swap(handle);
    }

    /// Keeps an opening from overtaking the closing before it.
    std::mutex m_lifecycle;
    std::mutex m_access;
    std::shared_ptr<Handle> m_handle;
    std::atomic<bool> m_stale = false;
    int m_users = 0;
};

struct InputLine {
    Subscribers<Message> receivers;
    SharedHandle<Input> handle;
};

struct OutputLine {
    SharedHandle<Output> handle;
};

/// By the ports' full names. A line stays when its port closes, so that there are never two for one port.
template <typename Line>
class Lines {
public:
    std::shared_ptr<Line> of(const PortInfo& port)
    {
        const std::scoped_lock lock(m_mutex);
        auto& line = m_lines[port.name];
        if (!line)
            line = std::make_shared<Line>();
        return line;
    }

    void markAbsent(const std::vector<PortInfo>& present)
    {
        const std::scoped_lock lock(m_mutex);
        for (const auto& [name, line] : m_lines) {
            if (std::ranges::count(present, name, &PortInfo::name) == 0)
                line->handle.markStale();
        }
    }

private:
    std::mutex m_mutex;
    std::map<QString, std::shared_ptr<Line>> m_lines;
};

using Taps = Subscribers<Traffic>;

class SharedInput : public Input {
public:
    SharedInput(std::shared_ptr<InputLine> line,
                std::shared_ptr<Subscribers<Message>::Subscription> subscription)
        : m_line(std::move(line)), m_subscription(std::move(subscription))
    {
    }

    ~SharedInput() override
    {
        m_line->receivers.leave(m_subscription);
        m_line->handle.release();
    }

private:
    std::shared_ptr<InputLine> m_line;
    std::shared_ptr<Subscribers<Message>::Subscription> m_subscription;
};

class SharedOutput : public Output {
public:
    SharedOutput(PortInfo port, std::shared_ptr<OutputLine> line, std::shared_ptr<Taps> taps)
        : m_port(std::move(port)), m_line(std::move(line)), m_taps(std::move(taps))
    {
    }

    ~SharedOutput() override { m_line->handle.release(); }

    /// The one handle keeps the bursts of all its users apart.
    Result<void> send(const Burst& burst) override
    {
        m_taps->tell({Direction::Out, m_port, burst, {}});
        const auto output = m_line->handle.current();
        Result<void> sent =
            output ? output->send(burst)
                   : fail(Text::tr("The MIDI port \"%1\" was unplugged. Plug it in and try again.")
                              .arg(m_port.name));
        if (!sent) {
            if (output)
                m_line->handle.markStale();
            m_taps->tell({Direction::Out, m_port, {}, sent.error()});
        }
        return sent;
    }

private:
    PortInfo m_port;
    std::shared_ptr<OutputLine> m_line;
    std::shared_ptr<Taps> m_taps;
};

class SubscribedTap : public SharedPorts::Tap {
public:
    SubscribedTap(std::shared_ptr<Taps> taps, SharedPorts::Listener listener)
        : m_taps(std::move(taps)), m_subscription(m_taps->join(std::move(listener)))
    {
    }

    ~SubscribedTap() override { m_taps->leave(m_subscription); }

private:
    std::shared_ptr<Taps> m_taps;
    std::shared_ptr<Taps::Subscription> m_subscription;
};

} // namespace

struct SharedPorts::State {
    Lines<InputLine> inputs;
    Lines<OutputLine> outputs;
    std::shared_ptr<Taps> taps = std::make_shared<Taps>();
};

SharedPorts::SharedPorts(std::shared_ptr<System> system)
    : m_system(std::move(system)), m_state(std::make_shared<State>())
{
}

Result<std::vector<PortInfo>> SharedPorts::list(Direction direction)
{
    auto ports = m_system->list(direction);
    const auto present = ports.value_or(std::vector<PortInfo>{});
    if (direction == Direction::In)
        m_state->inputs.markAbsent(present);
    else
        m_state->outputs.markAbsent(present);
    return ports;
}

Result<std::unique_ptr<Input>> SharedPorts::openInput(const PortInfo& port, Receiver receiver)
{
    const auto line = m_state->inputs.of(port);
    const auto subscription = line->receivers.join(std::move(receiver));
    const auto acquired = line->handle.acquire([&] {
        return m_system->openInput(
            port, [port, taps = m_state->taps, receivers = &line->receivers](const Message& message) {
                taps->tell({Direction::In, port, {&message, 1}, {}});
                receivers->tell(message);
            });
    });
    if (!acquired) {
        line->receivers.leave(subscription);
        return fail(acquired.error());
    }
    return std::make_unique<SharedInput>(line, subscription);
}

Result<std::unique_ptr<Output>> SharedPorts::openOutput(const PortInfo& port)
{
    const auto line = m_state->outputs.of(port);
    if (const auto acquired = line->handle.acquire([&] { return m_system->openOutput(port); }); !acquired)
        return fail(acquired.error());
    return std::make_unique<SharedOutput>(port, line, m_state->taps);
}

std::unique_ptr<SharedPorts::Tap> SharedPorts::tap(Listener listener)
{
    return std::make_unique<SubscribedTap>(m_state->taps, std::move(listener));
}

} // namespace midihorst::midi

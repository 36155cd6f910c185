#include "midi/shared_ports.h"

#include "midi/subscribers.h"

#include <atomic>
#include <map>
#include <mutex>

namespace midihorst::midi {
namespace {

/// The one handle of a port, and the count of its users.
template <typename Handle>
class SharedHandle {
public:
    /// Gives the count of the handles lost so far, for check().
    Result<int> acquire(const std::function<Result<std::unique_ptr<Handle>>()>& open)
    {
        const std::scoped_lock lock(m_lifecycle);
        const bool lost = current() && !current()->checkConnected();
        if (lost)
            ++m_losses;
        if (m_stale.exchange(false) || lost || !current()) {
            replace(nullptr);
            auto opened = open();
            if (!opened)
                return fail(opened.error());
            replace(std::move(*opened));
        }
        ++m_users;
        return m_losses.load();
    }

    /// A user learns of a loss even if another has opened the port again since.
    Result<void> check(const PortInfo& port, int losses)
    {
        const auto handle = current();
        return handle && losses == m_losses ? handle->checkConnected() : unplugged(port.name);
    }

    void release()
    {
        const std::scoped_lock lock(m_lifecycle);
        if (--m_users == 0)
            replace(nullptr);
    }

    [[nodiscard]] int losses() const { return m_losses; }
    void markStale() { m_stale = true; }

    std::shared_ptr<Handle> current()
    {
        const std::scoped_lock lock(m_access);
        return m_handle;
    }

    /// For a question that never waits. Unlike current(), it cannot leave the caller to close the port.
    template <typename Question>
    auto peek(const Question& ask)
    {
        const std::scoped_lock lock(m_access);
        return ask(m_handle.get());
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
    std::atomic<int> m_losses = 0;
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

private:
    std::mutex m_mutex;
    std::map<QString, std::shared_ptr<Line>> m_lines;
};

using Taps = Subscribers<Traffic>;

class SharedInput : public Input {
public:
    SharedInput(PortInfo port, std::shared_ptr<InputLine> line, int losses,
                std::unique_ptr<Subscription> subscription)
        : m_port(std::move(port)), m_line(std::move(line)), m_losses(losses),
          m_subscription(std::move(subscription))
    {
    }

    ~SharedInput() override
    {
        m_subscription.reset();
        m_line->handle.release();
    }

    [[nodiscard]] Result<void> checkConnected() const override
    {
        return m_line->handle.check(m_port, m_losses);
    }

    [[nodiscard]] std::optional<Arrival> arriving() const override
    {
        return m_line->handle.peek(
            [](const Input* input) { return input ? input->arriving() : std::nullopt; });
    }

private:
    PortInfo m_port;
    std::shared_ptr<InputLine> m_line;
    int m_losses;
    std::unique_ptr<Subscription> m_subscription;
};

class SharedOutput : public Output {
public:
    SharedOutput(PortInfo port, std::shared_ptr<OutputLine> line, int losses, std::shared_ptr<Taps> taps)
        : m_port(std::move(port)), m_line(std::move(line)), m_losses(losses), m_taps(std::move(taps))
    {
    }

    ~SharedOutput() override { m_line->handle.release(); }

    [[nodiscard]] Result<void> checkConnected() const override
    {
        return m_line->handle.check(m_port, m_losses);
    }

    Result<void> send(const Burst& burst) override
    {
        return sendWatched(burst, {}).map([](SendEnd /*end*/) {});
    }

    /// The one handle keeps the bursts of all its users apart.
    Result<SendEnd> sendWatched(const Burst& burst, const SendWatcher& watcher) override
    {
        m_taps->tell({Direction::Out, m_port, burst, {}});
        const auto output = m_line->handle.current();
        const bool usable = output && m_line->handle.losses() == m_losses;
        Result<SendEnd> sent = usable ? output->sendWatched(burst, watcher) : unplugged(m_port.name);
        if (!sent) {
            if (usable)
                m_line->handle.markStale();
            m_taps->tell({Direction::Out, m_port, {}, sent.error()});
        } else if (*sent == SendEnd::Cancelled) {
            m_taps->tell({Direction::Out, m_port, {}, cancelledMidway()});
        }
        return sent;
    }

private:
    PortInfo m_port;
    std::shared_ptr<OutputLine> m_line;
    int m_losses;
    std::shared_ptr<Taps> m_taps;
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
    return m_system->list(direction);
}

Result<std::unique_ptr<Input>> SharedPorts::openInput(const PortInfo& port, Receiver receiver)
{
    const auto line = m_state->inputs.of(port);
    auto subscription = line->receivers.add(std::move(receiver));
    const auto acquired = line->handle.acquire([&] {
        return m_system->openInput(
            port, [port, taps = m_state->taps, receivers = &line->receivers](const Message& message) {
                taps->tell({Direction::In, port, {&message, 1}, {}});
                receivers->tell(message);
            });
    });
    if (!acquired)
        return fail(acquired.error());
    return std::make_unique<SharedInput>(port, line, *acquired, std::move(subscription));
}

Result<std::unique_ptr<Output>> SharedPorts::openOutput(const PortInfo& port)
{
    const auto line = m_state->outputs.of(port);
    const auto acquired = line->handle.acquire([&] { return m_system->openOutput(port); });
    if (!acquired)
        return fail(acquired.error());
    return std::make_unique<SharedOutput>(port, line, *acquired, m_state->taps);
}

Result<std::unique_ptr<Input>> SharedPorts::createInput(const QString& name, Receiver receiver)
{
    return m_system->createInput(name, [port = PortInfo{name, name}, taps = m_state->taps,
                                        receiver = std::move(receiver)](const Message& message) {
        taps->tell({Direction::In, port, {&message, 1}, {}});
        receiver(message);
    });
}

Result<std::unique_ptr<Output>> SharedPorts::createOutput(const QString& name)
{
    // Nobody shares its line: it is there for the taps.
    const auto line = std::make_shared<OutputLine>();
    const auto acquired = line->handle.acquire([&] { return m_system->createOutput(name); });
    if (!acquired)
        return fail(acquired.error());
    return std::make_unique<SharedOutput>(PortInfo{name, name}, line, *acquired, m_state->taps);
}

std::unique_ptr<Subscription> SharedPorts::observe(const std::function<void()>& changed)
{
    return m_system->observe(changed);
}

std::unique_ptr<Subscription> SharedPorts::tap(Listener listener)
{
    return m_state->taps->add(std::move(listener));
}

} // namespace midihorst::midi

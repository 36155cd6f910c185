#include "tests/support/fake_ports.h"

#include "tests/support/patience.h"

#include <algorithm>
#include <condition_variable>
#include <map>
#include <mutex>
#include <set>

namespace midihorst::test {

using midi::Direction;

struct FakePorts::State {
    [[nodiscard]] bool isPlugged(Direction direction, const QString& name)
    {
        return std::ranges::count(ports[direction], name, &midi::PortInfo::name) > 0;
    }

    Result<void> checkOpenable(Direction direction, const QString& name)
    {
        if (failure)
            return fail(*failure);
        if (!isPlugged(direction, name))
            return fail(QString("The MIDI port \"%1\" was unplugged.").arg(name));
        if (busy.contains(name))
            return fail(QString("The MIDI port \"%1\" is busy.").arg(name));
        return {};
    }

    midi::Link connect(Direction direction, const midi::PortInfo& port)
    {
        midi::Link link{direction, port, QString::number(++linksMade)};
        connected[link.client] = port.name;
        return link;
    }

    Result<midi::PortScan> scan(const std::vector<midi::Link>& links)
    {
        const std::scoped_lock lock(mutex);
        if (failure)
            return fail(*failure);
        midi::PortScan seen{ports[Direction::In], ports[Direction::Out], {}};
        for (const midi::Link& link : links) {
            if (!connected.contains(link.client))
                seen.cut.insert(link.client);
        }
        return seen;
    }

    void cutLinksTo(const QString& name)
    {
        std::erase_if(connected, [&](const auto& link) { return link.second == name; });
    }

    /// Held during callbacks, so that a closed input is never called and bursts stay whole.
    std::recursive_mutex mutex;
    std::condition_variable_any sentMore;
    /// Apart from the other, as asking must never wait for a callback.
    std::mutex arrivalMutex;
    std::optional<midi::Arrival> arrival;
    std::map<Direction, std::vector<midi::PortInfo>> ports;
    std::set<QString> busy;
    std::optional<QString> failure;
    std::map<QString, Listener> listeners;
    std::map<QString, midi::Burst> sent;
    /// The port that each client is connected to.
    std::map<QString, QString> connected;
    int linksMade = 0;
    /// By their clients.
    std::map<QString, midi::Receiver> receivers;
    int openOutputs = 0;
};

class FakePorts::OpenInput : public midi::Input {
public:
    OpenInput(const FakePorts& ports, const midi::Link& link, midi::Receiver receiver)
        : m_state(ports.m_state), m_entry(m_state->receivers.emplace(link.client, std::move(receiver)).first),
          m_link(ports.m_observer, link)
    {
    }

    [[nodiscard]] Result<void> checkConnected() const override { return m_link.check(); }

    [[nodiscard]] std::optional<midi::Arrival> arriving() const override
    {
        const std::scoped_lock lock(m_state->arrivalMutex);
        return m_state->arrival;
    }

    ~OpenInput() override
    {
        const std::scoped_lock lock(m_state->mutex);
        m_state->receivers.erase(m_entry);
    }

private:
    std::shared_ptr<State> m_state;
    decltype(State::receivers)::iterator m_entry;
    midi::ObservedLink m_link;
};

class FakePorts::OpenOutput : public midi::Output {
public:
    OpenOutput(const FakePorts& ports, const midi::Link& link)
        : m_state(ports.m_state), m_name(link.port.name), m_client(link.client),
          m_link(ports.m_observer, link)
    {
        ++m_state->openOutputs;
    }

    ~OpenOutput() override
    {
        const std::scoped_lock lock(m_state->mutex);
        --m_state->openOutputs;
    }

    [[nodiscard]] Result<void> checkConnected() const override { return m_link.check(); }

    Result<void> send(const midi::Burst& burst) override
    {
        const std::scoped_lock lock(m_state->mutex);
        for (const midi::Message& message : burst) {
            if (m_state->failure)
                return fail(*m_state->failure);
            if (!m_state->connected.contains(m_client))
                break;
            m_state->sent[m_name].push_back(message);
            m_state->sentMore.notify_all();
            if (const Listener& listener = m_state->listeners[m_name])
                listener(message);
        }
        return {};
    }

private:
    std::shared_ptr<State> m_state;
    QString m_name;
    QString m_client;
    midi::ObservedLink m_link;
};

FakePorts::FakePorts(std::initializer_list<QString> interfaces)
    : m_state(std::make_shared<State>()),
      m_observer(std::make_shared<midi::PortObserver>(
          [state = m_state](const std::vector<midi::Link>& links) { return state->scan(links); }))
{
    for (const QString& name : interfaces)
        plug(name);
}

void FakePorts::plug(const QString& name)
{
    for (const Direction direction : {Direction::In, Direction::Out})
        plug(direction, {name, name});
}

void FakePorts::plug(Direction direction, const midi::PortInfo& port)
{
    const std::scoped_lock lock(m_state->mutex);
    m_state->ports[direction].push_back(port);
    m_observer->wake();
}

void FakePorts::unplug(const QString& name)
{
    const std::scoped_lock lock(m_state->mutex);
    for (auto& [direction, ports] : m_state->ports)
        std::erase_if(ports, [&](const midi::PortInfo& port) { return port.name == name; });
    m_state->cutLinksTo(name);
    m_observer->wake();
}

void FakePorts::replug(const QString& name)
{
    const std::scoped_lock lock(m_state->mutex);
    m_state->cutLinksTo(name);
    m_observer->wake();
}

void FakePorts::setBusy(const QString& name, bool busy)
{
    const std::scoped_lock lock(m_state->mutex);
    if (busy)
        m_state->busy.insert(name);
    else
        m_state->busy.erase(name);
}

void FakePorts::setFailure(std::optional<QString> reason)
{
    const std::scoped_lock lock(m_state->mutex);
    m_state->failure = std::move(reason);
    m_observer->wake();
}

void FakePorts::onSend(const QString& output, Listener listener)
{
    const std::scoped_lock lock(m_state->mutex);
    m_state->listeners[output] = std::move(listener);
}

void FakePorts::inject(const QString& input, const midi::Message& message)
{
    const std::scoped_lock lock(m_state->mutex);
    for (const auto& [client, receiver] : m_state->receivers) {
        if (const auto link = m_state->connected.find(client);
            link != m_state->connected.end() && link->second == input)
            receiver(message);
    }
}

void FakePorts::setArriving(std::optional<midi::Arrival> arrival)
{
    const std::scoped_lock lock(m_state->arrivalMutex);
    m_state->arrival = arrival;
}

midi::Burst FakePorts::sent(const QString& output) const
{
    const std::scoped_lock lock(m_state->mutex);
    return m_state->sent[output];
}

midi::Burst FakePorts::waitForSent(const QString& output, int count)
{
    std::unique_lock lock(m_state->mutex);
    const midi::Burst& messages = m_state->sent[output];
    if (!m_state->sentMore.wait_for(lock, patience, [&] { return countOf(messages) >= count; }))
        throw std::runtime_error("Too few messages were sent to " + output.toStdString());
    return messages;
}

int FakePorts::openPorts() const
{
    const std::scoped_lock lock(m_state->mutex);
    return countOf(m_state->receivers) + m_state->openOutputs;
}

Result<std::vector<midi::PortInfo>> FakePorts::list(Direction direction)
{
    return m_observer->list(direction);
}

std::unique_ptr<midi::Subscription> FakePorts::observe(const std::function<void()>& changed)
{
    return m_observer->subscribe(changed);
}

Result<std::unique_ptr<midi::Input>> FakePorts::openInput(const midi::PortInfo& port, midi::Receiver receiver)
{
    const std::scoped_lock lock(m_state->mutex);
    if (const auto openable = m_state->checkOpenable(Direction::In, port.name); !openable)
        return fail(openable.error());
    return std::make_unique<OpenInput>(*this, m_state->connect(Direction::In, port), std::move(receiver));
}

Result<std::unique_ptr<midi::Output>> FakePorts::openOutput(const midi::PortInfo& port)
{
    const std::scoped_lock lock(m_state->mutex);
    if (const auto openable = m_state->checkOpenable(Direction::Out, port.name); !openable)
        return fail(openable.error());
    return std::make_unique<OpenOutput>(*this, m_state->connect(Direction::Out, port));
}

} // namespace midihorst::test

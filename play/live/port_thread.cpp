#include "play/live/port_thread.h"

#include "base/blocking_queue.h"
#include "midi/connection.h"
#include "midi/own_ports.h"

#include <atomic>
#include <future>
#include <map>
#include <thread>

namespace midihorst {
namespace {

constexpr Milliseconds closingPatience{2000};
/// For what still waits for the synth's gap at the end.
constexpr Milliseconds longestFarewell{15000};

} // namespace

/// Its thread shares it, and so can be left behind in a port call that hangs.
class PortThread::Worker {
public:
    Worker(std::shared_ptr<PlayMachine> machine, Listeners listeners)
        : m_machine(std::move(machine)), m_listeners(std::move(listeners))
    {
    }

    static std::shared_ptr<Worker> start(std::shared_ptr<PlayMachine> machine, Listeners listeners)
    {
        auto worker = std::make_shared<Worker>(std::move(machine), std::move(listeners));
        std::promise<void> ended;
        worker->m_ended = ended.get_future();
        worker->m_thread = std::thread([worker, ended = std::move(ended)]() mutable {
            worker->run();
            ended.set_value();
        });
        return worker;
    }

    void stop()
    {
        m_tasks.close();
        do {
            if (m_ended.wait_for(closingPatience) == std::future_status::ready)
                return m_thread.join();
        } while (m_stillSending.exchange(false));
        const std::scoped_lock lock(m_ownerMutex);
        m_ownerGone = true;
        m_listeners = {};
        m_thread.detach();
    }

    void post(std::function<void(Worker&)> task) { m_tasks.push(std::move(task)); }

    void connect(const std::shared_ptr<midi::System>& system, const PlayPorts& ports)
    {
        letGo({Peer::Keyboard, Peer::KnobBox});
        if (system != m_system || ports.synthOutput != m_names.synthOutput || (m_names.daw && !ports.daw))
            letGo({Peer::Daw});
        m_names = ports;
        // A DAW would lose its connections to ports that are made anew.
        const bool keepsDaw = system && ports.daw && m_system == system;
        closePorts(keepsDaw);
        m_system = system;
        m_machine->setPorts(ports);
        // Ports that nobody will play on are not worth the wait.
        if (system && !isOwnerGone()) {
            m_subscription = system->observe([this] { post([](Worker& worker) { worker.refreshPorts(); }); });
            open(system, midi::Direction::Out, ports.synthOutput, Peer::Synth);
            open(system, midi::Direction::In, ports.synthInput, Peer::Synth);
            open(system, midi::Direction::In, ports.keyboard, Peer::Keyboard);
            open(system, midi::Direction::In, ports.knobs, Peer::KnobBox);
            open(system, midi::Direction::Out, ports.knobsOutput, Peer::KnobBox);
            if (ports.daw && !find(midi::Direction::In, Peer::Daw)) {
                open(midi::ownPortsOf(system), midi::Direction::In, dawInputName, Peer::Daw);
                open(midi::ownPortsOf(system), midi::Direction::Out, dawOutputName, Peer::Daw);
            }
            refreshPorts();
        }
        m_connected = true;
        reportErrors();
        deliver();
    }

    void act(const std::function<void(Instant)>& action)
    {
        callOwner([&] { action(Clock::now()); });
        deliver();
    }

private:
    struct Port {
        midi::Direction direction;
        QString name;
        std::set<Peer> peers;
        QString error;
        std::unique_ptr<midi::Connection> connection;
    };

    void run()
    {
        for (;;) {
            // Read before the queue, so that nothing asked before the end is missed.
            const bool ending = m_tasks.isClosed();
            auto task = m_tasks.pop(Instant{});
            if (!task) {
                callOwner([&] { m_listeners.onIdle(); });
                if (ending)
                    break;
                task = m_tasks.pop(nextDeadline());
            }
            noteArrivingReply();
            if (task)
                (*task)(*this);
            if (const auto deadline = m_machine->deadline(); deadline && *deadline <= Clock::now())
                poll();
            for (const auto& [id, port] : m_ports) {
                if (const auto retry = port.connection->retryAt(); retry && *retry <= Clock::now())
                    port.connection->refresh();
            }
        }
        finish();
    }

    void finish()
    {
        m_machine->finish(Clock::now());
        letGo({Peer::Keyboard, Peer::KnobBox, Peer::Daw});
        const Instant latest = Clock::now() + longestFarewell;
        while (find(midi::Direction::Out, Peer::Synth) && m_machine->owesSynth() &&
               m_machine->deadline().value_or(latest) < latest) {
            m_stillSending = true;
            std::this_thread::sleep_until(*m_machine->deadline());
            poll();
        }
        closePorts(false);
    }

    void poll()
    {
        m_machine->poll(Clock::now());
        deliver();
    }

    void noteArrivingReply()
    {
        const Port* input = m_machine->awaitsReply() ? find(midi::Direction::In, Peer::Synth) : nullptr;
        if (const auto arrival = input ? input->connection->arriving() : std::nullopt)
            m_machine->noteArriving(arrival->began, Clock::now());
    }

    std::optional<Instant> nextDeadline()
    {
        std::optional<Instant> next = m_machine->deadline();
        for (const auto& [id, port] : m_ports) {
            if (const auto retry = port.connection->retryAt(); retry && (!next || *retry < *next))
                next = retry;
        }
        return next;
    }

    void refreshPorts()
    {
        for (const auto& [id, port] : m_ports)
            port.connection->refresh();
    }

    void letGo(const std::set<Peer>& peers)
    {
        for (const Peer peer : {Peer::KnobBox, Peer::Keyboard, Peer::Daw}) {
            if (peers.contains(peer))
                m_machine->letGo(peer, Clock::now());
        }
        deliver();
    }

    void closePorts(bool keepsDaw)
    {
        m_connected = false;
        m_subscription.reset();
        std::erase_if(m_ports,
                      [&](const auto& port) { return !keepsDaw || !port.second.peers.contains(Peer::Daw); });
        m_reportedErrors.reset();
    }

    Port* find(midi::Direction direction, Peer peer)
    {
        for (auto& [id, port] : m_ports) {
            if (port.direction == direction && port.peers.contains(peer))
                return &port;
        }
        return nullptr;
    }

    void open(const std::shared_ptr<midi::System>& system, midi::Direction direction, const QString& name,
              Peer peer)
    {
        if (name.isEmpty())
            return;
        // A port that serves twice is opened once: Windows refuses a second time.
        for (auto& [id, port] : m_ports) {
            if (port.direction == direction && port.name == name && peer != Peer::Daw &&
                !port.peers.contains(Peer::Daw)) {
                port.peers.insert(peer);
                return;
            }
        }
        const int id = ++m_lastPort;
        Port& port = m_ports.emplace(id, Port{direction, name, {peer}}).first->second;
        midi::Receiver receive;
        if (direction == midi::Direction::In) {
            receive = [this, id](const midi::Message& message) {
                post([id, message](Worker& worker) { worker.dispatch(id, message); });
            };
        }
        port.connection = std::make_unique<midi::Connection>(
            system, name, receive, [this, &port](const QString& error) { noteError(port, error); });
    }

    void dispatch(int id, const midi::Message& message)
    {
        // A late note from a closed keyboard would never end.
        const auto port = m_ports.find(id);
        if (port == m_ports.end())
            return;
        for (const Peer peer : port->second.peers) {
            m_machine->hear(peer, message, Clock::now());
            deliver();
        }
    }

    /// Follows every call to the machine.
    void deliver()
    {
        for (const Addressed& output : m_machine->takeOutput(Clock::now())) {
            if (const Port* port = find(midi::Direction::Out, output.to))
                port->connection->send(output.burst);
        }
        callOwner([&] { m_listeners.onStep(); });
    }

    void noteError(Port& port, const QString& error)
    {
        // Posted, so that it follows the last messages from before the plug was pulled.
        if (m_connected && port.direction == midi::Direction::In && port.error.isEmpty() && !error.isEmpty())
            post([peers = port.peers](Worker& worker) { worker.letGo(peers); });
        port.error = error;
        if (m_connected)
            reportErrors();
    }

    void reportErrors()
    {
        QStringList errors;
        for (const auto& [id, port] : m_ports)
            errors << port.error;
        errors.removeAll(QString());
        errors.removeDuplicates();
        if (std::exchange(m_reportedErrors, errors) != errors)
            callOwner([&] { m_listeners.onPortErrors(errors); });
    }

    template <typename Call>
    void callOwner(const Call& call)
    {
        const std::scoped_lock lock(m_ownerMutex);
        if (!m_ownerGone)
            call();
    }

    bool isOwnerGone()
    {
        const std::scoped_lock lock(m_ownerMutex);
        return m_ownerGone;
    }

    std::shared_ptr<PlayMachine> m_machine;

    /// Held while the owner's listeners and actions run, and never during a port call.
    std::mutex m_ownerMutex;
    bool m_ownerGone = false;
    Listeners m_listeners;

    BlockingQueue<std::function<void(Worker&)>> m_tasks;
    std::shared_ptr<midi::System> m_system;
    PlayPorts m_names;
    /// By a number that is never used again.
    std::map<int, Port> m_ports;
    int m_lastPort = 0;
    std::optional<QStringList> m_reportedErrors;
    std::unique_ptr<midi::Subscription> m_subscription;
    /// False while connect() opens the ports, which reports once for all.
    bool m_connected = false;

    std::atomic<bool> m_stillSending = false;
    std::future<void> m_ended;
    std::thread m_thread;
};

PortThread::PortThread(std::shared_ptr<PlayMachine> machine, Listeners listeners)
    : m_worker(Worker::start(std::move(machine), std::move(listeners)))
{
}

PortThread::~PortThread()
{
    m_worker->stop();
}

void PortThread::connect(std::shared_ptr<midi::System> system, const PlayPorts& ports)
{
    m_worker->post([system = std::move(system), ports](Worker& worker) { worker.connect(system, ports); });
}

void PortThread::act(std::function<void(Instant)> action)
{
    m_worker->post([action = std::move(action)](Worker& worker) { worker.act(action); });
}

} // namespace midihorst

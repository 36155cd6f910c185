#include "emulator/live_controller.h"

#include "base/blocking_queue.h"
#include "emulator/held_keys.h"
#include "midi/connection.h"

#include <algorithm>
#include <future>
#include <thread>

namespace midihorst {
namespace {

constexpr Milliseconds closingPatience{2000};

} // namespace

/// Its thread shares it, and so can be left behind in a port call that hangs.
class LiveController::Worker {
public:
    Worker(Memory memory, const Profile& profile, Listeners listeners)
        : m_memory(std::move(memory)), m_panel(m_memory.bytes(), profile), m_listeners(std::move(listeners))
    {
    }

    static std::shared_ptr<Worker> start(Memory memory, const Profile& profile, Listeners listeners)
    {
        auto worker = std::make_shared<Worker>(std::move(memory), profile, std::move(listeners));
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
        if (m_ended.wait_for(closingPatience) == std::future_status::ready) {
            m_thread.join();
            return;
        }
        const std::scoped_lock lock(m_ownerMutex);
        m_ownerGone = true;
        m_listeners = {};
        m_thread.detach();
    }

    void post(std::function<void(Worker&)> task) { m_tasks.push(std::move(task)); }

    void connect(const std::shared_ptr<midi::System>& system, const PlayPorts& ports)
    {
        disconnect();
        // Ports that nobody will play on are not worth the wait.
        if (system && !isOwnerGone()) {
            m_ports = ports;
            m_subscription = system->observe([this] { post([](Worker& worker) { worker.refreshPorts(); }); });
            if (!ports.synthOutput.isEmpty())
                m_output.emplace(system, ports.synthOutput, midi::Receiver(),
                                 [this](const QString& error) { noteError(m_outputError, error); });
            listen(system, ports.synthInput, &Worker::hearSynth);
            listen(system, ports.keyboard, &Worker::hearKeyboard);
            listen(system, ports.knobs, &Worker::hearKnobs);
            refreshPorts();
        }
        m_connected = true;
        reportErrors();
    }

    void setKnobMap(const KnobMap& map) { m_knobMap = map; }

    void act(const std::function<void(Panel&, Instant)>& action)
    {
        callOwner([&] { action(m_panel, Clock::now()); });
        deliver();
    }

    void write(const std::vector<Page>& pages)
    {
        const std::span<Byte> bytes = m_memory.bytes();
        for (const Page& page : pages) {
            if (page.address >= 0 && page.address <= countOf(bytes) - pageSize)
                std::ranges::copy(page.data, bytes.begin() + page.address);
        }
        m_panel.memoryChanged(Clock::now());
        deliver();
    }

private:
    void run()
    {
        showView();
        for (;;) {
            // Read before the queue, so that nothing asked before the end is missed.
            const bool ending = m_tasks.isClosed();
            auto task = m_tasks.pop(Instant{});
            if (!task) {
                showView();
                if (ending)
                    break;
                task = m_tasks.pop(nextDeadline());
            }
            noteArrivingReply();
            if (task)
                (*task)(*this);
            if (const auto deadline = m_panel.deadline(); deadline && *deadline <= Clock::now()) {
                m_panel.poll(Clock::now());
                deliver();
            }
            for (midi::Connection* connection : connections()) {
                if (const auto retry = connection->retryAt(); retry && *retry <= Clock::now())
                    connection->refresh();
            }
        }
        // Leaving the device sends what is still owed to it.
        m_panel.goTo({}, Clock::now());
        disconnect();
    }

    void noteArrivingReply()
    {
        const auto input = m_panel.awaitsReply() ? m_inputs.find(m_ports.synthInput) : m_inputs.end();
        if (const auto arrival =
                input == m_inputs.end() ? std::nullopt : input->second.connection->arriving())
            m_panel.noteArriving(arrival->began, Clock::now());
    }

    std::vector<midi::Connection*> connections()
    {
        std::vector<midi::Connection*> all;
        if (m_output)
            all.push_back(&*m_output);
        for (auto& [name, input] : m_inputs)
            all.push_back(input.connection.get());
        return all;
    }

    std::optional<Instant> nextDeadline()
    {
        std::optional<Instant> next = m_panel.deadline();
        for (const midi::Connection* connection : connections()) {
            if (const auto retry = connection->retryAt(); retry && (!next || *retry < *next))
                next = retry;
        }
        return next;
    }

    void refreshPorts()
    {
        for (midi::Connection* connection : connections())
            connection->refresh();
    }

    void releaseSwitches()
    {
        for (int encoder = 0; encoder < encoderCount; ++encoder)
            m_panel.release(encoder, Clock::now());
        deliver();
    }

    void releaseKeys()
    {
        if (const midi::Burst releases = m_heldKeys.takeReleases(); !releases.empty())
            send(releases);
    }

    void disconnect()
    {
        releaseSwitches();
        releaseKeys();
        ++m_connection;
        m_connected = false;
        m_subscription.reset();
        m_inputs.clear();
        m_output.reset();
        m_outputError.clear();
        m_reportedErrors.reset();
    }

    void listen(const std::shared_ptr<midi::System>& system, const QString& name,
                void (Worker::*hear)(const midi::Message&))
    {
        if (name.isEmpty())
            return;
        // A port that serves twice is opened once: Windows refuses a second time.
        const auto [entry, isNew] = m_inputs.try_emplace(name);
        OpenInput& input = entry->second;
        input.hearers.push_back(hear);
        if (!isNew)
            return;
        const auto receive = [this, name, connection = m_connection](const midi::Message& message) {
            post([name, connection, message](Worker& worker) { worker.dispatch(name, connection, message); });
        };
        input.connection = std::make_unique<midi::Connection>(
            system, name, receive, [this, name, &input](const QString& error) {
                // Posted, so that it follows the last messages from before the plug was pulled.
                if (m_connected && input.error.isEmpty() && !error.isEmpty())
                    post([name](Worker& worker) { worker.releaseHeldOn(name); });
                noteError(input.error, error);
            });
    }

    void releaseHeldOn(const QString& input)
    {
        if (input == m_ports.knobs)
            releaseSwitches();
        if (input == m_ports.keyboard)
            releaseKeys();
    }

    void dispatch(const QString& name, int connection, const midi::Message& message)
    {
        // A late note from a closed keyboard would never end.
        if (connection != m_connection || message.empty())
            return;
        for (const auto hear : m_inputs.at(name).hearers)
            (this->*hear)(message);
    }

    void hearSynth(const midi::Message& message)
    {
        if (midi::isRealTime(message))
            return;
        m_panel.receive(message, Clock::now());
        deliver();
    }

    void hearKeyboard(const midi::Message& message)
    {
        // A synth that hears its own dump may store it over a patch.
        if (midi::isSysEx(message) &&
            (!midi::isWholeSysEx(message) || m_ports.keyboard == m_ports.synthInput))
            return;
        if (m_ports.keyboard == m_ports.knobs && m_knobMap.uses(message))
            return;
        send({message});
        m_heldKeys.follow(message);
    }

    void hearKnobs(const midi::Message& message)
    {
        if (midi::isRealTime(message))
            return;
        m_knobMap.apply(message, m_panel, Clock::now());
        deliver();
        callOwner([&] { m_listeners.onKnobMessage(message); });
    }

    /// Follows every call to the panel.
    void deliver()
    {
        const std::vector<Outgoing> output = m_panel.takeOutputWithCauses();
        for (const Outgoing& sent : output)
            send(sent.burst);
        for (const Outgoing& sent : output) {
            callOwner([&] { m_listeners.onSent(sent.burst); });
            if (sent.cause == Outgoing::Cause::Control)
                callOwner([&] { m_listeners.onControlSent(sent.burst); });
        }
        for (const RequestState& request : m_panel.takeTimeouts())
            callOwner([&] { m_listeners.onTimeout(request); });
        m_viewStale = true;
    }

    void send(const midi::Burst& burst)
    {
        if (m_output)
            m_output->send(burst);
    }

    void noteError(QString& kept, const QString& error)
    {
        kept = error;
        if (m_connected)
            reportErrors();
    }

    void reportErrors()
    {
        QStringList errors{m_outputError};
        for (const QString& name : {m_ports.synthInput, m_ports.keyboard, m_ports.knobs}) {
            if (const auto input = m_inputs.find(name); input != m_inputs.end())
                errors << input->second.error;
        }
        errors.removeAll(QString());
        errors.removeDuplicates();
        if (std::exchange(m_reportedErrors, errors) != errors)
            callOwner([&] { m_listeners.onPortErrors(errors); });
    }

    void showView()
    {
        if (!std::exchange(m_viewStale, false))
            return;
        const std::pair view(m_panel.screen(), m_panel.position());
        if (std::exchange(m_view, view) != view)
            callOwner([&] { m_listeners.onView(view.first, view.second); });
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

    struct OpenInput {
        std::unique_ptr<midi::Connection> connection;
        QString error;
        std::vector<void (Worker::*)(const midi::Message&)> hearers;
    };

    Memory m_memory;
    Panel m_panel;
    KnobMap m_knobMap;
    HeldKeys m_heldKeys;
    std::optional<std::pair<Screen, Position>> m_view;
    bool m_viewStale = true;

    /// Held while the owner's listeners and actions run, and never during a port call.
    std::mutex m_ownerMutex;
    bool m_ownerGone = false;
    Listeners m_listeners;

    BlockingQueue<std::function<void(Worker&)>> m_tasks;
    PlayPorts m_ports;
    std::optional<midi::Connection> m_output;
    QString m_outputError;
    std::optional<QStringList> m_reportedErrors;
    std::map<QString, OpenInput> m_inputs;
    std::unique_ptr<midi::Subscription> m_subscription;
    int m_connection = 0;
    /// False while connect() opens the ports, which reports once for all.
    bool m_connected = false;

    std::future<void> m_ended;
    std::thread m_thread;
};

LiveController::LiveController(Memory memory, const Profile& profile, Listeners listeners)
    : m_worker(Worker::start(std::move(memory), profile, std::move(listeners)))
{
}

LiveController::~LiveController()
{
    m_worker->stop();
}

void LiveController::connect(std::shared_ptr<midi::System> system, const PlayPorts& ports)
{
    m_worker->post([system = std::move(system), ports](Worker& worker) { worker.connect(system, ports); });
}

void LiveController::setKnobMap(const KnobMap& map)
{
    m_worker->post([map](Worker& worker) { worker.setKnobMap(map); });
}

void LiveController::act(std::function<void(Panel&, Instant)> action)
{
    m_worker->post([action = std::move(action)](Worker& worker) { worker.act(action); });
}

void LiveController::write(std::vector<Page> pages)
{
    m_worker->post([pages = std::move(pages)](Worker& worker) { worker.write(pages); });
}

} // namespace midihorst

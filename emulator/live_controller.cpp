#include "emulator/live_controller.h"

#include "base/blocking_queue.h"

#include <algorithm>
#include <future>
#include <set>
#include <thread>

namespace midihorst {
namespace {

constexpr Milliseconds closingPatience{2000};

/// What a keyboard has started and not yet ended.
class HeldKeys {
public:
    void follow(const midi::Message& message)
    {
        constexpr int pedalDown = 64;
        if (message.size() != 3)
            return;
        const midi::Status status = midi::statusOf(message);
        const int channel = midi::channelOf(message);
        if (status == midi::Status::NoteOn || status == midi::Status::NoteOff) {
            mark(midi::channelMessage(midi::Status::NoteOff, channel, {message[1], 0}),
                 status == midi::Status::NoteOn && message[2] > 0);
        } else if (status == midi::Status::ControlChange && message[1] == midi::cc::sustain) {
            mark(midi::controlChange(channel, midi::cc::sustain, 0), message[2] >= pedalDown);
        }
    }

    midi::Burst takeReleases()
    {
        const auto releases = std::exchange(m_releases, {});
        return {releases.begin(), releases.end()};
    }

private:
    void mark(const midi::Message& release, bool held)
    {
        if (held)
            m_releases.insert(release);
        else
            m_releases.erase(release);
    }

    std::set<midi::Message> m_releases;
};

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
            m_system = system;
            m_ports = ports;
            if (!ports.synthOutput.isEmpty())
                m_output = orTrouble(system->connectOutput(ports.synthOutput));
            listen(ports.synthInput, &Worker::hearSynth);
            listen(ports.keyboard, &Worker::hearKeyboard);
            listen(ports.knobs, &Worker::hearKnobs);
        }
        reportTrouble();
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
                task = m_tasks.pop(m_panel.deadline());
            }
            if (task)
                (*task)(*this);
            if (const auto deadline = m_panel.deadline(); deadline && *deadline <= Clock::now()) {
                m_panel.poll(Clock::now());
                deliver();
            }
        }
        // Leaving the device sends what is still owed to it.
        m_panel.goTo({}, Clock::now());
        disconnect();
    }

    void disconnect()
    {
        for (int encoder = 0; encoder < encoderCount; ++encoder)
            m_panel.release(encoder, Clock::now());
        deliver();
        if (const midi::Burst releases = m_heldKeys.takeReleases(); !releases.empty())
            send(releases);
        ++m_connection;
        m_inputs.clear();
        m_output.reset();
        m_system.reset();
        m_openingTrouble.clear();
        m_sendingTrouble.clear();
    }

    template <typename Port>
    std::unique_ptr<Port> orTrouble(Result<std::unique_ptr<Port>> port)
    {
        if (port)
            return std::move(*port);
        m_openingTrouble << port.error().text();
        return nullptr;
    }

    void listen(const QString& name, void (Worker::*hear)(const midi::Message&))
    {
        if (name.isEmpty())
            return;
        // A port that serves twice is opened once: Windows refuses a second time.
        const auto [entry, isNew] = m_inputs.try_emplace(name);
        entry->second.hearers.push_back(hear);
        if (!isNew)
            return;
        entry->second.port = orTrouble(m_system->connectInput(name, [this, name, connection = m_connection](
                                                                        const midi::Message& message) {
            post([name, connection, message](Worker& worker) { worker.dispatch(name, connection, message); });
        }));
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
        if (!m_output)
            return;
        const auto sent = m_output->send(burst);
        const QString trouble = sent ? QString() : sent.error().text();
        if (trouble != std::exchange(m_sendingTrouble, trouble))
            reportTrouble();
    }

    void reportTrouble()
    {
        QStringList trouble = m_openingTrouble;
        if (!m_sendingTrouble.isEmpty())
            trouble << m_sendingTrouble;
        trouble.removeDuplicates();
        callOwner([&] { m_listeners.onPortErrors(trouble); });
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
        std::unique_ptr<midi::Input> port;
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
    std::shared_ptr<midi::System> m_system;
    PlayPorts m_ports;
    std::unique_ptr<midi::Output> m_output;
    std::map<QString, OpenInput> m_inputs;
    int m_connection = 0;
    QStringList m_openingTrouble;
    QString m_sendingTrouble;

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

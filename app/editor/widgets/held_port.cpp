#include "app/editor/widgets/held_port.h"

#include "app/editor/widgets/background.h"

#include <mutex>

namespace midihorst::editor {

class HeldPort::Keeper {
public:
    using Sighting = Result<midi::PortInfo>;
    using Task = std::variant<midi::Burst, Sighting>;

    Keeper(std::shared_ptr<midi::System> system, QString name, midi::Receiver receiver, Report report)
        : m_system(std::move(system)), m_name(std::move(name)),
          m_direction(receiver ? midi::Direction::In : midi::Direction::Out), m_receiver(std::move(receiver)),
          m_report(std::move(report))
    {
    }

    void run()
    {
        while (const auto task = m_tasks.pop()) {
            if (const auto* burst = std::get_if<midi::Burst>(&*task))
                deliver(*burst);
            else if (!m_tasks.isClosed())
                follow(std::get<Sighting>(*task));
        }
        close();
    }

    void queue(Task task) { m_tasks.push(std::move(task)); }
    [[nodiscard]] midi::Direction direction() const { return m_direction; }

    void stop()
    {
        m_tasks.close();
        const std::scoped_lock lock(m_receiving);
        m_receiver = {};
    }

private:
    void follow(const Sighting& port)
    {
        if (port && m_open == *port)
            return;
        close();
        tell(port.and_then([this](const midi::PortInfo& found) { return open(found); }));
    }

    Result<void> open(const midi::PortInfo& port)
    {
        const auto keepIn = [&](auto& holder) {
            return [this, &holder, &port](auto opened) {
                holder = std::move(opened);
                m_open = port;
            };
        };
        if (m_direction == midi::Direction::Out)
            return m_system->openOutput(port).map(keepIn(m_output));
        const auto receive = [this](const midi::Message& message) {
            const std::scoped_lock lock(m_receiving);
            if (m_receiver)
                m_receiver(message);
        };
        return m_system->openInput(port, receive).map(keepIn(m_input));
    }

    void close()
    {
        m_input.reset();
        m_output.reset();
        m_open.reset();
    }

    void deliver(const midi::Burst& burst)
    {
        if (!m_open)
            follow(m_system->find(m_direction, m_name));
        if (const auto sent = m_output ? m_output->send(burst) : Result<void>(); !sent) {
            close();
            tell(sent);
        }
    }

    void tell(const Result<void>& outcome)
    {
        const QString trouble = outcome ? QString() : outcome.error().text();
        if (std::exchange(m_told, trouble) != trouble)
            m_report(trouble);
    }

    std::shared_ptr<midi::System> m_system;
    QString m_name;
    midi::Direction m_direction;
    std::mutex m_receiving;
    midi::Receiver m_receiver;
    Report m_report;
    BlockingQueue<Task> m_tasks;
    std::optional<QString> m_told;
    std::optional<midi::PortInfo> m_open;
    std::unique_ptr<midi::Input> m_input;
    std::unique_ptr<midi::Output> m_output;
};

HeldPort::HeldPort(std::shared_ptr<midi::System> system, const QString& name, midi::Receiver receiver,
                   Report report)
    : m_keeper(
          std::make_shared<Keeper>(system, name, std::move(receiver), onGuiThread(this, std::move(report)))),
      m_thread(&Keeper::run, m_keeper),
      m_watch(std::move(system), m_keeper->direction(), name,
              [keeper = m_keeper](const Keeper::Sighting& port) { keeper->queue(port); })
{
}

HeldPort::HeldPort(std::shared_ptr<midi::System> system, const QString& name, Report report)
    : HeldPort(std::move(system), name, {}, std::move(report))
{
}

HeldPort::~HeldPort()
{
    m_keeper->stop();
    joinInBackground(std::move(m_thread));
}

void HeldPort::send(midi::Burst burst)
{
    m_keeper->queue(std::move(burst));
}

} // namespace midihorst::editor

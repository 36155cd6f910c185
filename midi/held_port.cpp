#include "midi/held_port.h"

#include <mutex>

namespace midihorst::midi {

class HeldPort::Keeper {
public:
    using Sighting = Result<PortInfo>;
    using Task = std::variant<Burst, Sighting>;

    Keeper(std::shared_ptr<System> system, QString name, Receiver receiver, QObject& owner, Report report)
        : m_system(std::move(system)), m_name(std::move(name)),
          m_direction(receiver ? Direction::In : Direction::Out), m_receiver(std::move(receiver)),
          m_owner(&owner), m_report(std::move(report))
    {
    }

    void run()
    {
        while (const auto task = m_tasks.pop()) {
            if (const auto* burst = std::get_if<Burst>(&*task))
                deliver(*burst);
            else if (!m_tasks.isClosed())
                follow(std::get<Sighting>(*task));
        }
        close();
    }

    void queue(Task task) { m_tasks.push(std::move(task)); }
    [[nodiscard]] Direction direction() const { return m_direction; }

    void stop()
    {
        m_tasks.close();
        const std::scoped_lock lock(m_receiving);
        m_receiver = {};
        m_owner = nullptr;
    }

private:
    void follow(const Sighting& port)
    {
        if (port && m_open == *port)
            return;
        close();
        tell(port.and_then([this](const PortInfo& found) { return open(found); }));
    }

    Result<void> open(const PortInfo& port)
    {
        const auto keepIn = [&](auto& holder) {
            return [this, &holder, &port](auto opened) {
                holder = std::move(opened);
                m_open = port;
            };
        };
        if (m_direction == Direction::Out)
            return m_system->openOutput(port).map(keepIn(m_output));
        const auto receive = [this](const Message& message) {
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

    void deliver(const Burst& burst)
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
        const std::scoped_lock lock(m_receiving);
        if (std::exchange(m_told, trouble) != trouble && m_owner)
            QMetaObject::invokeMethod(
                m_owner, [report = m_report, trouble] { report(trouble); }, Qt::QueuedConnection);
    }

    std::shared_ptr<System> m_system;
    QString m_name;
    Direction m_direction;
    std::mutex m_receiving;
    Receiver m_receiver;
    QObject* m_owner;
    Report m_report;
    BlockingQueue<Task> m_tasks;
    std::optional<QString> m_told;
    std::optional<PortInfo> m_open;
    std::unique_ptr<Input> m_input;
    std::unique_ptr<Output> m_output;
};

HeldPort::HeldPort(std::shared_ptr<System> system, const QString& name, Receiver receiver, Report report)
    : m_keeper(std::make_shared<Keeper>(system, name, std::move(receiver), *this, std::move(report))),
      m_thread(&Keeper::run, m_keeper),
      m_watch(std::move(system), m_keeper->direction(), name,
              [keeper = m_keeper](const Keeper::Sighting& port) { keeper->queue(port); })
{
}

HeldPort::HeldPort(std::shared_ptr<System> system, const QString& name, Report report)
    : HeldPort(std::move(system), name, {}, std::move(report))
{
}

HeldPort::~HeldPort()
{
    m_keeper->stop();
    joinInBackground(std::move(m_thread));
}

void HeldPort::send(Burst burst)
{
    m_keeper->queue(std::move(burst));
}

} // namespace midihorst::midi

#include "midi/held_port.h"

#include "base/blocking_queue.h"

#include <QScopeGuard>
#include <QThreadPool>

#include <variant>

namespace midihorst::midi {

class HeldPort::Worker {
public:
    Worker(QObject& owner, Receiver receiver, Report report)
        : m_isInput(receiver), m_owner(&owner), m_receiver(std::move(receiver)), m_report(std::move(report))
    {
    }

    void run(const std::shared_ptr<System>& system, const QString& name)
    {
        const auto subscription = system->observe([this] { m_tasks.push(PortsChanged{}); });
        const Receiver receiver = [this](const Message& message) { receive(message); };
        Connection connection(system, name, m_isInput ? receiver : Receiver(),
                              [this](const QString& trouble) { report(trouble); });
        publish(&connection);
        const auto withdraw = qScopeGuard([this] { publish(nullptr); });
        connection.refresh();
        for (;;) {
            // Read before the queue, so that nothing sent before the end is missed.
            const bool ending = m_tasks.isClosed();
            const auto task = m_tasks.pop(connection.retryAt());
            if (const auto* burst = task ? std::get_if<Burst>(&*task) : nullptr)
                connection.send(*burst, [this](SendProgress progress) { return orderFor(progress); });
            else if (!m_tasks.isClosed())
                connection.refresh();
            else if (ending && !task)
                return;
        }
    }

    void send(Burst burst) { m_tasks.push(std::move(burst)); }

    std::optional<Arrival> arriving()
    {
        const std::scoped_lock lock(m_connectionMutex);
        return m_connection ? m_connection->arriving() : std::nullopt;
    }

    void stop()
    {
        m_tasks.close();
        const std::scoped_lock lock(m_ownerMutex);
        m_owner = nullptr;
        m_receiver = {};
    }

private:
    struct PortsChanged {};

    void publish(const Connection* connection)
    {
        const std::scoped_lock lock(m_connectionMutex);
        m_connection = connection;
    }

    /// The program cannot end before this thread has.
    [[nodiscard]] SendOrder orderFor(SendProgress progress) const
    {
        constexpr std::size_t mostAfterClosing = 16384;
        return m_tasks.isClosed() && progress.total - progress.sent > mostAfterClosing ? SendOrder::Cancel
                                                                                       : SendOrder::Continue;
    }

    void receive(const Message& message)
    {
        const std::scoped_lock lock(m_ownerMutex);
        if (m_receiver)
            m_receiver(message);
    }

    void report(const QString& trouble)
    {
        const std::scoped_lock lock(m_ownerMutex);
        if (m_owner)
            QMetaObject::invokeMethod(
                m_owner, [tell = m_report, trouble] { tell(trouble); }, Qt::QueuedConnection);
    }

    bool m_isInput;
    std::mutex m_connectionMutex;
    const Connection* m_connection = nullptr;
    std::mutex m_ownerMutex;
    QObject* m_owner;
    Receiver m_receiver;
    Report m_report;
    BlockingQueue<std::variant<Burst, PortsChanged>> m_tasks;
};

HeldPort::HeldPort(std::shared_ptr<System> system, const QString& name, Receiver receiver, Report report)
    : m_worker(std::make_shared<Worker>(*this, std::move(receiver), std::move(report))),
      m_thread(&Worker::run, m_worker, std::move(system), name)
{
}

HeldPort::HeldPort(std::shared_ptr<System> system, const QString& name, Report report)
    : HeldPort(std::move(system), name, {}, std::move(report))
{
}

HeldPort::~HeldPort()
{
    m_worker->stop();
    QThreadPool::globalInstance()->start(
        [ending = std::make_shared<std::thread>(std::move(m_thread))] { ending->join(); });
}

std::optional<Arrival> HeldPort::arriving() const
{
    return m_worker->arriving();
}

void HeldPort::send(Burst burst)
{
    m_worker->send(std::move(burst));
}

} // namespace midihorst::midi

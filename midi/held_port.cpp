#include "midi/held_port.h"

#include "base/blocking_queue.h"

#include <QScopeGuard>
#include <QThreadPool>

#include <algorithm>
#include <atomic>
#include <set>

namespace midihorst::midi {

class HeldPort::Worker {
public:
    Worker(QObject& owner, Receiver receiver, Report report)
        : m_isInput(receiver), m_owner(&owner), m_receiver(std::move(receiver)), m_report(std::move(report))
    {
    }

    void run(const std::shared_ptr<System>& system, const QString& name)
    {
        const auto subscription = system->observe([this] { m_tasks.push({Task::Kind::Refresh}); });
        const Receiver receiver = [this](const Message& message) { receive(message); };
        Connection connection(system, name, m_isInput ? receiver : Receiver(),
                              [this](const QString& trouble) { tellOwner(&Worker::m_report, trouble); });
        publish(&connection);
        const auto withdraw = qScopeGuard([this] { publish(nullptr); });
        connection.refresh();
        for (;;) {
            // Read before the queue, so that nothing sent before the end is missed.
            const bool ending = m_tasks.isClosed();
            const auto task = m_tasks.pop(connection.retryAt());
            if (task && task->kind == Task::Kind::Send)
                connection.send(task->burst, [this](SendProgress progress) { return orderFor(progress); });
            else if (task && task->kind == Task::Kind::SendLongSysEx)
                sendLong(connection, *task);
            else if (!m_tasks.isClosed())
                connection.refresh();
            else if (ending && !task)
                return;
        }
    }

    void send(Burst burst)
    {
        if (!isLong(burst) || std::ranges::none_of(burst, isSysEx))
            return m_tasks.push({Task::Kind::Send, std::move(burst)});
        const std::scoped_lock lock(m_longMutex);
        if (m_longUnderWay.insert(burst).second)
            m_tasks.push({Task::Kind::SendLongSysEx, std::move(burst), m_cancellations});
    }

    void cancelLongSysEx()
    {
        const std::scoped_lock lock(m_longMutex);
        ++m_cancellations;
        m_longUnderWay.clear();
    }

    void reportProgress(ProgressReport report)
    {
        const std::scoped_lock lock(m_ownerMutex);
        m_progressReport = std::move(report);
    }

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
    struct Task {
        enum class Kind { Refresh, Send, SendLongSysEx };

        Kind kind = Kind::Refresh;
        Burst burst;
        /// The count when it was queued.
        int cancellations = 0;
    };

    void sendLong(Connection& connection, const Task& sysEx)
    {
        const auto isCancelled = [&] { return sysEx.cancellations != m_cancellations; };
        if (isCancelled())
            return;
        connection.send(sysEx.burst, [&](SendProgress progress) {
            tellOwner(&Worker::m_progressReport, std::optional(progress));
            return isCancelled() ? SendOrder::Cancel : orderFor(progress);
        });
        tellOwner(&Worker::m_progressReport, std::optional<SendProgress>());
        const std::scoped_lock lock(m_longMutex);
        if (!isCancelled())
            m_longUnderWay.erase(sysEx.burst);
    }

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

    template <typename Listener, typename News>
    void tellOwner(Listener Worker::*listener, const News& news)
    {
        const std::scoped_lock lock(m_ownerMutex);
        if (m_owner && this->*listener)
            QMetaObject::invokeMethod(
                m_owner, [tell = this->*listener, news] { tell(news); }, Qt::QueuedConnection);
    }

    bool m_isInput;
    std::mutex m_connectionMutex;
    const Connection* m_connection = nullptr;
    std::mutex m_ownerMutex;
    QObject* m_owner;
    Receiver m_receiver;
    Report m_report;
    ProgressReport m_progressReport;
    std::mutex m_longMutex;
    std::set<Burst> m_longUnderWay;
    std::atomic<int> m_cancellations = 0;
    BlockingQueue<Task> m_tasks;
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

void HeldPort::cancelLongSysEx()
{
    m_worker->cancelLongSysEx();
}

void HeldPort::reportProgress(ProgressReport report)
{
    m_worker->reportProgress(std::move(report));
}

} // namespace midihorst::midi

#include "midi/port_observer.h"

#include <utility>

namespace midihorst::midi {
namespace {

bool showTheSamePorts(const Result<PortScan>& one, const Result<PortScan>& other)
{
    if (one && other)
        return one->inputs == other->inputs && one->outputs == other->outputs;
    return !one && !other && one.error().cause == other.error().cause;
}

} // namespace

PortObserver::PortObserver(Scan scan) : m_scan(std::move(scan)), m_thread(&PortObserver::run, this) {}

PortObserver::~PortObserver()
{
    m_wakeUps.close();
    m_thread.join();
}

Result<std::vector<PortInfo>> PortObserver::list(Direction direction)
{
    return scan().map([direction](const PortScan& seen) { return seen.ports(direction); });
}

std::unique_ptr<Subscription> PortObserver::subscribe(const std::function<void()>& changed)
{
    auto subscription = m_subscribers.add(changed);
    wake();
    return subscription;
}

void PortObserver::run()
{
    std::optional<Instant> next;
    for (m_wakeUps.pop(); !m_wakeUps.isClosed(); m_wakeUps.pop(next)) {
        next.reset();
        if (isNeeded()) {
            std::ignore = scan();
            next = Clock::now() + interval;
        }
        std::unique_lock lock(m_mutex);
        const bool changed = std::exchange(m_changed, false);
        lock.unlock();
        if (changed)
            m_subscribers.tell();
    }
}

Result<PortScan> PortObserver::scan()
{
    std::vector<Link> links;
    std::unique_lock lock(m_mutex);
    for (const auto& [client, followed] : m_links) {
        if (!followed.cut)
            links.push_back(followed.link);
    }
    lock.unlock();
    Result<PortScan> seen = m_scan(links);
    lock.lock();
    bool changed = !showTheSamePorts(std::exchange(m_latest, seen), seen);
    for (auto& [client, followed] : m_links) {
        if (seen && seen->cut.contains(client) && !std::exchange(followed.cut, true))
            changed = true;
    }
    if (changed && !std::exchange(m_changed, true))
        wake();
    return seen;
}

bool PortObserver::isNeeded()
{
    const std::scoped_lock lock(m_mutex);
    return !m_links.empty() || !m_subscribers.isEmpty();
}

ObservedLink::ObservedLink(std::shared_ptr<PortObserver> observer, const Link& link)
    : m_observer(std::move(observer)), m_client(link.client)
{
    const std::scoped_lock lock(m_observer->m_mutex);
    m_observer->m_links[m_client] = {link};
    m_observer->wake();
}

ObservedLink::~ObservedLink()
{
    const std::scoped_lock lock(m_observer->m_mutex);
    m_observer->m_links.erase(m_client);
}

Result<void> ObservedLink::check() const
{
    const std::scoped_lock lock(m_observer->m_mutex);
    if (!m_observer->m_latest)
        return fail(m_observer->m_latest.error());
    const PortObserver::Followed& followed = m_observer->m_links.at(m_client);
    return followed.cut ? unplugged(followed.link.port.name) : Result<void>();
}

bool ObservedLink::systemFails() const
{
    const std::scoped_lock lock(m_observer->m_mutex);
    return !m_observer->m_latest;
}

} // namespace midihorst::midi

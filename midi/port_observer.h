#pragma once

#include "base/blocking_queue.h"
#include "midi/subscribers.h"

#include <map>
#include <set>
#include <thread>
#include <variant>

namespace midihorst::midi {

/// A connection of ours to a port.
struct Link {
    Direction direction{};
    PortInfo port;
    /// The client at our end. No two links have the same.
    QString client;
};

/// What one look at the MIDI system shows.
struct PortScan {
    std::vector<PortInfo> inputs;
    std::vector<PortInfo> outputs;
    /// The clients of the links that lead nowhere any more, even if their port is back.
    std::set<QString> cut;

    [[nodiscard]] const std::vector<PortInfo>& ports(Direction direction) const
    {
        return direction == Direction::In ? inputs : outputs;
    }
};

/// The one place that polls for ports. It does so while anybody subscribes or has a port open.
class PortObserver {
public:
    static constexpr Milliseconds interval{200};

    /// Any thread may call it, and several at once.
    using Scan = std::function<Result<PortScan>(const std::vector<Link>&)>;

    explicit PortObserver(Scan scan);
    ~PortObserver();

    /// Scans now. Whatever a caller learns thus, the subscribers are told too.
    Result<std::vector<PortInfo>> list(Direction direction);
    /// As System::observe().
    [[nodiscard]] std::unique_ptr<Subscription> subscribe(const std::function<void()>& changed);
    /// Has the observer's thread scan without waiting for the interval.
    void wake() { m_wakeUps.push({}); }

private:
    friend class ObservedLink;

    struct Followed {
        Link link;
        bool cut = false;
    };

    void run();
    Result<PortScan> scan();
    bool isNeeded();

    Scan m_scan;
    Subscribers<> m_subscribers;
    std::mutex m_mutex;
    /// By their clients.
    std::map<QString, Followed> m_links;
    Result<PortScan> m_latest;
    bool m_changed = false;
    BlockingQueue<std::monostate> m_wakeUps;
    std::thread m_thread;
};

/// Has a link observed for as long as it lives. The link must be connected by then.
class ObservedLink {
public:
    ObservedLink(std::shared_ptr<PortObserver> observer, const Link& link);
    ~ObservedLink();
    Q_DISABLE_COPY_MOVE(ObservedLink)

    /// As OpenPort::checkConnected().
    [[nodiscard]] Result<void> check() const;
    [[nodiscard]] bool systemFails() const;

private:
    std::shared_ptr<PortObserver> m_observer;
    QString m_client;
};

} // namespace midihorst::midi

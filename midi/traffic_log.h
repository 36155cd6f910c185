#pragma once

#include "midi/describe.h"
#include "midi/shared_ports.h"

#include <QTime>

#include <deque>
#include <map>
#include <mutex>

namespace midihorst::midi {

enum class MessageKind { Note, Controller, Program, Expression, SysEx, System, Tick, Failure };

struct LogRow {
    quint64 serial = 0;
    QTime time;
    Direction direction{};
    QString port;
    MessageKind kind{};
    std::optional<int> channel;
    QString meaning;
    Message bytes;
};
using LogRows = std::deque<std::shared_ptr<const LogRow>>;

/// The latest messages. Clock and active sensing have room of their own, so they push nothing else out.
class MessageHistory {
public:
    static constexpr std::size_t maxMessages = 10000;
    static constexpr std::size_t maxTicks = 500;
    static constexpr std::size_t maxBytes = std::size_t{8} << 20;

    void add(const std::shared_ptr<const LogRow>& row);
    /// For a row that was added.
    [[nodiscard]] bool stillHolds(const LogRow& row) const;
    /// Oldest first.
    [[nodiscard]] LogRows rows() const;

private:
    LogRows m_messages;
    LogRows m_ticks;
    std::size_t m_bytes = 0;
};

/// Collects traffic from the ports' threads until it is fetched.
class TrafficLog {
public:
    void add(const Traffic& traffic);
    LogRows fetch();
    void setPaused(bool paused);

private:
    void keep(LogRow row);

    std::mutex m_mutex;
    std::map<std::pair<Direction, QString>, Describer> m_describers;
    MessageHistory m_waiting;
    quint64 m_serial = 0;
    bool m_paused = false;
};

} // namespace midihorst::midi

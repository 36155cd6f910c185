#pragma once

#include "midi/describe.h"
#include "midi/shared_ports.h"

#include <QTime>

#include <deque>
#include <map>
#include <mutex>

namespace midihorst::editor {

enum class MessageKind { Note, Controller, Program, Expression, SysEx, System, Tick, Failure };

struct CapturedMessage {
    quint64 serial = 0;
    QTime time;
    midi::Direction direction{};
    QString port;
    MessageKind kind{};
    std::optional<int> channel;
    QString meaning;
    midi::Message bytes;
};
using CapturedMessages = std::deque<std::shared_ptr<const CapturedMessage>>;

/// The latest messages. Clock and active sensing have room of their own, so they push nothing else out.
class MessageHistory {
public:
    static constexpr std::size_t maxMessages = 10000;
    static constexpr std::size_t maxTicks = 500;
    static constexpr std::size_t maxBytes = std::size_t{8} << 20;

    void add(const std::shared_ptr<const CapturedMessage>& row);
    /// For a row that was added.
    [[nodiscard]] bool stillHolds(const CapturedMessage& row) const;
    /// Oldest first.
    [[nodiscard]] CapturedMessages rows() const;

private:
    CapturedMessages m_messages;
    CapturedMessages m_ticks;
    std::size_t m_bytes = 0;
};

/// Collects traffic from the ports' threads until the window fetches it.
class Capture {
public:
    void hear(const midi::Traffic& traffic);
    CapturedMessages fetch();
    void setPaused(bool paused);

private:
    void keep(CapturedMessage row);

    std::mutex m_mutex;
    std::map<std::pair<midi::Direction, QString>, midi::Describer> m_describers;
    MessageHistory m_waiting;
    quint64 m_serial = 0;
    bool m_paused = false;
};

} // namespace midihorst::editor

#pragma once

#include "base/clock.h"
#include "emulator/screen.h"
#include "emulator/sound_buffer.h"

#include <deque>
#include <map>

namespace midihorst {

enum class BufferOwner { Device, Module };

/// Runs entry messages one after the other, and keeps the edit buffers that they fetch.
class EntryChain {
public:
    enum class Status { Idle, Waiting, Received, NoReply, WrongLength, WrongChecksum };

    /// Queues the messages behind those still to run. A module's go behind its device's.
    void enter(BufferOwner owner, const std::vector<Dump>& dumps);
    /// Drops the owner's buffer and what it had yet to send.
    void leave(BufferOwner owner);

    /// The next message, if it is due.
    std::optional<midi::Message> poll(Instant now);
    void receive(ByteView message);
    [[nodiscard]] std::optional<Instant> deadline() const;

    [[nodiscard]] SoundBuffer* buffer(BufferOwner owner);
    [[nodiscard]] const SoundBuffer* buffer(BufferOwner owner) const;
    [[nodiscard]] bool awaitsReply() const { return m_running && m_running->dump.isRequest(); }
    /// How the latest request fared.
    [[nodiscard]] Status status() const { return m_status; }
    /// The same for the foot of the displays.
    [[nodiscard]] std::array<Cell, 2> statusCells() const;
    /// How many requests have run out of time, and what the displays said of the latest.
    [[nodiscard]] int timeoutCount() const { return m_timeoutCount; }
    [[nodiscard]] const std::array<Cell, 2>& lastTimeout() const { return m_lastTimeout; }

private:
    struct Link {
        BufferOwner owner;
        Dump dump;
    };

    std::deque<Link> m_queue;
    std::optional<Link> m_running;
    Instant m_until;
    std::map<BufferOwner, SoundBuffer> m_buffers;
    Status m_status = Status::Idle;
    BufferOwner m_statusOwner = BufferOwner::Device;
    int m_wantedSize = 0;
    int m_receivedSize = 0;
    int m_timeoutCount = 0;
    std::array<Cell, 2> m_lastTimeout;
};

} // namespace midihorst

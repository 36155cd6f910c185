#pragma once

#include "base/clock.h"
#include "model/buffers.h"
#include "play/sound_buffer.h"

#include <deque>

namespace midihorst {

/// How a request for an edit buffer has fared.
struct RequestState {
    enum class Status { Idle, Waiting, Received, NoReply, WrongLength, WrongChecksum };

    Status status = Status::Idle;
    /// The device or module that asked.
    Place owner;
    /// In bytes, for a reply of the wrong length.
    int wantedSize = 0;
    int receivedSize = 0;
    /// The request's own name, if it has one.
    QString name;

    static RequestState refusing(Place owner, const Dump& request, ByteView reply, ReplyFault fault);

    [[nodiscard]] bool hasFaultyReply() const
    {
        return status == Status::WrongLength || status == Status::WrongChecksum;
    }
};

/// How many of the buffers that were asked for together have arrived or run out of time. Both are 0 while
/// nothing is being read.
struct Reading {
    int done = 0;
    int total = 0;

    bool operator==(const Reading&) const = default;
};

/// Runs entry messages one after the other, and waits for the replies to those that are requests.
class EntryChain {
public:
    struct Due {
        Place owner;
        midi::Message message;
        /// It goes without the owner's plain messages before it.
        bool isRead = false;
    };
    struct Reply {
        DumpPlace request;
        SoundBuffer buffer;
    };

    /// Queues the messages behind those still to run. Their address must be filled in.
    void enter(Place owner, const std::vector<Dump>& dumps);
    /// Queues one request alone, and counts it in reading().
    void read(DumpPlace place, const Dump& request);
    [[nodiscard]] Reading reading() const;
    /// The request that was read and has just run out of time, if this message is its reply.
    std::optional<RequestState> takeLate(ByteView message, Instant now);
    /// Drops what the owner had yet to send.
    void leave(Place owner);

    /// The next message, if it is due.
    std::optional<Due> poll(Instant now);
    /// The buffer that was waited for, if this message brings it.
    std::optional<Reply> receive(ByteView message);
    /// A SysEx that began in time holds the deadline up for a moment. Call it again while that arrives.
    void noteArriving(Instant began, Instant now);
    [[nodiscard]] std::optional<Instant> deadline() const;

    [[nodiscard]] bool awaitsReply() const { return m_running && m_running->dump.isRequest(); }
    [[nodiscard]] bool awaitsMatch() const { return awaitsReply() && !m_running->dump.match.empty(); }
    /// Whether the message may be the reply that is waited for.
    [[nodiscard]] bool awaits(ByteView message) const;
    [[nodiscard]] const RequestState& latest() const { return m_latest; }
    /// The requests that have run out of time since the last call.
    std::vector<RequestState> takeTimeouts() { return std::exchange(m_timeouts, {}); }

private:
    struct Link {
        DumpPlace place;
        Dump dump;
        bool isRead = false;
    };
    struct Overdue {
        Link link;
        Instant lateUntil;
    };

    std::deque<Link> m_queue;
    std::optional<Link> m_running;
    std::vector<Overdue> m_overdue;
    int m_readTotal = 0;
    Instant m_replyDue;
    Instant m_until;
    RequestState m_latest;
    std::vector<RequestState> m_timeouts;
};

} // namespace midihorst

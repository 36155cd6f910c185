#pragma once

#include "base/clock.h"
#include "midi/message.h"
#include "play/live/play_ports.h"

#include <QStringList>

#include <deque>
#include <utility>

namespace midihorst {

/// Notices when what we send comes back on one of our inputs.
class LoopGuard {
public:
    enum class Verdict {
        Fresh,
        /// We have just sent the same to the same peer. That may be chance.
        Suspect,
        /// So much has come back this way that it is a loop.
        Echo,
    };
    /// What is passed on, such as notes, often repeats by itself.
    enum class Author { Ourselves, Another };

    /// Starts afresh.
    void watch(const PlayPorts& ports);
    void noteSent(Peer to, const midi::Message& message, Author author, Instant now);
    /// For when the peer has been asked to repeat what it was told.
    void forget(Peer to);
    Verdict judge(Peer from, const midi::Message& message, Instant now);
    /// A sentence for each loop found since the last call. Each is told once.
    QStringList takeNotices() { return std::exchange(m_notices, {}); }

private:
    struct Sent {
        std::size_t hash = 0;
        Instant at;
        bool isRealTime = false;
    };
    struct Route {
        Peer to = Peer::Synth;
        Peer from = Peer::Synth;
        std::deque<Sent> underWay;
        /// How many messages in a row have come back.
        int run = 0;
        bool isLoop = false;
        bool told = false;

        void expire(Instant now);
        bool brings(const midi::Message& message, Instant now);
    };

    std::vector<Route> m_routes;
    QStringList m_notices;
};

} // namespace midihorst

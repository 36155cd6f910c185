#pragma once

#include "base/clock.h"
#include "midi/message.h"

#include <deque>
#include <optional>
#include <utility>

namespace midihorst {

/// Something for the synth.
struct Outgoing {
    enum class Cause { Control, Entry };

    midi::Burst burst;
    Cause cause = Cause::Control;
};

/// Collects what goes to the synth, keeps the synth's gap between bursts, and knows how long a MIDI cable
/// is busy with them.
class Outbox {
public:
    /// What a burst changes in the synth.
    struct Subject {
        enum class Kind { Turn, Step };

        int id = 0;
        /// A turn that still waits gives way to the next turn of its subject. A step always goes out.
        Kind kind = Kind::Turn;
        /// Parameters that share out the values of one message do not stand in for each other.
        int part = 0;
    };

    void setGap(Duration gap) { m_gap = gap; }
    void send(Outgoing outgoing, Instant now, std::optional<Subject> subject = {});
    /// For when their IDs have got another meaning.
    void forgetSubjects();
    /// Lets out what has waited long enough.
    void poll(Instant now);
    [[nodiscard]] std::optional<Instant> deadline() const;
    [[nodiscard]] int waiting() const { return countOf(m_waiting); }

    /// When a burst would leave at once, if nothing waits.
    [[nodiscard]] Instant openFrom() const { return m_openFrom; }
    /// When the cable too will have carried all that has left.
    [[nodiscard]] Instant idleFrom() const { return std::max(m_cableFree, m_openFrom); }
    std::vector<Outgoing> take() { return std::exchange(m_ready, {}); }

private:
    struct Waiting {
        Outgoing outgoing;
        std::optional<Subject> subject;
    };

    Duration m_gap{};
    std::deque<Waiting> m_waiting;
    std::vector<Outgoing> m_ready;
    Instant m_cableFree;
    Instant m_openFrom;
};

} // namespace midihorst

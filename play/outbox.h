#pragma once

#include "base/clock.h"
#include "midi/message.h"

#include <utility>

namespace midihorst {

/// Something for the synth.
struct Outgoing {
    enum class Cause { Control, Entry };

    midi::Burst burst;
    Cause cause = Cause::Control;
};

/// Collects what goes to the synth, and knows how long a MIDI cable is busy with it.
class Outbox {
public:
    void send(Outgoing outgoing, Instant now);
    /// When the cable will have carried all that was sent.
    [[nodiscard]] Instant idleFrom() const { return m_cableFree; }
    std::vector<Outgoing> take() { return std::exchange(m_ready, {}); }

private:
    std::vector<Outgoing> m_ready;
    Instant m_cableFree;
};

} // namespace midihorst

#pragma once

// ALSA's ports without RtMidi, which cannot send a SysEx in pieces, ignores what the kernel refuses, and
// says nothing of a SysEx until its end. They exist on Linux only.

#include "midi/byte_ring.h"
#include "midi/pacing.h"
#include "midi/rtmidi_driver.h"

namespace midihorst::midi {

/// Writes what arrives into the ring, on a thread of its own, until the subscription ends.
Result<std::unique_ptr<Subscription>> listenToAlsa(const Endpoint& endpoint, ByteRing& ring);
Result<std::unique_ptr<Wire>> openAlsaWire(const Endpoint& endpoint);

/// Asks the sequencer whether a port is connected.
class AlsaClient {
public:
    AlsaClient();

    /// `port` is named as RtMidi lists it, with its numbers. Empty if the sequencer does not say.
    [[nodiscard]] std::optional<bool> isConnected(const QString& port) const { return m_isConnected(port); }

private:
    /// Holds the sequencer, whose type only Linux knows.
    std::function<std::optional<bool>(const QString&)> m_isConnected = [](const QString&) {
        return std::nullopt;
    };
};

} // namespace midihorst::midi

#pragma once

#include "midi/ports.h"
#include "midi/stream_parser.h"

#include <mutex>

namespace midihorst::midi {

/// Hands a port's bytes to a receiver as messages, and knows of the SysEx that is still arriving.
/// One thread feeds it; any may ask.
class MessageAssembler {
public:
    /// A SysEx that pauses for longer no longer counts as arriving. WinMM's fragments are 0.33 s apart.
    static constexpr Milliseconds longestPause{1000};

    explicit MessageAssembler(Receiver receiver) : m_receiver(std::move(receiver)) {}

    void feed(ByteView bytes, Instant now);
    /// Bytes were lost here, so an open SysEx is delivered cut short.
    void noteGap();
    [[nodiscard]] std::optional<Arrival> arriving(Instant now) const;

private:
    Receiver m_receiver;
    StreamParser m_parser;
    mutable std::mutex m_mutex;
    std::optional<Arrival> m_arrival;
    Instant m_grewAt;
};

} // namespace midihorst::midi

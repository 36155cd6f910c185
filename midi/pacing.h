#pragma once

#include "base/clock.h"
#include "midi/ports.h"

#include <condition_variable>
#include <mutex>

namespace midihorst::midi {

/// What a port takes.
struct Pace {
    /// A longer SysEx goes out in pieces of this size.
    std::size_t piece = 0;
    /// How many bytes may wait in the port's buffer.
    std::size_t buffered = 0;
    int bytesPerSecond = 0;

    [[nodiscard]] constexpr Duration timeFor(std::size_t bytes) const
    {
        return Duration(std::chrono::seconds(1)) * static_cast<Duration::rep>(bytes) / bytesPerSecond;
    }
};

/// A cable carries 3,125 bytes a second, and an interface's clock may be slow. ALSA's buffer holds 4,096.
inline constexpr Pace cablePace{256, 2048, 3000};
/// For a port that leads to another program.
inline constexpr int softwareBytesPerSecond = 256'000;

/// The driver beneath an output, as a PacedSender needs it.
class Wire {
public:
    virtual ~Wire() = default;

    /// Asked before each long burst, as other programs can rewire a port.
    virtual Result<Pace> pace() = 0;
    /// Whole messages, without waiting for room.
    virtual Result<void> write(const Burst& burst) = 0;
    /// A message or a part of a SysEx. Waits for room, if the driver can tell.
    virtual Result<void> writePiece(ByteView piece) = 0;

    // Tests make time up.
    [[nodiscard]] virtual Instant now() const { return Clock::now(); }
    virtual void waitUntil(Instant time);
};

/// Sends one burst at a time, and a long one no faster than the port takes it. Any thread may call.
class PacedSender {
public:
    explicit PacedSender(Wire& wire) : m_wire(wire) {}

    /// As Output::sendWatched(). Without a watcher it returns once the port has all.
    Result<SendEnd> send(const Burst& burst, const SendWatcher& watcher);

private:
    bool awaitTurn(const std::function<bool()>& isCancelled);
    Result<SendEnd> sendLong(const Burst& burst, const SendWatcher& watcher);
    bool awaitTime(Instant time, const std::function<bool()>& isCancelled);

    Wire& m_wire;
    std::mutex m_mutex;
    std::condition_variable m_turnEnded;
    bool m_busy = false;
    /// When the port's buffer will be empty. Only the sender whose turn it is uses it.
    Instant m_drainedAt;
};

} // namespace midihorst::midi

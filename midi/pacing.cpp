#include "midi/pacing.h"

#include <QScopeGuard>

#include <algorithm>
#include <thread>

namespace midihorst::midi {
namespace {

constexpr Milliseconds watchInterval{50};

bool cancels(const SendWatcher& watcher, SendProgress progress)
{
    return watcher && watcher(progress) == SendOrder::Cancel;
}

} // namespace

void Wire::waitUntil(Instant time)
{
    std::this_thread::sleep_until(time);
}

Result<SendEnd> PacedSender::send(const Burst& burst, const SendWatcher& watcher)
{
    if (!awaitTurn([&] { return cancels(watcher, {0, byteCountOf(burst)}); }))
        return SendEnd::Cancelled;
    const auto endTurn = qScopeGuard([this] {
        const std::scoped_lock lock(m_mutex);
        m_busy = false;
        m_turnEnded.notify_all();
    });
    if (isLong(burst))
        return sendLong(burst, watcher);
    return m_wire.write(burst).map([] { return SendEnd::Whole; });
}

bool PacedSender::awaitTurn(const std::function<bool()>& isCancelled)
{
    do {
        std::unique_lock lock(m_mutex);
        if (m_turnEnded.wait_for(lock, watchInterval, [this] { return !m_busy; })) {
            m_busy = true;
            return true;
        }
    } while (!isCancelled());
    return false;
}

Result<SendEnd> PacedSender::sendLong(const Burst& burst, const SendWatcher& watcher)
{
    const auto pace = m_wire.pace();
    if (!pace)
        return fail(pace.error());
    SendProgress progress{0, byteCountOf(burst)};
    const auto isCancelled = [&] { return cancels(watcher, progress); };
    for (const Message& message : burst) {
        for (ByteView rest = message; !rest.empty();) {
            const ByteView piece = rest.first(std::min(rest.size(), pace->piece));
            const std::size_t room = pace->buffered - std::min(pace->buffered, piece.size());
            if (!awaitTime(m_drainedAt - pace->timeFor(room), isCancelled)) {
                // A bare F7 would pass the part off as a whole. A new start makes the receiver drop it.
                const Burst breakOff{{sysExStart, sysExEnd}};
                return m_wire.write(rest.size() < message.size() ? breakOff : Burst{}).map([] {
                    return SendEnd::Cancelled;
                });
            }
            if (const auto written = m_wire.writePiece(piece); !written)
                return fail(written.error());
            // Time lost to a late wake-up is never made up for: the buffer would overflow.
            m_drainedAt = std::max(m_drainedAt, m_wire.now()) + pace->timeFor(piece.size());
            progress.sent += piece.size();
            rest = rest.subspan(piece.size());
        }
    }
    // Cancelling now only ends the wait.
    if (watcher)
        awaitTime(m_drainedAt, isCancelled);
    return SendEnd::Whole;
}

bool PacedSender::awaitTime(Instant time, const std::function<bool()>& isCancelled)
{
    while (!isCancelled()) {
        const Instant now = m_wire.now();
        if (now >= time)
            return true;
        m_wire.waitUntil(std::min(time, now + watchInterval));
    }
    return false;
}

} // namespace midihorst::midi

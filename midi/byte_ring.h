#pragma once

#include "base/bytes.h"

#include <QSemaphore>

#include <atomic>
#include <optional>

namespace midihorst::midi {

/// Carries bytes from a real-time thread to one reader. Writing neither locks nor allocates.
class ByteRing {
public:
    struct Piece {
        Bytes bytes;
        /// Whether bytes after these were dropped for lack of room.
        bool gapFollows = false;
    };

    explicit ByteRing(std::size_t capacity) : m_bytes(capacity) {}

    /// Takes all of them or none. After dropping some, it drops all until the reader has been told.
    void write(ByteView bytes);
    /// For the writer, if bytes were lost before they reached it.
    void noteLoss();
    /// Waits for bytes. Empty once the ring is closed and drained.
    std::optional<Piece> read();
    /// Takes nothing more. Any thread may call it.
    void close();

private:
    Bytes m_bytes;
    // Totals since the start.
    std::atomic<std::uint64_t> m_written = 0;
    std::atomic<std::uint64_t> m_read = 0;
    std::atomic<bool> m_dropping = false;
    std::atomic<bool> m_closed = false;
    /// A futex on Linux, where JACK calls on its real-time thread.
    QSemaphore m_news;
};

} // namespace midihorst::midi

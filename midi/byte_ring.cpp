#include "midi/byte_ring.h"

#include <algorithm>

namespace midihorst::midi {

void ByteRing::write(ByteView bytes)
{
    if (m_closed)
        return;
    const std::uint64_t written = m_written;
    if (m_dropping || bytes.size() > m_bytes.size() - (written - m_read)) {
        m_dropping = true;
    } else {
        const std::size_t at = written % m_bytes.size();
        const std::size_t untilEnd = std::min(bytes.size(), m_bytes.size() - at);
        std::ranges::copy(bytes.first(untilEnd), m_bytes.data() + at);
        std::ranges::copy(bytes.subspan(untilEnd), m_bytes.data());
        m_written = written + bytes.size();
    }
    m_news.release();
}

void ByteRing::noteLoss()
{
    m_dropping = true;
    m_news.release();
}

std::optional<ByteRing::Piece> ByteRing::read()
{
    for (;; m_news.acquire()) {
        // Both are read before the bytes, so that those are all that came earlier.
        const bool closed = m_closed;
        Piece piece{{}, m_dropping};
        const std::uint64_t written = m_written;
        for (std::uint64_t next = m_read; next != written; ++next)
            piece.bytes.push_back(m_bytes[next % m_bytes.size()]);
        m_read = written;
        if (piece.gapFollows)
            m_dropping = false;
        if (piece.gapFollows || !piece.bytes.empty())
            return piece;
        if (closed)
            return std::nullopt;
    }
}

void ByteRing::close()
{
    m_closed = true;
    m_news.release();
}

} // namespace midihorst::midi

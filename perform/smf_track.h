#pragma once

// The parts of a Standard MIDI File below its chunks.

#include "base/text.h"
#include "perform/midi_file.h"

namespace midihorst {

/// An event takes two bytes of a file and some seventy of memory.
inline constexpr int maxMidiEvents = 2'000'000;

/// Reads a stretch of the file. The first fault is kept, and all that is read after it is zero or empty.
class SmfCursor {
public:
    SmfCursor(ByteView content, std::size_t begin, std::size_t end)
        : m_content(content.first(end)), m_at(begin)
    {
    }

    [[nodiscard]] std::size_t offset() const { return m_at; }
    [[nodiscard]] std::size_t left() const { return m_content.size() - m_at; }
    [[nodiscard]] const QString& fault() const { return m_fault; }
    [[nodiscard]] bool hasMore() const { return left() > 0 && m_fault.isEmpty(); }
    [[nodiscard]] Byte peek() const { return hasMore() ? m_content[m_at] : 0; }

    void refuse(const QString& cause)
    {
        if (m_fault.isEmpty())
            m_fault = cause;
    }

    ByteView take(std::size_t count)
    {
        if (count > left())
            refuse(Text::tr("It ends in the middle of an event."));
        return m_fault.isEmpty() ? m_content.subspan(std::exchange(m_at, m_at + count), count) : ByteView();
    }

    quint32 number(std::size_t size)
    {
        quint32 value = 0;
        for (const Byte byte : take(size))
            value = value << 8 | byte;
        return value;
    }

    Byte byte() { return static_cast<Byte>(number(1)); }

    quint32 variableNumber()
    {
        quint32 value = 0;
        for (int size = 0; size < 4; ++size) {
            const Byte next = byte();
            value = value << 7 | low7(next);
            if (next < 0x80)
                return value;
        }
        refuse(Text::tr("A time or a length has more than four bytes."));
        return 0;
    }

private:
    ByteView m_content;
    std::size_t m_at;
    QString m_fault;
};

/// What says where a track ends.
enum class TrackEnd { StatedLength, EndOfTrackEvent };

/// `number` names the track in a refusal. Its events are taken from `eventsLeft`.
Result<MidiFile::Track> readSmfTrack(SmfCursor cursor, TrackEnd end, int number, int& eventsLeft);

} // namespace midihorst

#include "perform/smf_track.h"

#include "midi/stream_parser.h"

#include <QStringDecoder>

#include <algorithm>
#include <array>

namespace midihorst {
namespace {

/// The standard names no encoding.
QString trackName(ByteView bytes)
{
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    QString name = utf8(asChars(bytes));
    if (utf8.hasError())
        name = QString::fromLatin1(asChars(bytes));
    return name.remove(QChar(0)).simplified();
}

/// Time code, song position, clock and the like, which some recorders store bare. They are not music.
bool isRecordedSystemStatus(Byte status)
{
    constexpr std::array<Byte, 9> defined{0xF1, 0xF2, 0xF3, 0xF6, 0xF8, 0xFA, 0xFB, 0xFC, 0xFE};
    return std::ranges::find(defined, status) != defined.end();
}

class SmfTrackReader {
public:
    SmfTrackReader(SmfCursor cursor, TrackEnd end, int& eventsLeft)
        : m_cursor(std::move(cursor)), m_end(end), m_eventsLeft(eventsLeft)
    {
    }

    Result<MidiFile::Track> read(int number)
    {
        while (!m_ended && m_eventsLeft >= 0 && m_cursor.fault().isEmpty() && !isAtStatedEnd()) {
            m_track.endTick += m_cursor.variableNumber();
            readEvent();
        }
        if (m_eventsLeft < 0)
            return fail(Text::tr("The file has more than %1 events, which is more than Midihorst plays. Save "
                                 "a shorter part of it.")
                            .arg(maxMidiEvents));
        // Only a track that still arrives at its end mark was read in step.
        if (const MidiFile::BadDataBytes& badDataBytes = m_track.badDataBytes;
            badDataBytes.count > 0 && !m_ended)
            return damaged(
                number, badDataBytes.firstOffset,
                Text::tr("The message %1 has a data byte above 7F.").arg(toHex(badDataBytes.first)));
        if (!m_openSysEx.empty())
            m_cursor.refuse(Text::tr("A SysEx message has no end (F7)."));
        if (!m_cursor.fault().isEmpty())
            return damaged(number, m_cursor.offset(), m_cursor.fault());
        return std::move(m_track);
    }

private:
    static Result<MidiFile::Track> damaged(int number, std::size_t offset, const QString& cause)
    {
        return fail(Text::tr("Track %1 is damaged near byte %2. %3").arg(number).arg(offset).arg(cause));
    }

    [[nodiscard]] bool isAtStatedEnd() const
    {
        return m_end == TrackEnd::StatedLength && m_cursor.left() == 0;
    }

    void readEvent()
    {
        // By the standard, SysEx and meta events cancel running status. Some programs rely on the opposite.
        const Byte status = m_cursor.peek() < 0x80 && m_runningStatus ? *m_runningStatus : m_cursor.byte();
        if (status == smf::meta)
            readMeta();
        else if (status == sysExStart || status == sysExEnd)
            readSysEx(status);
        else if (isRecordedSystemStatus(status))
            m_cursor.take(midi::dataLengthOf(status));
        else if (status < 0x80 || status > sysExStart)
            m_cursor.refuse(Text::tr("No event begins with the byte %1.").arg(toHex(Bytes{status})));
        else
            readChannelMessage(status);
    }

    void readChannelMessage(Byte status)
    {
        m_runningStatus = status;
        midi::Message message{status};
        append(message, m_cursor.take(midi::dataLengthOf(status)));
        if (allSevenBit(ByteView(message).subspan(1)))
            add(std::move(message));
        else
            addOverflowing(std::move(message));
    }

    /// Too high a value means the highest. Too high a note, controller or program means none that exists.
    void addOverflowing(midi::Message message)
    {
        constexpr Byte highest = 0x7F;
        if (m_track.badDataBytes.count++ == 0) {
            m_track.badDataBytes.first = message;
            m_track.badDataBytes.firstOffset = m_cursor.offset() - (message.size() - 1);
        }
        constexpr Byte firstWithoutNumber = 0xD0; // Channel pressure, then pitch bend.
        if (message[0] < firstWithoutNumber && message[1] > highest)
            return;
        for (Byte& data : std::span(message).subspan(1))
            data = std::min(data, highest);
        add(std::move(message));
    }

    void readMeta()
    {
        const Byte type = m_cursor.byte();
        const bool lacksLength = type == smf::endOfTrack && isAtStatedEnd();
        const ByteView data = m_cursor.take(lacksLength ? 0 : m_cursor.variableNumber());
        if (type == smf::endOfTrack) {
            m_ended = true;
        } else if (type == smf::trackName && m_track.name.isEmpty()) {
            m_track.name = trackName(data);
        } else if (type == smf::tempo) {
            const int microseconds = data.size() < 3 ? 0 : data[0] << 16 | data[1] << 8 | data[2];
            if (microseconds == 0)
                m_cursor.refuse(Text::tr("A tempo change gives no tempo."));
            add(MidiFile::Tempo{microseconds});
        }
    }

    /// A message in several packets is sent whole, at the time of the last, so that nothing can split it.
    void readSysEx(Byte status)
    {
        const ByteView data = m_cursor.take(m_cursor.variableNumber());
        if (data.empty())
            return;
        const bool escapes = status == sysExEnd && m_openSysEx.empty();
        if (escapes && !midi::isSysEx(data))
            return addEscaped(data);
        if (status == sysExStart && !m_openSysEx.empty())
            return m_cursor.refuse(Text::tr("A SysEx message has no end (F7)."));
        // Some programs write the F0 a second time, within the data.
        if (status == sysExStart && !midi::isSysEx(data))
            m_openSysEx = {sysExStart};
        append(m_openSysEx, data);
        if (midi::isWholeSysEx(m_openSysEx))
            addSysEx(std::exchange(m_openSysEx, {}));
    }

    /// Piece by piece, so that the limit on events holds before memory is spent.
    void addEscaped(ByteView data)
    {
        midi::StreamParser parser;
        while (!data.empty() && m_eventsLeft >= 0) {
            const ByteView piece = data.first(std::min<std::size_t>(data.size(), 4096));
            data = data.subspan(piece.size());
            for (midi::Message& message : parser.feed(piece)) {
                if (!midi::isSysEx(message) || midi::isWholeSysEx(message))
                    add(std::move(message));
            }
        }
    }

    /// Librarians put a whole dump of several messages into one event.
    void addSysEx(ByteView messages)
    {
        while (!messages.empty() && m_eventsLeft >= 0 && m_cursor.fault().isEmpty()) {
            const auto end = std::ranges::find(messages, sysExEnd);
            if (!midi::isSysEx(messages) || !allSevenBit(ByteView(messages.begin() + 1, end)))
                m_cursor.refuse(Text::tr("A SysEx message has a data byte above 7F."));
            add(midi::Message(messages.begin(), end + 1));
            messages = {end + 1, messages.end()};
        }
    }

    void add(std::variant<midi::Message, MidiFile::Tempo> content)
    {
        if (--m_eventsLeft >= 0)
            m_track.events.push_back({m_track.endTick, std::move(content)});
    }

    SmfCursor m_cursor;
    TrackEnd m_end;
    int& m_eventsLeft;
    MidiFile::Track m_track;
    std::optional<Byte> m_runningStatus;
    midi::Message m_openSysEx;
    bool m_ended = false;
};

} // namespace

Result<MidiFile::Track> readSmfTrack(SmfCursor cursor, TrackEnd end, int number, int& eventsLeft)
{
    return SmfTrackReader(std::move(cursor), end, eventsLeft).read(number);
}

} // namespace midihorst

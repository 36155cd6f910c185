#include "base/files.h"
#include "base/foreign_files.h"
#include "perform/smf_track.h"

#include <algorithm>

namespace midihorst {
namespace {

/// Returns how many tracks it announces.
Result<int> readSmfHeader(SmfCursor& cursor, MidiFile& file)
{
    constexpr quint32 headerSize = 6;
    const quint32 size = cursor.number(4);
    const quint32 format = cursor.number(2);
    const int trackCount = static_cast<int>(cursor.number(2));
    const int division = static_cast<int>(cursor.number(2));
    cursor.take(size - std::min(size, headerSize));
    if (size < headerSize || !cursor.fault().isEmpty())
        return fail(Text::tr("The MIDI file's header is cut short."));
    if (format > 2)
        return fail(Text::tr("The MIDI file has format %1. Formats 0, 1 and 2 can be played.").arg(format));
    file.format = static_cast<MidiFile::Format>(format);

    const int frames = 0x100 - (division >> 8);
    const int ticksPerFrame = division & 0xFF;
    if (division > 0 && division < 0x8000)
        file.division = MidiFile::TicksPerQuarter{division};
    else if (ticksPerFrame > 0 && (frames == 24 || frames == 25 || frames == 29 || frames == 30))
        file.division = MidiFile::TicksPerSecond{(frames == 29 ? 30000.0 / 1001 : frames) * ticksPerFrame};
    else
        return fail(Text::tr("The MIDI file's header gives no usable time base."));
    return trackCount;
}

using SmfTracks = std::vector<MidiFile::Track>;

bool holdMessages(const SmfTracks& tracks)
{
    return std::ranges::any_of(tracks, &MidiFile::Track::hasMessages);
}

/// Goes from chunk to chunk, as the standard says.
Result<SmfTracks> tracksByLength(ByteView content, std::size_t from, int announced)
{
    SmfCursor cursor(content, from, content.size());
    SmfTracks tracks;
    int eventsLeft = maxMidiEvents;
    while (countOf(tracks) < announced) {
        const int number = countOf(tracks) + 1;
        const bool isTrack = std::ranges::equal(cursor.take(4), asBytes("MTrk"));
        const std::size_t begin = cursor.offset() + 4;
        cursor.take(cursor.number(4));
        if (!cursor.fault().isEmpty())
            return fail(
                Text::tr("The file is cut short: it ends at byte %1, before the end of track %2 of %3.")
                    .arg(content.size())
                    .arg(number)
                    .arg(announced));
        if (!isTrack)
            continue;
        auto track =
            readSmfTrack({content, begin, cursor.offset()}, TrackEnd::StatedLength, number, eventsLeft);
        if (!track)
            return fail(track.error());
        tracks.push_back(std::move(*track));
    }
    if (!holdMessages(tracks))
        return fail(Text::tr("The MIDI file holds nothing to play."));
    return tracks;
}

/// For programs that miscount or pad their tracks. Each must reach its end-of-track event before the next
/// "MTrk", so a file that is cut short does not pass.
std::optional<SmfTracks> tracksByMarks(ByteView content, std::size_t from, int announced)
{
    constexpr std::size_t chunkHeaderSize = 8;
    const auto markFrom = [&](std::size_t offset) {
        const qsizetype mark = asChars(content).indexOf("MTrk", static_cast<qsizetype>(offset));
        return mark < 0 ? content.size() : static_cast<std::size_t>(mark);
    };
    SmfTracks tracks;
    int eventsLeft = maxMidiEvents;
    for (std::size_t mark = markFrom(from); countOf(tracks) < announced;) {
        const std::size_t begin = std::min(mark + chunkHeaderSize, content.size());
        mark = markFrom(begin);
        auto track =
            readSmfTrack({content, begin, mark}, TrackEnd::EndOfTrackEvent, countOf(tracks) + 1, eventsLeft);
        if (!track)
            return std::nullopt;
        tracks.push_back(std::move(*track));
    }
    return holdMessages(tracks) ? std::optional(std::move(tracks)) : std::nullopt;
}

Result<MidiFile> readSmf(ByteView content)
{
    // A RIFF or MacBinary wrapper may come first.
    constexpr std::size_t longestWrapper = 512;
    const qsizetype start = asChars(content.first(std::min(content.size(), longestWrapper))).indexOf("MThd");
    if (start < 0) {
        if (const auto ours = refuseForeignFile(asChars(content), {}); !ours)
            return fail(ours.error());
        return fail(Text::tr("This is not a Standard MIDI File: it does not begin with \"MThd\"."));
    }
    SmfCursor cursor(content, start + 4, content.size());
    MidiFile file;
    const auto announced = readSmfHeader(cursor, file);
    if (!announced)
        return fail(announced.error());

    auto stated = tracksByLength(content, cursor.offset(), *announced);
    file.hasWrongLengths = !stated;
    auto tracks = stated ? std::move(*stated) : tracksByMarks(content, cursor.offset(), *announced);
    if (!tracks)
        return fail(stated.error());
    file.tracks = std::move(*tracks);
    return file;
}

} // namespace

bool MidiFile::Track::hasMessages() const
{
    return std::ranges::any_of(
        events, [](const Event& event) { return std::holds_alternative<midi::Message>(event.content); });
}

QStringList flawsOf(const MidiFile& file)
{
    QStringList flaws;
    if (file.hasWrongLengths)
        flaws << Text::tr("The file states a wrong length for a track. Midihorst plays each track up to its "
                          "end mark, but other programs may not.");
    int count = 0;
    for (const MidiFile::Track& track : file.tracks)
        count += track.badDataBytes.count;
    const auto first = std::ranges::find_if(
        file.tracks, [](const MidiFile::Track& track) { return track.badDataBytes.count > 0; });
    if (first != file.tracks.end())
        flaws << Text::tr(
                     "Messages with a data byte above 7F: %1. The first is %2 in track %3 at byte %4. Such a "
                     "value is played as 7F; such a note, controller or program is left out.")
                     .arg(count)
                     .arg(toHex(first->badDataBytes.first))
                     .arg(first - file.tracks.begin() + 1)
                     .arg(first->badDataBytes.firstOffset);
    return flaws;
}

Result<MidiFile> parseMidiFile(ByteView content, const QString& file)
{
    return readSmf(content).map_error([&](const Notice& error) { return Notice{error.cause, file}; });
}

Result<MidiFile> loadMidiFile(const QString& path)
{
    return readFile(path).and_then(
        [&](const QByteArray& content) { return parseMidiFile(asBytes(content), path); });
}

} // namespace midihorst

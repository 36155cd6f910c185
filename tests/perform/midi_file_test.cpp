#include "perform/midi_file.h"
#include "perform/sequencer.h"
#include "perform/smf_track.h"
#include "tests/support/fixtures.h"

#include <random>

namespace midihorst {
namespace {

using namespace std::chrono_literals;
using test::HasText;
using test::hex;
using test::must;

/// `division` and each track in hex.
Bytes smfOf(Byte format, const std::string& division, const std::vector<std::string>& tracks)
{
    Bytes file{'M', 'T', 'h', 'd', 0, 0, 0, 6, 0, format, 0, static_cast<Byte>(tracks.size())};
    append(file, hex(division));
    for (const std::string& track : tracks) {
        const Bytes data = hex(track);
        append(file, Bytes{'M', 'T', 'r', 'k', 0, 0, static_cast<Byte>(data.size() >> 8),
                           static_cast<Byte>(data.size())});
        append(file, data);
    }
    return file;
}

/// "milliseconds: message" for each message, then the length.
QString timetable(const Bytes& content, std::optional<int> track = {})
{
    const auto file = parseMidiFile(content, "loop.mid");
    if (!file)
        return file.error().text();
    const Phrase phrase = phraseOf(*file, track);
    QStringList lines;
    for (const TimedBurst& event : phrase.events) {
        for (const midi::Message& message : event.burst)
            lines << QString::number(event.at / 1ms) + ": " + toHex(message);
    }
    return (lines << QString::number(phrase.length / 1ms)).join(", ");
}

QString timetableOfTrack(const std::string& track)
{
    return timetable(smfOf(0, "00 60", {track}));
}

TEST(MidiFiles, RunningStatusAndTempoChanges)
{
    EXPECT_EQ(timetableOfTrack(
                  "00 90 3C 40  60 3C 00  00 FF 51 03 0F 42 40  81 40 3E 40  00 C0 05  30 06  30 FF 2F 00"),
              "0: 90 3C 40, 500: 90 3C 00, 2500: 90 3E 40, 2500: C0 05, 3000: C0 06, 3500");
}

TEST(MidiFiles, SimultaneousTracksShareTempoAndLength)
{
    const Bytes file =
        smfOf(1, "00 60",
              {"00 FF 51 03 03 D0 90  83 00 FF 2F 00", "00 FF 03 04 42 E4 73 73  60 C0 01", "30 C1 02"});
    EXPECT_EQ(timetable(file), "125: C1 02, 250: C0 01, 1000");
    EXPECT_EQ(timetable(file, 1), "250: C0 01, 1000");
    EXPECT_EQ(must(parseMidiFile(file, {})).tracks[1].name, "Bäss");
}

TEST(MidiFiles, IndependentTracksFollowEachOtherAtTheirOwnTempo)
{
    const Bytes file =
        smfOf(2, "00 60", {"00 FF 51 03 03 D0 90  00 C0 01  60 FF 2F 00", "60 C0 02  60 FF 2F 00"});
    EXPECT_EQ(timetable(file), "0: C0 01, 750: C0 02, 1250");
    EXPECT_EQ(timetable(file, 1), "500: C0 02, 1000");
}

TEST(MidiFiles, FrameTimeIgnoresTempo)
{
    EXPECT_EQ(timetable(smfOf(0, "E7 28", {"00 FF 51 03 03 D0 90  64 C0 01"})), "100: C0 01, 100");
}

TEST(MidiFiles, SysExWholeInPacketsAndEscaped)
{
    EXPECT_EQ(timetableOfTrack("00 F0 03 7D 01 F7  00 F0 02 7D 02  60 F7 02 03 F7  00 F7 02 F3 01"),
              "0: F0 7D 01 F7, 500: F0 7D 02 03 F7, 500: F3 01, 500");
}

TEST(MidiFiles, ASavedWebPageIsNamedAsSuch)
{
    const auto read = parseMidiFile(asBytes("<!DOCTYPE html><html></html>"), "song.mid");
    ASSERT_FALSE(read);
    EXPECT_TRUE(read.error().cause.startsWith("This is a web page."));
}

TEST(MidiFiles, WrappersAndForeignChunksAreSkipped)
{
    Bytes file = smfOf(0, "00 60", {"00 C0 01"});
    const Bytes foreign{'X', 'F', 'I', 'H', 0, 0, 0, 1, 0x99};
    file.insert(file.begin() + 14, foreign.begin(), foreign.end());
    const ByteView wrapper = asBytes("RIFF....RMIDdata....");
    file.insert(file.begin(), wrapper.begin(), wrapper.end());
    file.push_back(0x1A);
    EXPECT_EQ(timetable(file), "0: C0 01, 0");
}

TEST(MidiFiles, HarmlessOdditiesOfOtherProgramsPlay)
{
    for (const char* track : {"00 C0 01  60 02  00 FF 2F", "00 C0 01  30 F8  00 F2 10 00  00 FE  30 02",
                              "00 F0 00  00 C0 01  00 F7 00  60 02"})
        EXPECT_EQ(timetableOfTrack(track), "0: C0 01, 500: C0 02, 500") << track;
    EXPECT_EQ(timetableOfTrack("00 F0 07 7D 01 F7 F0 7D 02 F7"), "0: F0 7D 01 F7, 0: F0 7D 02 F7, 0");
}

TEST(MidiFiles, WholeTracksAreFoundDespiteWrongLengthsOrPadding)
{
    const Bytes sound = smfOf(1, "00 60", {"00 C0 01 00 FF 2F 00", "60 C1 02 00 FF 2F 00"});
    EXPECT_FALSE(must(parseMidiFile(sound, {})).hasWrongLengths);
    const auto changed = [&](std::size_t at, Byte length) {
        Bytes file = sound;
        file[at] = length;
        return file;
    };
    Bytes padded = sound;
    padded.insert(padded.begin() + 29, 0);
    for (const Bytes& file :
         {changed(21, 0), changed(21, 3), changed(21, 9), changed(36, 5), changed(36, 200), padded}) {
        EXPECT_EQ(timetable(file), "0: C0 01, 500: C1 02, 500");
        EXPECT_TRUE(must(parseMidiFile(file, {})).hasWrongLengths);
    }
}

TEST(MidiFiles, TooHighAValueIsTheHighestAndTooHighANumberIsLeftOut)
{
    const Bytes file =
        smfOf(0, "00 60", {"00 B0 07 FF  00 90 3C 80  00 C0 80  00 90 C8 40  00 E0 00 80  60 FF 2F 00"});
    EXPECT_EQ(timetable(file), "0: B0 07 7F, 0: 90 3C 7F, 0: E0 00 7F, 500");
    const QStringList flaws = flawsOf(must(parseMidiFile(file, {})));
    ASSERT_EQ(flaws.size(), 1);
    EXPECT_TRUE(flaws[0].startsWith("Messages with a data byte above 7F: 5."));
    EXPECT_THAT(flaws[0], HasText("B0 07 FF in track 1 at byte 24"));
}

TEST(MidiFiles, TooManyEventsAreNoDamage)
{
    const Bytes track = hex("00 C0 01  00 02  00 03  00 FF 2F 00");
    int eventsLeft = 2;
    const auto read = readSmfTrack({track, 0, track.size()}, TrackEnd::StatedLength, 1, eventsLeft);
    ASSERT_FALSE(read);
    EXPECT_TRUE(read.error().cause.startsWith("The file has more than 2000000 events"));
}

TEST(MidiFiles, DamageIsNamedWithItsPlace)
{
    EXPECT_EQ(timetableOfTrack("00 3C 40"),
              "loop.mid: Track 1 is damaged near byte 24. No event begins with the byte 3C.");
    for (const auto& [track, cause] :
         std::map<std::string, const char*>{{"00 90 3C", "middle of an event"},
                                            {"00 90 3C 90", "90 3C 90 has a data byte above 7F"},
                                            {"80 80 80 80 00 C0 01", "more than four bytes"},
                                            {"00 F0 02 7D 01", "no end (F7)"},
                                            {"00 F0 03 7D 81 F7", "above 7F"},
                                            {"00 F0 04 7D F7 01 F7", "above 7F"},
                                            {"00 F0 03 7D F7 F7", "above 7F"},
                                            {"00 F0 7F 7D", "middle of an event"},
                                            {"00 FF 51 03 00 00 00", "no tempo"},
                                            {"00 F4", "the byte F4"},
                                            {"00 FF 2F 00", "nothing to play"}})
        EXPECT_THAT(timetableOfTrack(track), HasText(cause));
    EXPECT_THAT(timetable(hex("F0 7D F7")), HasText("not a Standard MIDI File"));
    EXPECT_THAT(timetable(smfOf(3, "00 60", {"00 C0 01"})), HasText("format 3"));
    EXPECT_THAT(timetable(smfOf(0, "00 00", {"00 C0 01"})), HasText("time base"));
}

TEST(MidiFiles, AFileCutAnywhereIsRefused)
{
    const Bytes whole = smfOf(1, "00 60", {"00 C0 01 00 FF 2F 00", "00 C1 01 00 FF 2F 00"});
    for (std::size_t size = 4; size < whole.size(); ++size)
        EXPECT_THAT(timetable({whole.data(), whole.data() + size}), HasText("cut short")) << size;
}

TEST(MidiFiles, WrittenAsTheStandardSays)
{
    const Phrase phrase{{{0s, {hex("B0 15 40")}}, {500ms, {hex("F0 7D F7"), hex("F8")}}}, 1s};
    EXPECT_EQ(toMidiFile(phrase, "A"), smfOf(0, "03 C0",
                                             {"00 FF 03 01 41  00 FF 51 03 07 A1 20  00 B0 15 40  87 40 F0 "
                                              "02 7D F7  00 F7 01 F8  87 40 FF 2F 00"}));
}

TEST(MidiFiles, TenMinutesOfOddTemposArriveOnTime)
{
    // Each beat has its own tempo and is cut in seven, so no tick is a whole number of nanoseconds.
    std::mt19937 random(3);
    MidiFile file{.division = MidiFile::TicksPerQuarter{7}, .tracks = {{}}};
    MidiFile::Track& track = file.tracks[0];
    Duration expected{};
    while (expected < 10min) {
        const int tempo = 300000 + static_cast<int>(random() % 400000);
        track.events.push_back({track.endTick, MidiFile::Tempo{tempo}});
        for (int tick = 0; tick < 7; ++tick)
            track.events.push_back({track.endTick++, hex("F8")});
        expected += std::chrono::microseconds(tempo);
    }
    Sequencer sequencer;
    sequencer.load(phraseOf(file));
    sequencer.play({});
    Instant last;
    while (const auto due = sequencer.deadline())
        sequencer.poll((last = *due) + 3ms);
    EXPECT_LT(std::chrono::abs(last - Instant(expected)), 1us);
}

} // namespace
} // namespace midihorst

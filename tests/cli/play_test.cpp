#include "midi/rtmidi_system.h"
#include "midi/stream_parser.h"
#include "perform/midi_file.h"
#include "tests/cli/cli_fixture.h"
#include "tests/support/jack_server.h"
#include "tests/support/patience.h"

#include <csignal>

namespace midihorst::test {
namespace {

class MidiFileCommands : public CliFixture {
protected:
    /// Format 1: an empty track, then "Lead" with a note that is never ended. `wait` is the track's last
    /// delta.
    [[nodiscard]] QString phraseFile(const std::string& wait) const
    {
        return fileWith("loop.mid",
                        asChars(hex("4D546864 00000006 0001 0002 0060  4D54726B 00000004 00FF2F00  4D54726B "
                                    "00000014 00FF03044C656164 00C005 01903C64" +
                                    wait + "FF2F00"))
                            .toByteArray());
    }
};

TEST_F(MidiFileCommands, ATransferIsPacedAndReadsBack)
{
    for (const char* name : {"slot.mid", "slot.syx"})
        ASSERT_THAT(runCli({"convert", examples, "--device", "2", "--slot", "3", "-o", path(name)}),
                    Succeeds("Wrote"));
    const Phrase phrase = phraseOf(must(loadMidiFile(path("slot.mid"))));
    midi::Burst blocks;
    for (const TimedBurst& event : phrase.events) {
        blocks.insert(blocks.end(), event.burst.begin(), event.burst.end());
        EXPECT_EQ(event.at, countOf(blocks) * std::chrono::microseconds(62500));
    }
    EXPECT_EQ(blocks, midi::splitMessages(asBytes(must(readFile(path("slot.syx"))))));

    ASSERT_THAT(runCli({"convert", path("slot.mid"), "-o", path("back.mhp")}), Succeeds("Wrote"));
    ASSERT_THAT(runCli({"convert", path("slot.syx"), "-o", path("same.mhp")}), Succeeds("Wrote"));
    EXPECT_EQ(must(readFile(path("back.mhp"))), must(readFile(path("same.mhp"))));
}

TEST_F(MidiFileCommands, BadFilesAndTracksAreNamedBeforeAnyPortIsOpened)
{
    const QString cut = fileWith("cut.mid", must(readFile(phraseFile("80 00"))).chopped(3));
    EXPECT_THAT(runCli({"play", cut, "--out", "Synth"}), Fails("cut.mid: error: The file is cut short"));
    EXPECT_EQ(runCli({"check", cut}).status, 1);
    EXPECT_THAT(runCli({"check", phraseFile("80 00")}), Succeeds("OK"));
    EXPECT_THAT(runCli({"play", phraseFile("80 00"), "--out", "Synth", "--track", "1"}),
                Fails("Choose from: 2 (Lead)."));
}

class PlayingOverJack : public MidiFileCommands {
protected:
    void SetUp() override
    {
        if (!JackServer::isSupported())
            GTEST_SKIP() << "RtMidi has no JACK on this platform.";
        m_server = std::make_unique<JackServer>();
        synth = must(
            midi::RtMidiSystem(midi::Api::Jack).createInput("Synth", [this](const midi::Message& message) {
                m_heard.push(message);
            }));
    }

    QString heard(int count)
    {
        QStringList messages;
        while (messages.size() < count)
            messages << toHex(nextFrom(m_heard));
        return messages.join(", ");
    }

    void TearDown() override { synth.reset(); }

    std::unique_ptr<midi::Input> synth;

private:
    std::unique_ptr<JackServer> m_server;
    BlockingQueue<midi::Message> m_heard;
};

TEST_F(PlayingOverJack, ItPlaysToTheEndOnTheChosenChannel)
{
    EXPECT_THAT(runCli({"play", phraseFile("80 01"), "--api", "jack", "--out", "Synth", "--channel", "3"}),
                Succeeds("Playing"));
    EXPECT_EQ(heard(5), "C2 05, 92 3C 64, 82 3C 00, B2 40 00, E2 00 40");
}

TEST_F(PlayingOverJack, AnInterruptLeavesNoNoteHanging)
{
    RunningCli player({"play", phraseFile("FF 7F"), "--api", "jack", "--out", "Synth", "--loop"});
    EXPECT_EQ(heard(2), "C0 05, 90 3C 64");
    EXPECT_THAT(player.interrupt(), Succeeds("Playing"));
    EXPECT_EQ(heard(3), "80 3C 00, B0 40 00, E0 00 40");
}

#ifdef Q_OS_UNIX
TEST_F(PlayingOverJack, ClosingTheTerminalLeavesNoNoteHanging)
{
    // The player would inherit it from tests that run under nohup.
    const auto before = std::signal(SIGHUP, SIG_DFL);
    RunningCli player({"play", phraseFile("FF 7F"), "--api", "jack", "--out", "Synth"});
    std::signal(SIGHUP, before);
    EXPECT_EQ(heard(2), "C0 05, 90 3C 64");
    ::kill(static_cast<pid_t>(player.processId()), SIGHUP);
    EXPECT_THAT(player.finish(), Succeeds("Playing"));
    EXPECT_EQ(heard(3), "80 3C 00, B0 40 00, E0 00 40");
}
#endif

TEST_F(PlayingOverJack, AWrongTrackLengthPlaysWithAWarningAndFailsTheCheck)
{
    QByteArray content = must(readFile(phraseFile("80 01")));
    content[33] = 0x40;
    const QString odd = fileWith("odd.mid", content);
    const CliResult played = runCli({"play", odd, "--api", "jack", "--out", "Synth"});
    EXPECT_EQ(played.status, 0);
    EXPECT_THAT(played.err, HasText("odd.mid: warning: The file states a wrong length"));
    EXPECT_EQ(heard(2), "C0 05, 90 3C 64");
    EXPECT_EQ(runCli({"check", odd}).status, 1);
}

TEST_F(PlayingOverJack, ALoopEndsWhenItsPortGoesAway)
{
    RunningCli player({"play", phraseFile("80 10"), "--api", "jack", "--out", "Synth", "--loop"});
    EXPECT_EQ(heard(7).count("90 3C 64"), 2);
    synth.reset();
    const CliResult result = player.finish();
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.err, HasText("gone away"));
}

} // namespace
} // namespace midihorst::test

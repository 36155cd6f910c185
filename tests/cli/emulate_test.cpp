#include "midi/rtmidi_system.h"
#include "tests/cli/cli_fixture.h"
#include "tests/support/jack_server.h"
#include "tests/support/patience.h"

#include <numeric>

namespace midihorst::test {
namespace {

/// A Matrix-1000 patch: 134 values as nibbles, low first, and their sum.
midi::Message matrixPatch(std::string_view header, const Bytes& values)
{
    midi::Message message = hex(header);
    for (const Byte value : values)
        message.insert(message.end(), {static_cast<Byte>(value & 0x0F), static_cast<Byte>(value >> 4)});
    message.insert(message.end(),
                   {static_cast<Byte>(std::accumulate(values.begin(), values.end(), 0) & 0x7F), 0xF7});
    return message;
}

#ifdef Q_OS_WIN
using EmulateOnWindows = CliFixture;

TEST_F(EmulateOnWindows, StartsWithoutPortsAndSaysHowToGetThem)
{
    RunningCli emulator({"emulate", "--memory", path("memory.bin")});
    emulator.waitForOutput("The virtual controller is ready. ");
    EXPECT_THAT(emulator.interrupt().err, HasText("Install a loopback driver"));
}
#endif

class EmulatePlays : public CliFixture {
protected:
    void SetUp() override
    {
        if (!JackServer::isSupported())
            GTEST_SKIP() << "RtMidi has no JACK on this platform.";
        server = std::make_unique<JackServer>();
    }

    RunningCli emulate(const QString& flags)
    {
        RunningCli emulator(QStringList{"emulate", "--api", "jack", "--memory", memory} + flags.split(' '));
        emulator.waitForOutput("ready");
        return emulator;
    }

    const QString memory = path("memory.bin");
    std::unique_ptr<JackServer> server;
    midi::RtMidiSystem system{midi::Api::Jack};
    BlockingQueue<midi::Message> heard;
};

TEST_F(EmulatePlays, AKnobEditsTheBufferOfAMatrix1000)
{
    ASSERT_THAT(runCli({"send", examples, "--virtual", "--memory", memory, "--device", "2", "--slot", "3"}),
                Succeeds("acknowledged"));
    const auto synthIn =
        must(system.createInput("Matrix in", [&](const midi::Message& message) { heard.push(message); }));
    const auto synthOut = must(system.createOutput("Matrix out"));
    // One port for replies and knobs keeps them in order.
    RunningCli emulator = emulate("--slot 3 --module 1.1 --synth-out Matrix --synth-in Matrix --knobs Matrix "
                                  "--knob-cc 16 --knob-mode rel2");
    emulator.waitForOutput("Slot 3 (OBERHEIM MATRIX1000) > Bank 1 > Module 1 (Filter)");
    ASSERT_EQ(nextFrom(heard), hex("F0 10 06 04 04 00 F7"));

    Bytes patch(134);
    std::iota(patch.begin(), patch.end(), Byte{10});
    must(synthOut->send({matrixPatch("F0 10 06 01 00", patch), hex("B5 11 45")}));
    patch[26] = 36 + 5;
    EXPECT_EQ(nextFrom(heard), matrixPatch("F0 10 06 0D 00", patch));

    must(synthOut->send({hex("B0 10 3F")}));
    EXPECT_EQ(nextFrom(heard), hex("F0 10 06 06 15 28 F7"));
    EXPECT_THAT(emulator.interrupt(), Succeeds("ready"));
}

TEST_F(EmulatePlays, ARequestThatTimesOutIsPrinted)
{
    const QString file =
        fileWith("mute.mhp", "<midihorst type='export' version='1'><device name1='Mute'>"
                             "<dump message='F0 7D 01 F7' timeout='0' reply-header='3' length='2'/>"
                             "<dump kind='message' message='F0 7D 02 F7' timeout='0'/>"
                             "</device></midihorst>");
    ASSERT_EQ(runCli({"send", file, "--virtual", "--memory", memory, "--slot", "1"}).status, 0);
    const auto synth =
        must(system.createInput("Synth", [&](const midi::Message& message) { heard.push(message); }));
    RunningCli emulator = emulate("--slot 1 --synth-out Synth");
    EXPECT_EQ(nextFrom(heard), hex("F0 7D 01 F7"));
    EXPECT_EQ(nextFrom(heard), hex("F0 7D 02 F7"));
    EXPECT_THAT(emulator.interrupt().err, HasText("timed out. The display reads: Timeout: no reply"));
}

TEST_F(EmulatePlays, ATransferIsPlayedAtOnceAndTheKeyboardIsMerged)
{
    const auto synth =
        must(system.createInput("Synth", [&](const midi::Message& message) { heard.push(message); }));
    const auto knobs = must(system.createOutput("Knobs"));
    const auto keys = must(system.createOutput("Keys"));
    RunningCli emulator =
        emulate("--slot 1 --module 1.1 --synth-out Synth --keyboard Keys --knobs Knobs --knob-cc 0");
    ASSERT_THAT(runCli({"send", examples, "--api", "jack", "--device", "2", "--slot", "1", "--out",
                        "emulator", "--in", "emulator", "--timeout", "5000"}),
                Succeeds("acknowledged"));
    ASSERT_EQ(nextFrom(heard), hex("F0 10 06 04 04 00 F7"));
    must(knobs->send({hex("BF 00 7F")}));
    EXPECT_EQ(nextFrom(heard), hex("F0 10 06 06 15 7F F7"));
    must(keys->send({hex("90 3C 40")}));
    EXPECT_EQ(nextFrom(heard), hex("90 3C 40"));
    EXPECT_THAT(emulator.interrupt().err, HasText("Slot 1 is empty"));
    EXPECT_EQ(nextFrom(heard), hex("80 3C 00"));
}

TEST_F(EmulatePlays, AKeyboardThatIsPluggedBackAtOncePlaysOn)
{
    const auto synth =
        must(system.createInput("Synth", [&](const midi::Message& message) { heard.push(message); }));
    auto keys = must(system.createOutput("Keys"));
    RunningCli emulator = emulate("--synth-out Synth --keyboard Keys");
    must(keys->send({hex("90 3C 40")}));
    EXPECT_EQ(nextFrom(heard), hex("90 3C 40"));
    keys.reset();
    keys = must(system.createOutput("Keys"));
    EXPECT_EQ(nextFrom(heard), hex("80 3C 00"));

    std::optional<midi::Message> passed;
    for (const Instant deadline = Clock::now() + patience; !passed && Clock::now() < deadline;) {
        must(keys->send({hex("C0 05")}));
        passed = heard.pop(Clock::now() + Milliseconds(50));
    }
    EXPECT_EQ(passed, hex("C0 05"));
    const CliResult result = emulator.interrupt();
    EXPECT_THAT(result.err, HasText("\"Keys"));
    EXPECT_THAT(result.err, HasText("All MIDI ports are connected."));
}

TEST_F(EmulatePlays, AOneWaySendStopsWhenItsPortGoesAway)
{
    auto unit = must(system.createInput("Unit", [&](const midi::Message& message) { heard.push(message); }));
    // Left to run, the blocks would outlast the test's patience.
    RunningCli sender({"send", examples, "--api", "jack", "--device", "2", "--slot", "1", "--out", "Unit",
                       "--one-way", "--timeout", "5000"});
    nextFrom(heard);
    unit.reset();
    unit = must(system.createInput("Unit", [](const midi::Message&) {}));
    const CliResult result = sender.finish();
    EXPECT_EQ(result.status, 1) << result;
    EXPECT_THAT(result.err, HasText("was unplugged"));
}

TEST_F(EmulatePlays, ItWarnsOfAMissingPortAndEndsWithItsMidiSystem)
{
    RunningCli emulator = emulate("--synth-out Nowhere");
    server->stop();
    const CliResult result = emulator.finish();
    EXPECT_EQ(result.status, 1) << result;
    EXPECT_THAT(result.err, HasText("warning: There is no MIDI output \"Nowhere\""));
    EXPECT_THAT(result.err, HasText("error: The MIDI system has gone away."));
}

TEST(EmulateUsage, NonsenseIsRefused)
{
    for (const QString flags :
         {"--module 1.1", "--slot 1 --module 5.1", "--slot 1 --module 1.17", "--slot 1 --module 3",
          "--knob-cc 1", "--knobs K --knob-cc 113", "--knobs K --knob-cc 1 --knob-mode incdec"})
        EXPECT_EQ(runCli(QStringList{"emulate"} + flags.split(' ')).status, 2) << flags.toStdString();
}

} // namespace
} // namespace midihorst::test

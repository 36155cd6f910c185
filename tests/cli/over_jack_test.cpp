#include "midi/rtmidi_system.h"
#include "tests/cli/cli_fixture.h"
#include "tests/support/jack_server.h"
#include "tests/support/patience.h"

namespace midihorst::test {
namespace {

/// Separate processes that talk through real RtMidi ports.
class OverJack : public CliFixture {
protected:
    void SetUp() override
    {
        if (!JackServer::isSupported())
            GTEST_SKIP() << "RtMidi has no JACK on this platform.";
        server = std::make_unique<JackServer>();
    }

    RunningCli emulate(const QStringList& more = {})
    {
        RunningCli emulator(QStringList{"emulate", "--api", "jack", "--memory", memory} + more);
        emulator.waitForOutput("ready");
        return emulator;
    }

    QStringList sendWith(const QString& flags)
    {
        return QStringList{"send", examples, "--api", "jack"} + flags.split(' ');
    }

    const QString memory = path("memory.bin");
    std::unique_ptr<JackServer> server;
};

/// Like a port of a loopback driver: what goes into its output comes out of its input.
struct Loopback {
    Loopback(midi::RtMidiSystem& system, const QString& name)
        : back(must(system.createOutput(name + " back"))),
          there(must(system.createInput(name + " there", [this](const midi::Message& message) {
              std::ignore = back->send({message});
          })))
    {
    }

    std::unique_ptr<midi::Output> back;
    std::unique_ptr<midi::Input> there;
};

TEST_F(OverJack, TheEmulatorTakesATransferOnPortsThatExist)
{
    midi::RtMidiSystem system(midi::Api::Jack);
    const Loopback first(system, "LoopA");
    const Loopback second(system, "LoopB");
    RunningCli emulator = emulate({"--in", "LoopA", "--out", "LoopB"});
    EXPECT_FALSE(system.find(midi::Direction::Out, "emulator"));
    EXPECT_THAT(runCli(sendWith("--device 2 --slot 3 --out LoopA --in LoopB --timeout 5000")),
                Succeeds("acknowledged"));
    EXPECT_THAT(emulator.interrupt(), Succeeds(R"(listens on "LoopA" and answers on "LoopB")"));
    EXPECT_TRUE(holdsExample(memory, 3, 2));
}

TEST_F(OverJack, SendFillsTheEmulatorsMemoryWhichOutlivesIt)
{
    for (const QString choice : {"--device 2 --slot 3", "--device 3 --slot 16"}) {
        RunningCli emulator = emulate();
        EXPECT_THAT(runCli(sendWith(choice + " --out emulator --in emulator --timeout 5000")),
                    Succeeds("acknowledged"));
        EXPECT_THAT(emulator.interrupt(), Succeeds("ready"));
    }
    EXPECT_TRUE(holdsExample(memory, 3, 2));
    EXPECT_TRUE(holdsExample(memory, 16, 3));

    const QString direct = path("direct.bin");
    ASSERT_THAT(
        runCli({"send", examples, "--virtual", "--memory", direct, "--device", "2,3", "--slot", "3,16"}),
        Succeeds("acknowledged"));
    EXPECT_TRUE(must(readFile(memory)) == must(readFile(direct)));
}

TEST_F(OverJack, SendTakesTheUsersOwnPortName)
{
    const RunningCli emulator = emulate();
    ASSERT_THAT(runCli({"ports", "--api", "jack", "--name", "Box", "--out", "emulator", "--in", "emulator"}),
                Succeeds("Midihorst emulator in"));
    EXPECT_THAT(runCli(sendWith("--slot 4 --out box --in box --timeout 5000")), Succeeds("acknowledged"));
    EXPECT_TRUE(holdsExample(memory, 4, 1));
    EXPECT_THAT(runCli({"ports", "--forget", "Box"}), Succeeds("Forgot"));
}

TEST_F(OverJack, OneWayDeliversTheLastBlockToo)
{
    const RunningCli emulator = emulate();
    BlockingQueue<midi::Message> replies;
    const auto input =
        must(midi::RtMidiSystem(midi::Api::Jack).connectInput("emulator", [&](const midi::Message& reply) {
            replies.push(reply);
        }));
    ASSERT_THAT(runCli(sendWith("--slot 1 --out emulator --one-way --timeout 3")),
                Succeeds("424 blocks, one-way"));
    for (int block = 0; block < 424; ++block)
        ASSERT_EQ(nextFrom(replies).at(2), 0);
    EXPECT_TRUE(holdsExample(memory, 1, 1));
}

TEST_F(OverJack, PortsListsTheEmulatorWhileItRuns)
{
    EXPECT_THAT(runCli({"ports", "--api", "jack"}),
                Succeeds("Outputs (--out):\n  (none)\nInputs (--in):\n  (none)\n"));
    const RunningCli emulator = emulate();
    EXPECT_THAT(
        runCli({"ports", "--api", "JACK"}),
        Succeeds(
            "Outputs (--out):\n  Midihorst emulator in:in\nInputs (--in):\n  Midihorst emulator out:out\n"));
    EXPECT_THAT(runCli(sendWith("--slot 1 --out UM-ONE --in emulator")),
                Fails("Choose from: \"Midihorst emulator"));
}

TEST_F(OverJack, ARefusalReachesTheUser)
{
    const RunningCli emulator = emulate({"--profile", profileWith(R"(<protocol major="2"/>)")});
    EXPECT_THAT(runCli(sendWith("--slot 1 --out emulator --in emulator --timeout 5000")), Fails("(code 4)"));
    EXPECT_EQ(must(readFile(memory)).count('\xFF'), 768 * 1024);
}

TEST_F(OverJack, AControllerThatDoesNotAnswerIsGivenUp)
{
    const RunningCli emulator = emulate({"--profile", profileWith(R"(<protocol receiver="1"/>)")});
    EXPECT_THAT(runCli(sendWith("--slot 1 --out emulator --in emulator --timeout 10")), Fails("no reply"));
}

TEST_F(OverJack, AnInterruptCancelsTheTransfer)
{
    midi::RtMidiSystem system(midi::Api::Jack);
    BlockingQueue<midi::Message> blocks;
    const auto input =
        must(system.createInput("Unit", [&](const midi::Message& block) { blocks.push(block); }));
    RunningCli sender(sendWith("--slot 7 --out Unit --one-way --timeout 60000"));
    nextFrom(blocks);
    EXPECT_THAT(sender.interrupt(), Fails("Slot 7 is incomplete"));
}

TEST_F(OverJack, AServerThatEndsMidwayFailsTheTransfer)
{
    midi::RtMidiSystem system(midi::Api::Jack);
    BlockingQueue<midi::Message> blocks;
    const auto input =
        must(system.createInput("Unit in", [&](const midi::Message& block) { blocks.push(block); }));
    const auto output = must(system.createOutput("Unit out"));
    RunningCli sender(sendWith("--slot 1 --out Unit --in Unit --timeout 1000"));
    nextFrom(blocks);
    server->stop();
    EXPECT_THAT(sender.finish(), Fails("No JACK server is running."));
}

} // namespace
} // namespace midihorst::test

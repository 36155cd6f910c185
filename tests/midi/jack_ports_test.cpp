#include "midi/connection.h"
#include "midi/rtmidi_system.h"
#include "tests/support/fixtures.h"
#include "tests/support/jack_server.h"
#include "tests/support/patience.h"

#include <QScopeGuard>

#include <csignal>

namespace midihorst::test {
namespace {

class JackPorts : public testing::Test {
protected:
    void SetUp() override
    {
        if (!JackServer::isSupported())
            GTEST_SKIP() << "RtMidi has no JACK on this platform.";
        server = std::make_unique<JackServer>();
    }

    midi::Receiver collect()
    {
        return [this](const midi::Message& message) { arrived.push(message); };
    }

    std::unique_ptr<JackServer> server;
    midi::RtMidiSystem system{midi::Api::Jack};
    BlockingQueue<midi::Message> arrived;
};

TEST_F(JackPorts, CarryEveryKindOfMessageUpToTheLastBeforeClosing)
{
    const auto input = must(system.createInput("Synth", collect()));
    const midi::Burst burst{hex("B0 15 40"), hex("F8"), hex("F0 10 06 06 15 40 F7"), hex("C0 05")};
    must(must(system.connectOutput("synth"))->send(burst));
    for (const midi::Message& message : burst)
        EXPECT_EQ(nextFrom(arrived), message);
}

TEST_F(JackPorts, LiftClockOutOfASysEx)
{
    const auto output = must(system.createOutput("Synth"));
    const auto input = must(system.connectInput("synth", collect()));
    must(output->send({hex("F0 54 00 F8 2A F7")}));
    EXPECT_EQ(nextFrom(arrived), hex("F8"));
    EXPECT_EQ(nextFrom(arrived), hex("F0 54 00 2A F7"));
}

TEST_F(JackPorts, AreListedWhileTheyExistAndWithoutOurConnections)
{
    auto input = must(system.createInput("Synth", collect()));
    const auto output = must(system.connectOutput("synth"));
    const auto listed = must(system.list(midi::Direction::Out));
    ASSERT_EQ(listed.size(), 1U);
    EXPECT_EQ(listed[0].name, "Synth:in");
    EXPECT_TRUE(must(system.list(midi::Direction::In)).empty());

    input.reset();
    const auto reopened = system.openOutput(listed[0]);
    ASSERT_FALSE(reopened);
    EXPECT_THAT(reopened.error().cause, HasText("was unplugged"));
}

TEST_F(JackPorts, RefuseAMessageThatJackWouldDrop)
{
    Bytes huge(20000);
    huge.front() = sysExStart;
    huge.back() = sysExEnd;
    const auto sent = must(system.createOutput("Synth"))->send({huge});
    ASSERT_FALSE(sent);
    EXPECT_THAT(sent.error().cause, HasText("too long for JACK"));
}

TEST_F(JackPorts, ThatReturnUnderTheirNameAreConnectedAgain)
{
    auto synth = must(system.createInput("Synth", collect()));
    auto keys = must(system.createOutput("Keys"));
    const auto ours = std::make_shared<midi::RtMidiSystem>(midi::Api::Jack);
    const auto ignore = [](const QString&) {};
    midi::Connection output(ours, "Synth", {}, ignore);
    midi::Connection input(ours, "Keys", collect(), ignore);
    for (Byte round = 0; round < 3; ++round) {
        output.refresh();
        input.refresh();
        output.send({{0xC0, round}});
        EXPECT_EQ(nextFrom(arrived), (midi::Message{0xC0, round}));
        must(keys->send({{0xC1, round}}));
        EXPECT_EQ(nextFrom(arrived), (midi::Message{0xC1, round}));
        synth.reset();
        synth = must(system.createInput("Synth", collect()));
        keys.reset();
        keys = must(system.createOutput("Keys"));
    }
}

TEST_F(JackPorts, ThatWentAwayAreNoticedUnaskedAndRefuseToSend)
{
    auto synth = must(system.createInput("Synth", collect()));
    const auto output = must(system.connectOutput("Synth"));
    BlockingQueue<bool> changes;
    const auto subscription = system.observe([&] { changes.push(true); });
    synth.reset();
    while (output->checkConnected())
        nextFrom(changes);
    const auto sent = output->send({hex("C0 01")});
    ASSERT_FALSE(sent);
    EXPECT_THAT(sent.error().cause, HasText("was unplugged"));
}

#ifdef Q_OS_UNIX
TEST_F(JackPorts, SayWhenTheServerIsFrozenAndWorkOnceItIsNot)
{
    const auto synth = must(system.createInput("Synth", collect()));
    const auto output = must(system.connectOutput("Synth"));
    BlockingQueue<bool> changes;
    const auto subscription = system.observe([&] { changes.push(true); });
    const auto process = static_cast<pid_t>(server->processId());
    kill(process, SIGSTOP);
    auto thaw = qScopeGuard([process] { kill(process, SIGCONT); });
    while (output->checkConnected())
        nextFrom(changes);
    const auto causeOf = [](const auto& result) { return result ? QString() : result.error().cause; };
    EXPECT_THAT(causeOf(output->send({hex("C0 01")})), HasText("does not respond"));
    EXPECT_THAT(causeOf(synth->checkConnected()), HasText("does not respond"));
    EXPECT_THAT(causeOf(system.list(midi::Direction::In)), HasText("does not respond"));
    EXPECT_THAT(causeOf(system.createOutput("Keys")), HasText("does not respond"));

    kill(process, SIGCONT);
    thaw.dismiss();
    while (!output->checkConnected())
        nextFrom(changes);
    must(output->send({hex("C0 02")}));
    EXPECT_EQ(nextFrom(arrived), hex("C0 02"));
}
#endif

TEST_F(JackPorts, SayWhenTheServerIsGone)
{
    server->stop();
    const auto listed = system.list(midi::Direction::Out);
    ASSERT_FALSE(listed);
    EXPECT_EQ(listed.error().cause, "No JACK server is running.");
}

TEST_F(JackPorts, OutliveTheirServerAndWorkWithTheNext)
{
    auto oldInput = must(system.createInput("Synth", collect()));
    auto oldOutput = must(system.connectOutput("synth"));
    server.reset();
    server = std::make_unique<JackServer>();
    EXPECT_FALSE(oldOutput->send({hex("C0 01")}));
    oldOutput.reset();
    oldInput.reset();

    const auto input = must(system.createInput("Synth", collect()));
    must(must(system.connectOutput("synth"))->send({hex("C0 02")}));
    EXPECT_EQ(nextFrom(arrived), hex("C0 02"));
}

} // namespace
} // namespace midihorst::test

#include "tests/midi/real_ports.h"

#include <QScopeGuard>

#include <csignal>

namespace midihorst::test {
namespace {

class JackPorts : public RealPorts {};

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

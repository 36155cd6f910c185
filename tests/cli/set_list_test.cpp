#include "midi/rtmidi_system.h"
#include "tests/cli/cli_fixture.h"
#include "tests/support/jack_server.h"
#include "tests/support/patience.h"

namespace midihorst::test {
namespace {

class SetListCommand : public CliFixture {
protected:
    const QString gig = sourcePath("tests/data/gig.shogun");
    const QString encore = "B0 00 00\nC0 04\nB1 00 03\nB1 20 00\nC1 1E\nB9 00 78\nC9 28\n";
    const QString faulty = fileWith("faulty.SHOGUN", "1 1\noboe, 1 200\n1 1, 2 2\n3 3 c16, 4 4 c1\n");
};

TEST_F(SetListCommand, PrintsWhatAJumpSends)
{
    const CliResult first = runCli({"setlist", gig, "--step", "1"});
    EXPECT_EQ(first.status, 0);
    EXPECT_EQ(first.out, "B0 00 00\nC0 04\n");
    EXPECT_EQ(first.err, "");
    EXPECT_EQ(runCli({"setlist", gig, "--step", "4"}).out, encore);
    EXPECT_EQ(runCli({"setlist", gig, "--bookmark", "encore"}).out, encore);
}

TEST_F(SetListCommand, CountsTheLinesThatItSkips)
{
    const CliResult result = runCli({"setlist", faulty, "--step", "3"});
    EXPECT_EQ(result.status, 0);
    EXPECT_EQ(result.out, "B0 00 02\nC0 02\nB1 00 04\nC1 04\n");
    EXPECT_THAT(result.err, HasText("Skipped 2 bad lines"));
}

TEST_F(SetListCommand, RefusesAStepThatIsNotThere)
{
    EXPECT_THAT(runCli({"setlist", gig, "--step", "5"}), Fails("no step 5: the set list has 4."));
    EXPECT_THAT(runCli({"setlist", gig, "--bookmark", "Coda"}), Fails("has \"Opening\", \"Encore\"."));
    EXPECT_THAT(runCli({"setlist", path("none.shogun"), "--step", "1"}), Fails("none.shogun"));
    EXPECT_EQ(runCli({"setlist", gig}).status, 2);
    EXPECT_EQ(runCli({"setlist", gig, "--step", "0"}).status, 2);
    EXPECT_EQ(runCli({"setlist", gig, "--step", "1", "--bookmark", "Encore"}).status, 2);
}

TEST_F(SetListCommand, CheckIsStrict)
{
    EXPECT_EQ(runCli({"check", gig}).out, gig + ": OK\n");
    EXPECT_THAT(runCli({"check", fileWith("empty.shogun", "")}),
                Succeeds("warning: The set list has no steps."));
    const CliResult result = runCli({"check", faulty});
    EXPECT_EQ(result.status, 1);
    EXPECT_THAT(result.out.split('\n', Qt::SkipEmptyParts),
                testing::ElementsAre(HasText(faulty + ":2: error: \"oboe\""), HasText(":2: error: \"200\""),
                                     HasText(":3: warning:"), HasText(":4: error: \"c16\"")));
}

TEST_F(SetListCommand, ASetListIsNoTemplate)
{
    EXPECT_THAT(runCli({"convert", gig, "-o", path("gig.mhp")}), Fails("a set list, not a template"));
    EXPECT_THAT(runCli({"send", gig, "--slot", "1", "--virtual"}), Fails("a set list, not a template"));
}

TEST_F(SetListCommand, EveryMessageReachesAPortOfTheUsersNaming)
{
    if (!JackServer::isSupported())
        GTEST_SKIP() << "RtMidi has no JACK on this platform.";
    const JackServer server;
    midi::RtMidiSystem system(midi::Api::Jack);
    BlockingQueue<midi::Message> heard;
    const auto input =
        must(system.createInput("Module", [&](const midi::Message& message) { heard.push(message); }));
    const auto jumpOn = [&](const QString& port) {
        return runCli({"setlist", gig, "--step", "4", "--api", "jack", "--out", port});
    };
    EXPECT_THAT(jumpOn("Rack"), Fails("Module"));
    ASSERT_THAT(runCli({"ports", "--api", "jack", "--name", "Rack", "--out", "Module"}), Succeeds("Module"));
    ASSERT_EQ(jumpOn("rack").status, 0);
    for (const QString& message : encore.split('\n', Qt::SkipEmptyParts))
        EXPECT_EQ(toHex(nextFrom(heard)), message);
    EXPECT_THAT(runCli({"ports", "--forget", "Rack"}), Succeeds("Forgot"));
}

} // namespace
} // namespace midihorst::test

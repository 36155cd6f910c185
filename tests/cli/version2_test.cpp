// --for, --set-channel and the actions of try that follow the synth. The bytes are worked out from the
// synths' MIDI implementations.

#include "app/common/template_files.h"
#include "tests/cli/cli_fixture.h"

namespace midihorst::test {
namespace {

class VersionTwo : public CliFixture {
protected:
    [[nodiscard]] QString templateWith(const QByteArray& device, const QByteArray& version = "2") const
    {
        return fileWith("synth.mhp",
                        R"(<midihorst type="export" version=")" + version + "\">" + device + "</midihorst>");
    }

    [[nodiscard]] QString moduleWith(const QByteArray& parameters, const QByteArray& version = "2") const
    {
        return templateWith(R"(<device name1="Synth"><bank><modul name1="Main">)" + parameters +
                                "</modul></bank></device>",
                            version);
    }

    static CliResult tryFirst(const QString& file, const QString& arguments)
    {
        return runCli(QStringList{"try", file, "--param", "1.1.1"} + arguments.split(' '));
    }

    const QByteArray algorithm =
        R"(<parameter name="Algorithm" type="sysex" channel="3" message="F0 43 1n 01 06 vv F7" min="1" max="32" zero="-1"/>)";
};

TEST_F(VersionTwo, AnUnknownTargetIsBadUsageThatListsTheKnownOnes)
{
    for (const QStringList& command :
         {QStringList{"check", examples}, QStringList{"convert", examples, "-o", path("out.syx")},
          QStringList{"send", examples, "--slot", "1", "--virtual"},
          QStringList{"try", examples, "--param", "1.1.1"}}) {
        const CliResult result = runCli(command + QStringList{"--for", "toaster"});
        EXPECT_EQ(result.status, 2);
        EXPECT_THAT(result.err, testing::AllOf(HasText("midibox"), HasText("screen")));
    }
}

TEST_F(VersionTwo, TrySavesAndRecallsASound)
{
    const QString sound = path("bell.mhs");
    const QString file = moduleWith(algorithm + R"(<parameter name="Level" type="cc" number="7"/>)");
    const QString saveAndRecall = "set=32 param=1.1.2 set=9 save=%1 set=1 recall=%1 show";
    EXPECT_EQ(tryFirst(file, saveAndRecall.arg(sound)).out,
              "F0 43 12 01 06 1F F7\nB0 07 09\nB0 07 01\nB0 07 09\n= 9\n");

    const CliResult later =
        tryFirst(moduleWith(R"(<parameter type="cc" number="7"/>)", "1"), "recall=" + sound);
    EXPECT_THAT(later, Succeeds("B0 07 09"));
    EXPECT_THAT(later.err, HasText("no longer has them: Main > Algorithm"));
    EXPECT_THAT(tryFirst(file, "recall=" + path("none.mhs")), Fails("none.mhs"));
    EXPECT_EQ(tryFirst(file, "save=" + file).status, 2);
    EXPECT_EQ(tryFirst(file, "--for midibox save=" + sound).status, 2);
}

TEST_F(VersionTwo, TheScreenMindsNoDisplayAndTakesNoTransfer)
{
    const QString file = moduleWith(R"(<parameter name="A very long name" type="cc"/>)", "1");
    EXPECT_THAT(runCli({"check", file}), Succeeds("The display will read"));
    EXPECT_EQ(runCli({"check", file, "--for", "screen"}).out, file + ": OK\n");
    EXPECT_THAT(tryFirst(file, "set=1").err, HasText("The display will read"));
    EXPECT_EQ(tryFirst(file, "--for screen set=1").err, "");
    EXPECT_EQ(runCli({"send", file, "--for", "screen", "--slot", "1", "--virtual"}).status, 2);
    EXPECT_EQ(runCli({"convert", file, "--for", "screen", "-o", path("out.syx")}).status, 2);
    EXPECT_THAT(runCli({"convert", file, "--for", "screen", "-o", path("out.mhp")}), Succeeds("Wrote"));
}

TEST_F(VersionTwo, TrySendsHearsAndShows)
{
    const QString file = moduleWith(algorithm + R"(<parameter name="Wave" type="cc" number="70">
        <label send="0">Saw</label><label send="43">Square</label><label send="85">Noise</label></parameter>)");
    const CliResult result =
        tryFirst(file, "set=32 hear=F04312010604F7 show param=1.1.2 turn=2 show hear=B04630 show");
    EXPECT_EQ(result.out, "F0 43 12 01 06 1F F7\n= 5\nB0 46 2B\nB0 46 55\n= 2 Noise\n= 1 Square\n");
    EXPECT_EQ(result.err, "");
    EXPECT_THAT(tryFirst(file, "hear=B00100").err, HasText("fits no parameter"));
    for (const char* action : {"hear=", "hear=xyz", "hear=B0", "param=1.1", "show=1"})
        EXPECT_EQ(tryFirst(file, action).status, 2) << action;
    EXPECT_THAT(tryFirst(file, "set=1 hear=" + path("missing.syx")), Fails("missing.syx"));
}

TEST_F(VersionTwo, TryFollowsTheSynthForAVersionOneFileToo)
{
    EXPECT_EQ(tryFirst(examples, "hear=B01540 show turn=1").out, "= 64\nB0 15 41\n");
}

TEST_F(VersionTwo, TryLetsTheGapPass)
{
    const QString file = templateWith(R"(<device gap="10000"><bank><modul>
        <dump kind="message" message="F0 7D 01 F7" timeout="0"/><parameter type="cc" number="1"/>
        </modul></bank></device>)");
    EXPECT_EQ(tryFirst(file, "turn=3 set=9").out, "F0 7D 01 F7\nB0 01 01\nB0 01 02\nB0 01 03\nB0 01 09\n");
}

TEST_F(VersionTwo, TryHandsOverEachReplyByItsMatch)
{
    const QString file = templateWith(R"(<device>
        <dump name="a" message="F0 7D 01 F7" match="F0 7D 11" codec="3" length="1"/>
        <dump name="b" message="F0 7D 02 F7" match="F0 7D 12" codec="3" length="1"/>
        <dump name="c" match="F0 7D 13" codec="3" length="1"/>
        <bank><modul><parameter type="cc" number="1" buffer="a" buffer-at="1"/>
        <parameter type="cc" number="2" buffer="b" buffer-at="1"/></modul>
        <modul><parameter type="cc" number="3" buffer="c" buffer-at="1"/></modul></bank></device>)");
    const QString replies = fileWith("replies.syx", "F0 7D 13 03 F7 F0 7D 12 02 F7 F0 7D 11 01 F7");
    const QString looks = " show param=1.1.2 show param=1.2.1 show";
    const CliResult result = tryFirst(file, "--reply " + replies + looks);
    EXPECT_EQ(result.out, "F0 7D 01 F7\nF0 7D 02 F7\n= 1\n= 2\n= 3\n");
    EXPECT_EQ(result.err, "");
    EXPECT_EQ(tryFirst(file, "hear=" + replies + looks).out, result.out);
    EXPECT_THAT(tryFirst(file, "hear=F07D130303030303F7").err, HasText("Wrong length"));
}

TEST_F(VersionTwo, SetChannelReachesMessagesAndDumpsAndNamesTheRest)
{
    const QString file =
        moduleWith(R"(<dump message="F0 43 2n 00 F7" match="F0 43 0n" codec="3" length="1" channel="3"/>)" +
                   algorithm + R"(<parameter type="cc" number="7" channel="3"/>
        <parameter name="Fixed" type="sysex" message="F0 43 10 01 07 vv F7"/>)");
    const QString expected = "F0 43 29 00 F7\nF0 43 19 01 06 00 F7\nB9 07 01\n= 5\n";
    const QString actions = "set=1 param=1.1.2 set=1 hear=B90705 show";
    const CliResult result = tryFirst(file, "--set-channel 10 " + actions);
    EXPECT_EQ(result.out, expected);
    EXPECT_THAT(result.err, HasText("(1): Fixed. They keep channel 1"));
    EXPECT_THAT(runCli({"convert", file, "--set-channel", "10", "-o", path("ten.mhp")}), Succeeds("Wrote"));
    EXPECT_EQ(tryFirst(path("ten.mhp"), actions).out, expected);
    EXPECT_EQ(tryFirst(file, "--set-channel 17").status, 2);
}

TEST_F(VersionTwo, TheMidiBoxPlaysWhatItCarriesAndWarnsOfTheRest)
{
    const QString file =
        moduleWith(algorithm + R"(<parameter name="Octave" type="cc" min="-4" max="4" zero="64" step="12"/>
        <parameter name="Level" type="cc" number="7" max="9" zero="9" step="-1"/>)");
    const CliResult result =
        tryFirst(file, "--for midibox set=32 show param=1.1.2 set=1 param=1.1.3 set=2 show");
    EXPECT_EQ(result.out, "F0 43 12 01 06 1F F7\n= 32\nB0 07 07\n= 2\n");
    const QString loss = "Octave: warning: Left out";
    EXPECT_THAT(result.err, HasText(loss));
    EXPECT_THAT(tryFirst(file, "--for midibox set=0"), Fails("from 1 to 32"));
    EXPECT_THAT(runCli({"check", file}), Succeeds(loss));
    for (const QStringList& command :
         {QStringList{"convert", file, "-o", path("out.syx")},
          QStringList{"send", file, "--slot", "2", "--virtual", "--memory", path("memory.bin")}}) {
        const CliResult done = runCli(command);
        EXPECT_EQ(done.status, 0);
        EXPECT_THAT(done.err, HasText(loss));
    }
    EXPECT_EQ(tryFirst(path("out.syx"), "set=31").out, "F0 43 12 01 06 1F F7\n");
}

TEST_F(VersionTwo, SavingNamesTheAttributesThatItRenames)
{
    Collection collection = must(loadMhp(templateWith(R"(<device gap="wide"/>)", "1"))).collection;
    EXPECT_TRUE(must(saveTemplates(collection, path("one.mhp"))).empty());
    collection.devices.at(0).deviceId = 1;
    EXPECT_THAT(must(saveTemplates(collection, path("two.mhp"))).at(0).cause, HasText("unread-gap"));
}

TEST_F(VersionTwo, SendSetsTheChannel)
{
    const QString memory = path("memory.bin");
    EXPECT_THAT(
        runCli({"send", examples, "--slot", "1", "--virtual", "--memory", memory, "--set-channel", "5"}),
        Succeeds("Sent"));
    const QByteArray content = must(readFile(memory));
    EXPECT_EQ(must(SlotReader(asBytes(content), Slot{}, defaultProfile()).parameter({0, 0, 0})).channel, 5);
}

} // namespace
} // namespace midihorst::test

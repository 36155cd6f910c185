#include "base/files.h"
#include "tests/support/cli.h"
#include "tests/support/fixtures.h"

namespace midihorst::test {
namespace {

CliResult tryExample(const QString& arguments)
{
    return runCli(QStringList{"try", sourcePath("templates/report-examples.mhp")} + arguments.split(' '));
}

TEST(Try, PrintsEachMessage)
{
    EXPECT_EQ(tryExample("--param 1.1.1 set=64").out, "B0 15 40\n");
    EXPECT_EQ(tryExample("--param 1.1.2 set=62 turn=3 turn=-1").out, "B0 16 7C\nB0 16 7E\nB0 16 7C\n");
    EXPECT_EQ(tryExample("--device 3 --param 1.1.3 press release press").out, "99 24 64\n89 24 00\n");
    EXPECT_EQ(tryExample("--device 2 --param 1.1.1 set=5").out,
              "F0 10 06 04 04 00 F7\nF0 10 06 06 15 05 F7\n");
}

TEST(Try, AnswersARequestFromAFile)
{
    const QTemporaryDir folder;
    const QString reply = folder.filePath("patch.syx");
    must(writeFile(reply, asChars(hex("F010060100" + std::string(268 * 2, '0') + "00F7"))));
    const Bytes edited =
        hex("F010060D00" + std::string(26 * 4, '0') + "0102" + std::string(107 * 4, '0') + "21F7");
    EXPECT_EQ(tryExample("--device 2 --param 1.1.2 --reply " + reply + " set=33").out,
              "F0 10 06 04 04 00 F7\n" + toHex(edited) + '\n');

    must(writeFile(reply, "\xEF\xBB\xBF" + toHex(asBytes(must(readFile(reply)))).toLatin1()));
    EXPECT_THAT(tryExample("--device 2 --param 1.1.2 --reply " + reply + " set=33").out,
                HasText(toHex(edited)));

    must(writeFile(reply, asChars(hex("F0 10 06 01 00 F7"))));
    const CliResult refused = tryExample("--device 2 --param 1.1.2 --reply " + reply + " set=33");
    EXPECT_EQ(refused.out, "F0 10 06 04 04 00 F7\n");
    EXPECT_THAT(refused.err, HasText("Wrong length is 6 not 275"));
}

TEST(Try, SaysWhyNothingCameOfAnActionOrReply)
{
    EXPECT_EQ(tryExample("--param 1.1.1 turn=1").err, "");
    EXPECT_THAT(tryExample("--param 1.1.1 press").err, HasText("is an encoder"));
    EXPECT_THAT(tryExample("--device 3 --param 1.1.3 turn=1").err, HasText("is a switch"));
    EXPECT_THAT(tryExample("--param 1.1.1 turn=100001").err, HasText("at most 100000 detents"));
    const QTemporaryDir folder;
    must(writeFile(folder.filePath("patch.syx"), asChars(hex("F0 7D F7"))));
    EXPECT_THAT(tryExample("--param 1.1.1 --reply " + folder.filePath("patch.syx")).err,
                HasText("--reply has no effect"));
}

TEST(Try, TellsBadUsageFromBadInput)
{
    EXPECT_EQ(tryExample("--param 5.1.1 press").status, 2);
    EXPECT_EQ(tryExample("--param 1.1.1 wiggle").status, 2);
    const CliResult beyond = tryExample("--param 1.1.2 set=64");
    EXPECT_EQ(beyond.status, 1);
    EXPECT_THAT(beyond.err, HasText("from 0 to 63"));
}

} // namespace
} // namespace midihorst::test

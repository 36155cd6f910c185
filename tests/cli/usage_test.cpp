#include "tests/cli/cli_fixture.h"

#include <QCoreApplication>

namespace midihorst::test {
namespace {

TEST(Usage, VersionIsOneLine)
{
    const CliResult result = runCli({"--version"});
    EXPECT_EQ(result.status, 0);
    EXPECT_EQ(result.out, "midihorst-cli " MIDIHORST_VERSION "\n");
    EXPECT_EQ(result.err, "");
}

TEST(Usage, HelpNamesEveryCommandAndItsFlags)
{
    const CliResult overview = runCli({"--help"});
    EXPECT_THAT(overview, Succeeds("Exit status"));
    const std::map<QString, QString> commands{
        {"check", "FILE"},
        {"convert", "-o --device --slot"},
        {"ports", "--api"},
        {"send", "--slot --device --out --in --virtual --one-way --timeout --full --api --profile"},
        {"emulate", "--memory --api"},
    };
    for (const auto& [command, flags] : commands) {
        EXPECT_THAT(overview.out, HasText("\n  " + command + ' '));
        const CliResult help = runCli({command, "--help"});
        for (const QString& flag : flags.split(' '))
            EXPECT_THAT(help, Succeeds(flag));
    }
}

TEST(Usage, AMistakeIsNamedAndEndsWithStatusTwo)
{
    const std::map<QString, QString> mistakes{
        {"", "Usage"},
        {"frobnicate", "frobnicate"},
        {"check", "FILE"},
        {"check a.mhp --loud", "--loud"},
        {"convert a.mhp", "--output"},
        {"convert a.mhp -o a.doc", ".syx"},
        {"convert a.mhp -o a.syx --device 0", "--device"},
        {"ports --api oss", "jack"},
        {"emulate --in X", "requires --out"},
        {"emulate --out X", "requires --in"},
        {"send a.mhp --virtual", "--slot"},
        {"send a.mhp --virtual --slot 0", "from 1 to 16"},
        {"send a.mhp --virtual --slot 17", "from 1 to 16"},
        {"send a.mhp --virtual --slot two", "from 1 to 16"},
        {"send a.mhp --virtual --slot 1,1", "twice"},
        {"send a.mhp --virtual --slot 1,2 --device 1", "as many devices"},
        {"send a.mhp --virtual --slot 1 --timeout 0", "--timeout"},
        {"send a.mhp --virtual --slot 1 --out X", "excludes"},
        {"send a.mhp --slot 1", "--virtual"},
        {"send a.mhp --slot 1 --out X", "--one-way"},
    };
    for (const auto& [arguments, words] : mistakes) {
        SCOPED_TRACE(arguments.toStdString());
        const CliResult result = runCli(arguments.split(' ', Qt::SkipEmptyParts));
        EXPECT_EQ(result.status, 2);
        EXPECT_EQ(result.out, "");
        EXPECT_THAT(result.err, HasText(words));
    }
}

TEST(Usage, AnEmptyValueDoesNotPassForAnAbsentOption)
{
    for (const QString arguments :
         {"check", "check a.mhp --profile", "setlist a.shogun --step 1 --out",
          "send a.mhp --slot 1 --virtual --memory", "try a.mhp --param 1.1.1 --reply"}) {
        const CliResult result = runCli(arguments.split(' ') << "");
        EXPECT_EQ(result.status, 2) << arguments.toStdString();
        EXPECT_THAT(result.err, HasText("The value is empty"));
    }
}

#ifdef Q_OS_LINUX
TEST(Usage, AResultThatCannotBeWrittenIsAFailure)
{
    ChildProcess shell("sh", {"-c", R"("$0" check "$1" >/dev/full)",
                              QCoreApplication::applicationDirPath() + "/midihorst-cli",
                              sourcePath("templates/report-examples.mhp")});
    ASSERT_TRUE(shell.awaitEnd());
    EXPECT_EQ(shell.exitCode(), 1);
    EXPECT_THAT(QString(shell.readAllStandardError()), HasText("standard output cannot be written"));
}
#endif

using Output = CliFixture;

TEST_F(Output, IsUtf8WhateverTheSystemsCodePage)
{
    const QString omega(QChar(0x03A9));
    EXPECT_THAT(runCli({"check", fileWith(omega + ".mhp", must(readFile(examples)))}),
                Succeeds(omega + ".mhp"));
    EXPECT_THAT(runCli({"--" + omega}).err, HasText("--" + omega));
}

using IdleOptions = CliFixture;

TEST_F(IdleOptions, OfConvertAreNamed)
{
    EXPECT_EQ(runCli({"convert", examples, "-o", path("a.mhp")}).err, "");
    EXPECT_THAT(runCli({"convert", examples, "-o", path("a.mhp"), "--channel", "2"}).err,
                HasText("options have no effect"));
    EXPECT_THAT(runCli({"convert", examples, "-o", path("a.mhp"), "--slot", "2"}).err,
                HasText("slot has no effect"));
    EXPECT_EQ(runCli({"convert", examples, "-o", path("a.syx"), "--slot", "2", "--device", "1"}).err, "");
    EXPECT_EQ(runCli({"convert", path("a.syx"), "-o", path("a.mhp"), "--slot", "2"}).err, "");
}

} // namespace
} // namespace midihorst::test

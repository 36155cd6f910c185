#include "tests/cli/cli_fixture.h"

namespace midihorst::test {
namespace {

QString committedPage(const QString& path)
{
    return QString::fromUtf8(must(readFile(sourcePath(path)))).remove('\r');
}

TEST(Reference, ThePagesAreUpToDate)
{
    for (const auto& [format, path] :
         {std::pair("markdown", "docs/command-line.md"), std::pair("man", "packaging/man/midihorst-cli.1")}) {
        CliResult result = runCli({"--reference", format});
        ASSERT_EQ(result.status, 0) << result;
        EXPECT_TRUE(result.out.remove('\r') == committedPage(path))
            << path << " is stale. Run scripts/update-reference.";
    }
}

TEST(Reference, AnOptionReadsTheSameInAllThreePlaces)
{
    EXPECT_THAT(runCli({"convert", "--help"}), Succeeds("Send a description's 7-bit NRPN values in CC 38"));
    EXPECT_THAT(runCli({"--reference", "markdown"}),
                Succeeds("| `--nrpn-low-byte` | Send a description's 7-bit NRPN values in CC 38"));
    EXPECT_THAT(runCli({"--reference", "man"}).out.remove('\r'),
                HasText(".TP\n\\fB\\-\\-nrpn\\-low\\-byte\\fR\nSend a description's 7\\-bit NRPN values"));
}

TEST(Reference, TheHelpShowsNoMarkup)
{
    const CliResult overview = runCli({"--help"});
    EXPECT_THAT(overview, Succeeds("\nExit status:"));
    EXPECT_THAT(overview.out, testing::Not(HasText("`")));
    const CliResult actions = runCli({"try", "--help"});
    EXPECT_THAT(actions, Succeeds("- turn=N "));
    EXPECT_THAT(actions.out, testing::Not(HasText("`")));
}

} // namespace
} // namespace midihorst::test

#include "app/common/settings.h"
#include "tests/cli/cli_fixture.h"

namespace midihorst::test {
namespace {

class PreferredProfile : public CliFixture {
protected:
    void SetUp() override { must(saveSettings({.profilePath = preferred})); }
    void TearDown() override { settingsStore().clear(); }

    QByteArray converted(const QString& name, const QStringList& options = {})
    {
        EXPECT_THAT(runCli(QStringList{"convert", examples, "-o", path(name)} + options), Succeeds("Wrote"));
        return must(readFile(path(name)));
    }

    const QString preferred = profileWith(R"(<protocol major="2"/>)");
    const QString builtIn = fileWith("built-in.xml", defaultProfileText());
};

TEST_F(PreferredProfile, WritesAndReadsTransferFiles)
{
    for (const QString name : {"a.syx", "a.mid"}) {
        const QByteArray plain = converted(name, {"--profile", builtIn});
        const QByteArray named = converted(name, {"--profile", preferred});
        EXPECT_NE(named, plain);
        EXPECT_EQ(converted(name), named);
        const auto read = runCli({"convert", path(name), "-o", path("back.mhp")});
        EXPECT_THAT(read, Succeeds("Wrote"));
        EXPECT_THAT(read.err, HasText("from the editor's preferences"));
    }
    EXPECT_THAT(runCli({"check", path("a.syx")}), Succeeds("OK"));
    EXPECT_EQ(runCli({"check", path("a.syx"), "--profile", builtIn}).status, 1);
}

TEST_F(PreferredProfile, OneThatIsGoneStopsTransferFilesAndNothingElse)
{
    QFile::remove(preferred);
    EXPECT_THAT(runCli({"convert", examples, "-o", path("a.syx")}),
                Fails("chosen in the editor's preferences"));
    EXPECT_FALSE(QFile::exists(path("a.syx")));
    converted("a.mhp");
    EXPECT_THAT(runCli({"check", examples}), Succeeds("OK"));
    EXPECT_THAT(runCli({"send", examples, "--slot", "1", "--virtual", "--memory", path("memory")}),
                Succeeds("Sent"));
    EXPECT_EQ(runCli({"try", examples, "--param", "1.1.1", "+1"}).err.contains("profile"), false);
}

} // namespace
} // namespace midihorst::test

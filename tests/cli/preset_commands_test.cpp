// The commands for controllers that can be read.

#include "tests/cli/cli_fixture.h"
#include "tests/support/jack_server.h"
#include "xml/mhp.h"

#include <QFile>

namespace midihorst::test {
namespace {

class PresetCommands : public CliFixture {
protected:
    /// With a built-in unit of this test's own.
    CliResult onUnit(const QString& target, const QString& words, const QStringList& more = {})
    {
        return runCli(words.split(' ') + more +
                      QStringList{"--for", target, "--virtual", "--memory", path(target + ".json")});
    }

    const QString dx7 = sourcePath("templates/yamaha-dx7.mhp");
};

TEST_F(PresetCommands, SendListFetchAndRestore)
{
    for (const auto& [target, extension] : {std::pair("electra", ".epr"), std::pair("bcf2000", ".bcl")}) {
        SCOPED_TRACE(target);
        const auto fetched = [&, unit = target, file = path(QString("read") + extension)] {
            EXPECT_THAT(onUnit(unit, "fetch --slot 20 -o", {file}), Succeeds("Wrote"));
            return must(readFile(file));
        };
        const CliResult first = onUnit(target, "send --slot 20", {examples});
        ASSERT_THAT(first, Succeeds("Slot 20 now holds"));
        EXPECT_THAT(first.err, testing::Not(HasText("profile")));
        const QByteArray original = fetched();
        EXPECT_THAT(onUnit(target, "send --slot 20", {examples}), Succeeds("already holds"));
        EXPECT_THAT(onUnit(target, "send --slot 20 --device 2", {examples}), Succeeds("is kept in"));
        EXPECT_THAT(onUnit(target, "slots"), Succeeds("MATRIX"));
        EXPECT_THAT(onUnit(target, "slots --backups"), Succeeds("_slot20_"));
        EXPECT_THAT(onUnit(target, "restore --slot 20"), Succeeds("Slot 20 now holds"));
        EXPECT_EQ(fetched(), original);
        EXPECT_THAT(onUnit(target, "restore --slot 1"), Fails("No backup of slot 1"));
        EXPECT_THAT(onUnit(target, "restore --slot 1", {examples}), Fails("report-examples.mhp"));
        ASSERT_THAT(onUnit(target, "fetch --slot 20 -o", {path("read.mhp")}), Succeeds("Wrote"));
        EXPECT_THAT(runCli({"check", path("read.mhp"), "--for", target}), Succeeds("OK"));
    }
}

TEST_F(PresetCommands, ALargeDeviceSaysWhichSlotsItTakesOrIsRefused)
{
    EXPECT_THAT(onUnit("bcr2000", "send --slot 32", {dx7}), Fails("Nothing was written"));
    EXPECT_THAT(onUnit("bcr2000", "send --slot 1,2 --device 1,1", {dx7}), Fails("share slot 2"));
    EXPECT_FALSE(QFile::exists(path("bcr2000.json")));
    const CliResult sent = onUnit("bcr2000", "send --slot 5", {dx7});
    EXPECT_THAT(sent, Succeeds("Slot 6 now holds"));
    EXPECT_THAT(sent.err, HasText("takes slots 5 to "));
    EXPECT_THAT(sent.err, HasText("Detune (6 times)"));
    EXPECT_THAT(onUnit("bcr2000", "restore --slot 5,32"), Fails("no slot was changed"));
    const CliResult restored = onUnit("bcr2000", "restore --slot 5,6");
    EXPECT_THAT(restored, Succeeds("Slot 6 now holds"));
    EXPECT_THAT(restored.err, HasText("--slot 7,8,9"));
    EXPECT_EQ(restored.out.count("former preset \"YAMAHA"), 2);
}

TEST_F(PresetCommands, ConvertChoosesTheTargetByTheExtensionOrFor)
{
    const std::vector<std::tuple<QString, QString, QByteArray>> cases{
        {"a.epr", "--device 1", R"({"version":2,)"},
        {"a.bcl", "--slot 30", "$store 30"},
        {"a.bcr", "--device 1", "$rev R1"},
        {"a.bcf", "--device 1", "$rev F1"},
        {"f.bcl", "--for bcf2000", "$rev F1"},
        {"a.syx", "--for bcr2000 --slot 17", QByteArray::fromHex("F00020327F1520")},
    };
    for (const auto& [name, flags, expected] : cases) {
        ASSERT_THAT(runCli(QStringList{"convert", examples, "-o", path(name)} + flags.split(' ')),
                    Succeeds(name));
        EXPECT_TRUE(must(readFile(path(name))).contains(expected)) << name.toStdString();
    }
}

TEST_F(PresetCommands, BadUsageNamesItsCause)
{
    const std::vector<std::pair<QString, QString>> cases{
        {"send a.mhp --slot 73 --for electra --virtual", "from 1 to 72"},
        {"send a.mhp --slot 41 --for electra-mini --virtual", "from 1 to 40"},
        {"convert a.mhp --slot 33 -o a.bcl", "from 1 to 32"},
        {"convert a.mhp -o a.epr --for bcr2000", "another target"},
        {"send a.mhp --slot 1 --for bcr2000 --out X --one-way", "only for the MIDIbox"},
        {"slots --for midibox --virtual", "can be read"},
        {"slots --for electra", "--out"},
        {"fetch --for electra --slot 1 --virtual -o a.bcl", ".epr"},
        {"emulate --for electra --fault lose@0", "--fault"},
        {"try a.mhp --param 1.1.1 --for electra", "check --for"},
    };
    for (const auto& [words, cause] : cases) {
        const CliResult result = runCli(words.split(' '));
        EXPECT_TRUE(result.status == 2 && result.err.contains(cause)) << words.toStdString() << '\n'
                                                                      << result;
    }
}

class PresetsOverJack : public PresetCommands {
protected:
    void SetUp() override
    {
        if (!JackServer::isSupported())
            GTEST_SKIP() << "RtMidi has no JACK on this platform.";
        m_server = std::make_unique<JackServer>();
    }

    RunningCli emulateUnit(const QString& flags)
    {
        RunningCli emulator(QStringList{"emulate", "--api", "jack", "--memory", path("unit.json")} +
                            flags.split(' '));
        emulator.waitForOutput("ready");
        return emulator;
    }

    static CliResult overPorts(const QString& words, const QString& file)
    {
        return runCli((words.split(' ') << file) +
                      QString("--api jack --out emulator --in emulator").split(' '));
    }

private:
    std::unique_ptr<JackServer> m_server;
};

TEST_F(PresetsOverJack, APresetOf100KilobytesArrivesWhole)
{
    must(saveMhp({{fullDevice()}}, path("full.mhp")));
    ASSERT_THAT(runCli({"convert", path("full.mhp"), "-o", path("full.epr")}), Succeeds("full-2.epr"));
    const QByteArray preset = must(readFile(path("full.epr")));
    ASSERT_GE(preset.size(), 100'000);
    const RunningCli emulator = emulateUnit("--for electra");
    EXPECT_THAT(overPorts("restore --for electra --slot 72 --timeout 20000", path("full.epr")),
                Succeeds("read back and compared"));
    ASSERT_THAT(overPorts("fetch --for electra --slot 72 --timeout 20000 -o", path("back.epr")),
                Succeeds("Wrote"));
    EXPECT_TRUE(must(readFile(path("back.epr"))) == preset);
}

TEST_F(PresetsOverJack, ForElectraGoesByWhatTheUnitSays)
{
    const RunningCli emulator = emulateUnit("--for electra-mini");
    const CliResult sent = overPorts("send --for electra --slot 1 --timeout 20000", examples);
    EXPECT_THAT(sent, Succeeds("Slot 1 now holds"));
    EXPECT_THAT(sent.err, HasText("Electra One Mini"));
}

TEST_F(PresetsOverJack, ARefusalEndsWithWhatTheSlotHolds)
{
    const RunningCli emulator = emulateUnit("--for bcr2000 --fault refuse@12");
    EXPECT_THAT(overPorts("send --for bcr2000 --slot 1 --timeout 20000", examples),
                Fails("Slot 1 was not changed"));
}

} // namespace
} // namespace midihorst::test

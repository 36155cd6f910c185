#include "app/common/settings.h"
#include "tests/cli/cli_fixture.h"

namespace midihorst::test {
namespace {

class SettingsFile : public testing::Test {
protected:
    void TearDown() override { settingsStore().clear(); }
};

TEST_F(SettingsFile, GivesBackWhatWasSaved)
{
    const Settings chosen{.api = midi::Api::Jack,
                          .controllerOutput = "Gerät, Port 1",
                          .controllerInput = "UM-ONE",
                          .timing = {true, Milliseconds(900), Milliseconds(70), Milliseconds(5)},
                          .profilePath = "my profile.xml",
                          .riskAccepted = true,
                          .language = Language::German,
                          .theme = Theme::Dark,
                          .portNames = {{"A/B, C", "Out", "In"}, {"Matrix", "Port 2", ""}}};
    must(saveSettings(chosen));
    EXPECT_TRUE(loadSettings() == chosen);
}

TEST_F(SettingsFile, NonsenseKeepsTheDefaultsAndAcceptsNoRisk)
{
    for (const char* key :
         {"midi/api", "transfer/timeout", "transfer/one-way", "transfer/risk-accepted", "editor/language"})
        settingsStore().setValue(key, "no");
    settingsStore().setValue("transfer/one-way-wait", -5);
    EXPECT_TRUE(loadSettings() == Settings{});
}

TEST_F(SettingsFile, TheFrozenFileIsStillRead)
{
    const QString path = settingsStore().fileName();
    must(saveSettings({.riskAccepted = true}));
    must(writeFile(path, must(readFile(sourcePath("tests/data/settings-1.ini")))));
    const Settings expected{.api = midi::Api::Alsa,
                            .controllerOutput = "MIDIbox",
                            .controllerInput = "MIDIbox",
                            .timing = {false, Milliseconds(800), Milliseconds(60), Milliseconds(5)},
                            .riskAccepted = true,
                            .play = {.synthOutput = "Matrix", .keyboard = "Keystation"},
                            .language = Language::German,
                            .theme = Theme::Dark,
                            .portNames = {{"MIDIbox", "UM-ONE:UM-ONE MIDI 1", "UM-ONE:UM-ONE MIDI 1"},
                                          {"Matrix", "Gerät, Port 2", ""}}};
    EXPECT_TRUE(loadSettings() == expected);
}

TEST_F(SettingsFile, SavingKeepsWhatAnotherProgramChanged)
{
    const Settings start{.portNames = {{"Box", "A", "A"}, {"Mine", "B", ""}, {"Theirs", "C", ""}}};
    must(saveSettings(start));
    must(saveSettings(
        {.controllerOutput = "Box", .portNames = {{"Box", "D", "A"}, {"Mine", "B", ""}, {"New", "E", ""}}},
        start));
    must(saveSettings(
        {.theme = Theme::Dark, .portNames = {{"Box", "A", "F"}, {"Theirs", "C", ""}, {"Also", "G", ""}}},
        start));
    const Settings both{.controllerOutput = "Box",
                        .theme = Theme::Dark,
                        .portNames = {{"Box", "D", "F"}, {"New", "E", ""}, {"Also", "G", ""}}};
    EXPECT_TRUE(loadSettings() == both);
}

TEST_F(SettingsFile, SavingKeepsAValueThatItDoesNotUnderstand)
{
    settingsStore().setValue("editor/language", "fr");
    must(saveSettings({.theme = Theme::Dark}));
    EXPECT_EQ(settingsStore().value("editor/language").toString(), "fr");
}

TEST_F(SettingsFile, TheCommandLineSetsListsAndForgetsPortNames)
{
    must(saveSettings({.controllerOutput = "Box"}));
    EXPECT_THAT(runCli({"ports", "--name", "Box", "--out", "Absent out"}), Succeeds("Box: out"));
    EXPECT_THAT(runCli({"ports", "--name", "BOX", "--in", "Absent in"}), Succeeds("Absent out"));
    EXPECT_THAT(runCli({"ports"}).out, HasText("in \"Absent in\" (not connected)"));
    EXPECT_EQ(runCli({"ports", "--name", "Box"}).status, 2);
    EXPECT_THAT(runCli({"ports", "--forget", "box"}), Succeeds("Forgot"));
    EXPECT_THAT(runCli({"ports", "--forget", "box"}), Fails("no port name"));
    EXPECT_TRUE(loadSettings() == Settings{.controllerOutput = "Absent out"});
}

} // namespace
} // namespace midihorst::test

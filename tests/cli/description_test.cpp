#include "base/files.h"
#include "tests/support/cli.h"
#include "tests/support/fixtures.h"

namespace midihorst::test {
namespace {

using testing::Not;

/// A sample description, converted, whose first module can be played.
class ImportedSample {
public:
    explicit ImportedSample(const QString& name, const QStringList& options = {})
    {
        const CliResult result = runCli(
            QStringList{"convert", sourcePath("tests/data/descriptions/" + name), "-o", file()} + options);
        EXPECT_EQ(result.status, 0) << result;
        m_remarks = result.err;
    }

    [[nodiscard]] const QString& remarks() const { return m_remarks; }
    [[nodiscard]] QString text() const { return QString::fromUtf8(must(readFile(file()))); }

    /// The messages on one line.
    [[nodiscard]] QString sends(int parameter, const QString& actions) const
    {
        const QStringList command{"try", file(), "--param", QString("1.1.%1").arg(parameter)};
        return runCli(command + actions.split(' ')).out.trimmed().replace('\n', ", ");
    }

private:
    [[nodiscard]] QString file() const { return m_folder.filePath("synth.mhp"); }

    QTemporaryDir m_folder;
    QString m_remarks;
};

TEST(ImportedElectra, AProgramPadCanBeSent)
{
    const ImportedSample pad("program-pad.epr");
    EXPECT_EQ(pad.sends(1, "turn=1"), "C0 0C");
    EXPECT_THAT(pad.remarks(), HasText("Turn the knob to 12"));
}

TEST(ImportedElectra, RelativeControlsSendSteps)
{
    for (const char* name : {"relative-flag.epr", "relative-type.eproj"})
        EXPECT_EQ(ImportedSample(name).sends(1, "turn=3 turn=-1"), "B0 15 01, B0 15 01, B0 15 01, B0 15 7F");
}

TEST(ImportedElectra, OptionsOfAMessageActAsInTheFirmware)
{
    const ImportedSample preset("options.epr");
    EXPECT_EQ(preset.sends(3, "set=2"), "F0 00 01 74 10 0C 02 1B F7");
    EXPECT_EQ(preset.sends(4, "turn=1"), "C0 05");
    EXPECT_EQ(preset.sends(5, "set=12"), "B0 65 00, B0 64 00, B0 06 00, B0 26 0C");
    EXPECT_EQ(preset.sends(6, "set=12"), "B0 07 0C");
    EXPECT_EQ(preset.sends(7, "set=4"), "F0 41 10 42 12 40 00 04 04 38 F7");
    EXPECT_EQ(preset.sends(8, "set=9"), "F0 43 10 01 09 F7");
    EXPECT_EQ(preset.sends(9, "set=-2"), "B0 16 7E");
    EXPECT_THAT(preset.remarks(), Not(HasText("Signed")));
}

TEST(ImportedElectra, ZeroInARuleIsTheControlsOwnValue)
{
    EXPECT_EQ(ImportedSample("own-value-as-zero.epr").sends(1, "set=9"), "F0 7D 01 09 F7");
}

TEST(ImportedElectra, EachDroppedNamesakeIsNamed)
{
    const ImportedSample project("dropped-namesakes.eproj");
    for (const int place : {1, 2, 3})
        EXPECT_THAT(project.remarks(), HasText(QString("(page 1, control %1)\" is left out").arg(place)));
}

TEST(ImportedElectra, AnEnvelopeGetsTheKnobsThatItsInputsBind)
{
    const ImportedSample preset("envelope-per-knob.epr");
    EXPECT_EQ(preset.text().count("<parameter "), 4);
    EXPECT_EQ(preset.sends(1, "set=1"), "B0 14 01");
    EXPECT_EQ(preset.sends(4, "set=1"), "B0 17 01");
}

TEST(ImportedDescription, WhatNeedsVersion2IsExact)
{
    struct Case {
        const char* file;
        int parameter;
        const char* actions;
        const char* sent;
    };
    const std::vector<Case> cases{
        {"relative-sign-bit.epr", 1, "turn=1 turn=-1", "B0 15 41, B0 15 01"},
        {"bend-upper-half.epr", 1, "turn=-1 set=8191 set=0", "E0 7F 7F, E0 00 40"},
        {"signed-nrpn.epr", 1, "set=-100", "B0 63 02, B0 62 2C, B0 06 7F, B0 26 1C"},
        {"few-steps.epr", 1, "turn=5", "B0 15 20, B0 15 40, B0 15 5F, B0 15 7F"},
        {"sign-bit.epr", 1, "set=-2 set=2", "B0 14 12, B0 14 02"},
        {"shown-from-one.epr", 1, "set=16 set=1", "B0 14 0F, B0 14 00"},
        {"swapped-halves.epr", 3, "set=-24", "F0 10 06 68 01 F7"},
        {"choices.csv", 2, "turn=3", "B0 5D 2B, B0 5D 55"},
        {"choices.csv", 3, "turn=5", "B0 59 1A, B0 59 33, B0 59 4D, B0 59 66"},
    };
    for (const auto& [file, parameter, actions, sent] : cases) {
        const ImportedSample sample(file);
        EXPECT_EQ(sample.sends(parameter, actions), sent) << file;
        EXPECT_THAT(sample.text(), HasText("version=\"2\"")) << file;
    }
    EXPECT_THAT(ImportedSample("options.epr").text(), Not(HasText("zero=")));
    EXPECT_THAT(ImportedSample("sparse.midnam").text(), HasText("version=\"1\">"));
}

TEST(ImportedDescription, WhatIsNotExactIsSaid)
{
    const std::vector<std::pair<const char*, const char*>> cases{
        {"swapped-halves.epr", "\"Wide\": The Electra sends its low 7 bits in CC 6"},
        {"nrpn-bytes.csv", "\"Mode\": The file does not say which data byte"},
        {"nrpn-bytes.csv", "--nrpn-low-byte"},
    };
    for (const auto& [name, remark] : cases)
        EXPECT_THAT(ImportedSample(name).remarks(), HasText(remark)) << name;
}

TEST(ImportedDescription, AChosenDataByteIsNoGuess)
{
    const ImportedSample synth("nrpn-bytes.csv", {"--nrpn-low-byte"});
    EXPECT_THAT(synth.remarks(), Not(HasText("data byte")));
    EXPECT_EQ(synth.sends(2, "set=3"), "B0 63 00, B0 62 2E, B0 06 00, B0 26 03");
}

TEST(ImportedDescription, AStretchThatCountsKeepsEachValue)
{
    EXPECT_EQ(ImportedSample("choices.csv").sends(1, "set=7"), "B0 63 08, B0 62 02, B0 06 07");
}

TEST(ImportedDescription, UsageCountsInTheRangeOfTheControlChange)
{
    const ImportedSample synth("usage-and-nrpn.csv", {"--prefer-nrpn"});
    EXPECT_EQ(synth.sends(1, "set=1"), "B0 63 00, B0 62 05, B0 06 01");
    EXPECT_EQ(synth.sends(1, "set=2"), "B0 63 00, B0 62 05, B0 06 02");
    EXPECT_THAT(synth.sends(2, "press"), HasText("B0 62 06, B0 06 01"));
}

TEST(ImportedDescription, UsageMayCountInTheHighDataByte)
{
    const ImportedSample synth("usage-in-high-byte.csv");
    EXPECT_EQ(synth.sends(1, "set=2"), "B0 63 00, B0 62 09, B0 06 02");
    EXPECT_THAT(synth.remarks(), HasText("high data byte"));
}

TEST(ImportedDescription, AFewNamedValuesLeaveTheRangeWhole)
{
    const ImportedSample synth("sparse.midnam");
    EXPECT_EQ(synth.sends(1, "set=1 set=127"), "B0 0A 01, B0 0A 7F");
    EXPECT_EQ(synth.sends(2, "set=2 set=16"), "B0 14 02, B0 14 10");
}

TEST(ImportedDescription, AStarStandsForEachKey)
{
    const ImportedSample synth("star.idf");
    EXPECT_EQ(synth.sends(1, "set=5"), "B0 63 1C, B0 62 24, B0 06 05");
    EXPECT_THAT(synth.remarks(), HasText("\"Drum Pan\" exists once for each key"));
}

TEST(ImportedDescription, AColumnThatIsNotReadIsNamed)
{
    const QTemporaryDir folder;
    const QString source = folder.filePath("synth.csv");
    must(writeFile(source, "manufacturer,device,parameter_name,cc_msb,colour,blank\n"
                           "Maker,Model,Cutoff,74,64,\n"));
    const QString remarks = runCli({"convert", source, "-o", folder.filePath("synth.mhp")}).err;
    EXPECT_THAT(remarks, HasText("(colour): This column is not imported."));
    EXPECT_THAT(remarks, Not(HasText("(blank)")));
}

} // namespace
} // namespace midihorst::test

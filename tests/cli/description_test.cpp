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
    // -2 in two's complement.
    EXPECT_EQ(preset.sends(9, "set=126"), "B0 16 7E");
    EXPECT_THAT(preset.remarks(), HasText("\"Signed\": The controller cannot send its negative values"));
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

TEST(ImportedElectra, CountingFromOneNeedsNoRemark)
{
    const ImportedSample preset("shown-from-one.epr");
    EXPECT_EQ(preset.sends(1, "set=15"), "B0 14 0F");
    EXPECT_THAT(preset.remarks(), Not(HasText("Amount")));
}

TEST(ImportedDescription, WhatTheControllerCannotDoIsSaid)
{
    const std::vector<std::pair<const char*, const char*>> cases{
        {"relative-sign-bit.epr", "the other way round"},
        {"bend-upper-half.epr", "where the file has 8192 to 16383"},
        {"swapped-halves.epr", "\"Wide\": The Electra sends its low 7 bits in CC 6"},
        {"swapped-halves.epr", "\"Tune\": Of -24 to 24"},
        {"signed-nrpn.epr", "Of -100 to 100"},
        {"sign-bit.epr", "Of -15 to 15"},
        {"few-steps.epr", "5 shown values take more than one detent"},
        {"choices.csv", "\"Pattern number\": Its 3 choices take"},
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
    must(writeFile(source, "manufacturer,device,parameter_name,cc_msb,cc_default_value,blank\n"
                           "Maker,Model,Cutoff,74,64,\n"));
    const QString remarks = runCli({"convert", source, "-o", folder.filePath("synth.mhp")}).err;
    EXPECT_THAT(remarks, HasText("(cc_default_value): This column is not imported."));
    EXPECT_THAT(remarks, Not(HasText("(blank)")));
}

} // namespace
} // namespace midihorst::test

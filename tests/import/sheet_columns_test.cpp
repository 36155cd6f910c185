#include "import/readers/sheet/sheet_paste.h"
#include "import/readers/sheet/sheet_titles.h"
#include "import/readers/sheet/spreadsheet.h"
#include "tests/support/fixtures.h"

namespace midihorst::test {
namespace {

Parameter sheetParameter(const QByteArray& content, int index = 0)
{
    return must(parseSpreadsheet(content, "x.csv"))
        .collection.devices.at(0)
        .parameter(Place::ofParameter(index));
}

QString sheetRemarks(const QByteArray& content)
{
    QStringList lines;
    for (const Notice& notice : must(parseSpreadsheet(content, "x.csv")).warnings)
        lines << notice.text();
    return lines.join('\n');
}

TEST(PeoplesSheets, FindTheNameAndTheCcUnderAnyTitle)
{
    for (const char* content :
         {"Function,MIDI CC,Values\nCutoff,74,0-127", "Number,Name,CC\n1,Cutoff,74\n2,Resonance,71",
          "CC,Description\n74,Cutoff", "Name\tCC\nCutoff\t74", "Name,CC (hex)\nCutoff,4A",
          "Name,CC\nCutoff,4Ah", "Name,CC\nCutoff,$4A", "Name,CC\nCutoff,CC#74", "Name,CC\nCutoff,74 (4Ah)",
          "name,cc\n\x1B[1mCutoff,74", "Funktion;Controller-Nr.\nCutoff;074", "Quoi,Combien\nCutoff,74",
          "Cutoff,74", "74 Cutoff\n71 Resonance", "Name,CC,NRPN\nCutoff,74,-", "Name,CC,NRPN\nCutoff,74,n/a",
          "Name      CC\nCutoff    74", "| Name | CC |\n|---|---|\n| Cutoff | 74 |"}) {
        SCOPED_TRACE(content);
        const Parameter parameter = sheetParameter(content);
        EXPECT_EQ(parameter.name, "Cutoff");
        EXPECT_TRUE(parameter.message == ParameterMessage(ControlChange{74}));
    }
    EXPECT_TRUE(sheetParameter("Name,CC (hex)\nCutoff,47").message == ParameterMessage(ControlChange{0x47}));
}

TEST(PeoplesSheets, JoinTheHalvesOfAnNrpn)
{
    for (const char* content :
         {"Name,NRPN (MSB),NRPN (LSB)\nA,3,10", "name,type,number,max\nA,nrpn,3:10,1023", "Name,NRPN\nA,3/10",
          "Name,NRPN LSB,NRPN MSB\nA,10,3", "Name,MSB,LSB\nA,3,10", "Name,NRPN (hex)\nA,03 0A",
          "Name,CC,NRPN\nA,-,394"})
        EXPECT_TRUE(sheetParameter(content).message == ParameterMessage(Nrpn{394})) << content;
}

TEST(PeoplesSheets, TakeTheMessageThatCarriesTheRange)
{
    const Parameter parameter = sheetParameter("Name,CC,NRPN,Max\nCutoff,102,15,164");
    EXPECT_TRUE(parameter.message == ParameterMessage(Nrpn{15}));
    EXPECT_EQ(parameter.max, 164);
    EXPECT_EQ(parameter.bits, Bits::Fourteen);
}

TEST(PeoplesSheets, ReadRangesInAnySpelling)
{
    const std::pair<const char*, Range> cases[] = {
        {"0-3", {0, 3}}, {"0 – 99", {0, 99}}, {"1 to 16", {1, 16}}, {"-64..+63", {-64, 63}},
        {"0~5", {0, 5}}, {"±12", {-12, 12}},  {"00h-0Fh", {0, 15}}, {"0 bis 7", {0, 7}}};
    for (const auto& [cell, range] : cases) {
        const Parameter parameter = sheetParameter(QByteArray("Parameter;CC#;Range\nA;70;") + cell);
        EXPECT_TRUE((Range{parameter.min, parameter.max} == range)) << cell;
    }
}

TEST(PeoplesSheets, ReadLabelsInAnySpelling)
{
    for (const char* cell : {"Saw|Square|Tri", "Saw, Square, Tri", "Saw/Square/Tri", "0=Saw, 1=Square, 2=Tri",
                             "0: Saw; 1: Square; 2: Tri", "Saw (0), Square (1), Tri (2)"}) {
        SCOPED_TRACE(cell);
        const Parameter parameter = sheetParameter(QByteArray("Name\tCC\tLabels\nWave\t20\t") + cell);
        EXPECT_EQ(parameter.labels, QStringList({"Saw", "Square", "Tri"}));
        EXPECT_EQ(parameter.max, 2);
    }
}

TEST(PeoplesSheets, KeepTheColumnsThatMidiGuideLacks)
{
    const QByteArray content = "Name,CC,NRPN MSB,NRPN LSB,Min,Max,Channel,Labels\n"
                               "Wave,70,1,33,0,2,3,Saw|Square|Tri\nVolume,7,,,0,127,3,\n";
    EXPECT_FALSE(suitsMidiGuide(knownHeaderOf(content)));
    EXPECT_EQ(sheetParameter(content).channel, 3);
    EXPECT_EQ(sheetParameter(content).max, 2);
    EXPECT_TRUE(sheetParameter(content, 1).message == ParameterMessage(ControlChange{7}));
}

TEST(PeoplesSheets, RemarkOnGuessesAndUnusedColumns)
{
    EXPECT_EQ(sheetRemarks("Name,CC\nCutoff,74"), "");
    EXPECT_THAT(sheetRemarks("Number,Name,CC\n1,Cutoff,74"),
                HasText("Column A (Number): This column is not used"));
    EXPECT_THAT(sheetRemarks("CC,Description\n74,Cutoff"), HasText("taken for \"Name\""));
    EXPECT_THAT(sheetRemarks("Name,CC\nA,4A\nB,47"), HasText("in hex"));
    EXPECT_THAT(sheetRemarks("Name,CC\nA,1\nB,2\nTotal,3"), HasText("x.csv:4: This row is no parameter"));
    EXPECT_THAT(sheetRemarks("name,cc\n\x1B[1mCut,74"), HasText("Control characters"));
}

TEST(PeoplesSheets, ArePastedAsTheyAreImported)
{
    for (const char* content :
         {"Name,CC,NRPN,Max\nCutoff,102,15,164", "Name,CC,Labels\nWave,20,Saw|Square|Tri",
          "Parameter;CC#;Range\nTune;71;-64..+63", "name,type,number,max\nA,nrpn,3:10,1023"}) {
        const SheetGrid grid = must(readGrid(content, {}));
        Device device;
        EXPECT_EQ(pasteSheet(device, 0, grid, guessColumns(grid)).count, 1);
        EXPECT_TRUE(device.parameter({0, 0, 0}) == sheetParameter(content)) << content;
    }
}

} // namespace
} // namespace midihorst::test

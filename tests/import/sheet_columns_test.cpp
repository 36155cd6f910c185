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

TEST(PeoplesSheets, ReadTheSameRowInOtherLanguagesAndLayouts)
{
    for (const char* content :
         {"Paramètre;N° CC;Plage;Canal\nA;74;0 à 99;3", "Nombre,Controlador,Mínimo,Máximo,Canal\nA,74,0,99,3",
          "Parametro;Numero CC;Valore minimo;Valore massimo;Canale\nA;74;0;99;3",
          "Naam;CC nummer;Bereik;Kanaal\nA;74;0 t/m 99;3", "Name,CC,Low Value,High Value,Ch\nA,74,0,99,3",
          "Name,CC,Max,Channel (0-15)\nA,74,99,2", "Name,CC,Max,Channel (1-16)\nA,74,99,3",
          "Name,Default CC,Max,Ch\nA,74,99,3", "Name,CC,Max,Ch,Page\nA,74,99,3,112",
          "Name,CC (hex),Data,Ch\nA,4A,00-63,3", "Name,CC,Data,Ch\nA,74,00-63,3\nB,75,00-7F,3",
          "| **Name** | CC | Max | Ch |\n|--|--|--|--|\n| **A** | `74` | 99 | 3 |"}) {
        SCOPED_TRACE(content);
        const Parameter parameter = sheetParameter(content);
        EXPECT_EQ(parameter.name, "A");
        EXPECT_TRUE(parameter.message == ParameterMessage(ControlChange{74}));
        EXPECT_EQ(parameter.max, 99);
        EXPECT_EQ(parameter.channel, 3);
    }
}

TEST(PeoplesSheets, KeepARangeInBracketsApartFromTheNumber)
{
    const Parameter parameter = sheetParameter("Osc 2 Level - cc 20 (0-99)\nCutoff - CC74");
    EXPECT_EQ(parameter.name, "Osc 2 Level");
    EXPECT_TRUE(parameter.message == ParameterMessage(ControlChange{20}));
    EXPECT_EQ(parameter.max, 99);
}

TEST(PeoplesSheets, FollowWhatTheTitleOrTypeSaysOfTheHalves)
{
    EXPECT_TRUE(sheetParameter("Name,NRPN LSB/MSB\nA,32/1").message == ParameterMessage(Nrpn{160}));
    EXPECT_TRUE(sheetParameter("Name,CC / NRPN,Control Number\nA,NRPN,0:14").message ==
                ParameterMessage(Nrpn{14}));
    for (const char* type : {"CC14", "14-bit CC", "CC (14 bit)", "CC pair"})
        EXPECT_EQ(sheetParameter(QByteArray("Name,Number,Type\nA,19,") + type).bits, Bits::Fourteen) << type;
}

TEST(PeoplesSheets, ReadChoicesThatStandInRowsOrInTwoLists)
{
    for (const char* content : {"Name,CC,Value,Meaning\nWave,70,0,Saw\n,,1,Square\n,,2,Tri\nCutoff,74,0-127,",
                                "Name,CC,Values\nWave,70,0 Saw\n,,1: Square\n,,2 = Tri\nCutoff,74,0-127",
                                "Name;CC;Values\nWave;70;0,1,2=Saw,Square,Tri\nCutoff;74;0-127"}) {
        SCOPED_TRACE(content);
        EXPECT_EQ(sheetParameter(content).labels, QStringList({"Saw", "Square", "Tri"}));
        EXPECT_EQ(sheetParameter(content).max, 2);
        EXPECT_EQ(sheetParameter(content, 1).name, "Cutoff");
    }
    EXPECT_EQ(sheetParameter("Name;CC;Options\nA;70;1 Oct, 2 Octs").labels, QStringList({"1 Oct", "2 Octs"}));
}

TEST(PeoplesSheets, SendOffAsZeroAndOnAsFull)
{
    for (const char* cell : {"On/Off", "off, on", "Ein/Aus", "0, 127"}) {
        SCOPED_TRACE(cell);
        const Parameter parameter = sheetParameter(QByteArray("Name;CC;Range\nHold;64;") + cell);
        EXPECT_TRUE(parameter.isSwitch());
        EXPECT_TRUE((Range{parameter.min, parameter.max} == Range{0, 127}));
    }
    EXPECT_EQ(sheetParameter("Name;NRPN;Range\nA;64;On/Off").labels, QStringList({"Off", "On"}));
}

TEST(PeoplesSheets, ReadAHeaderOfTwoRows)
{
    const Parameter parameter = sheetParameter("Name,NRPN,,Range,\n,MSB,LSB,Min,Max\nA,3,10,1,99");
    EXPECT_TRUE(parameter.message == ParameterMessage(Nrpn{394}));
    EXPECT_TRUE((Range{parameter.min, parameter.max} == Range{1, 99}));
    EXPECT_TRUE(sheetParameter("Name,NRPN,,Max\n,MSB,LSB,\nA,3,35,9").message == ParameterMessage(Nrpn{419}));
    EXPECT_TRUE(sheetParameter("Details,Values\nName,CC\nA,74").message ==
                ParameterMessage(ControlChange{74}));
}

TEST(PeoplesSheets, PastedOverAnotherParameterInheritOnlyItsChannel)
{
    Device device;
    const auto paste = [&](const QByteArray& content) {
        const SheetGrid grid = must(readGrid(content, {}));
        return pasteSheet(device, 0, grid, guessColumns(grid)).remarks;
    };
    const Parameter& first = device.parameter({0, 0, 0});
    paste("Name;CC;Channel;Values\nGlide;65;5;0=Off, 127=On");
    EXPECT_TRUE(paste("Name;CC\nPortamento;65").empty());
    EXPECT_TRUE(first.isSwitch());

    const auto remarks = paste("Name;CC;Range\nRelease;72;0-99");
    EXPECT_TRUE(first == sheetParameter("Name;CC;Range;Channel\nRelease;72;0-99;5"));
    ASSERT_EQ(remarks.size(), 1U);
    EXPECT_EQ(remarks[0].cause, "This row replaces \"Portamento\".");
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

#include "exports/spreadsheet_writer.h"
#include "import/readers/midi_guide/midi_guide_usage.h"
#include "import/readers/readers.h"
#include "import/readers/sheet/spreadsheet.h"
#include "tests/support/fixtures.h"

namespace midihorst::test {
namespace {

Description guideWith(const QByteArray& rows)
{
    return must(readMidiGuide("parameter_name,cc_msb,cc_lsb,cc_min_value,cc_max_value,nrpn_msb,nrpn_lsb,"
                              "nrpn_min_value,nrpn_max_value,orientation,usage\n" +
                                  rows,
                              "Box.csv"));
}

TEST(MidiGuide, ReadsEachAddressWithItsOwnRange)
{
    const struct {
        const char* row;
        std::vector<Address> addresses;
        int remarks;
    } cases[] = {
        {"A,21.0", {{ControlChange{21}, {}, Bits::Seven}}, 0},
        {"A,3,,0,99,1,2,0,1023",
         {{ControlChange{3}, {}, Bits::Seven, Range{0, 99}}, {Nrpn{130}, {}, Bits::Fourteen, Range{0, 1023}}},
         0},
        {"A,20,70,0,255", {{ControlChange{20}, 70, Bits::Fourteen, Range{0, 255}}}, 0},
        {"A,1,33,0,127", {{ControlChange{1}, 33, {}, Range{0, 127}}}, 0},
        {"A,,40", {{ControlChange{40}, {}, Bits::Seven}}, 0},
        {"A,,,,,,9,,5", {{Nrpn{9}, {}, {}, Range{0, 5}}}, 1},
        {"A,,,,,2", {{Nrpn{256}}}, 1},
        {"A,,,,,0,300", {{Nrpn{300}}}, 1},
        {"A,7,,9,2", {{ControlChange{7}, {}, Bits::Seven, Range{2, 9}}}, 1},
        {"A,7,,,lots,x,4", {{ControlChange{7}, {}, Bits::Seven}}, 2},
    };
    for (const auto& [row, addresses, remarks] : cases) {
        const Description description = guideWith(row);
        EXPECT_TRUE(description.synths.at(0).parameters.at(0).addresses == addresses) << row;
        EXPECT_EQ(countOf(description.remarks), remarks) << row;
    }
}

TEST(MidiGuide, ReadsUsageEvenWhereItsGrammarIsBroken)
{
    const std::pair<const char*, std::vector<NamedValue>> cases[] = {
        {"0-63: Off; 64-127: On;", {{{0, 63}, "Off"}, {{64, 127}, "On"}}},
        {"0: Off; 1~127: Depth", {{{0, 0}, "Off"}}},
        {"0: Saw, 1: Tri 2: Sine", {{{0, 0}, "Saw"}, {{1, 1}, "Tri"}, {{2, 2}, "Sine"}}},
        {"0-3: 6 /4-7: 8", {{{0, 3}, "6"}, {{4, 7}, "8"}}},
        {"1: Ratio 2:1; 2:1/4", {{{1, 1}, "Ratio 2:1"}, {{2, 2}, "1/4"}}},
        {"see the manual", {}},
    };
    for (const auto& [cell, choices] : cases)
        EXPECT_TRUE(parseGuideUsage(cell).choices == choices) << cell;
}

TEST(MidiGuide, KeepsStretchesAsNotesAndReportsRowsWithoutAMessage)
{
    const Description description =
        guideWith("\"Two\nlines\",1\n\nNothing\nPan,10,,,,,,,,Centered,0~127: Side\n");
    const DescribedParameter& pan = description.synths.at(0).parameters.at(1);
    EXPECT_TRUE(pan.centred);
    EXPECT_EQ(pan.notes, "0~127: Side");
    EXPECT_EQ(pan.line, 6);
    ASSERT_EQ(description.remarks.size(), 1U);
    EXPECT_THAT(description.remarks[0].text(), HasText("Box.csv:5: \"Nothing\""));
}

TEST(MidiGuide, GivesASynthForEachDevice)
{
    const QByteArray content = "My list\n\nCC MSB;Device;Parameter Name\n1;One;A\n2;Two;B\n3;one;C\n4;;D\n";
    EXPECT_TRUE(isMidiGuide(content));
    const auto synths = must(readMidiGuide(content, "x.csv")).synths;
    ASSERT_EQ(synths.size(), 2U);
    EXPECT_EQ(synths[0].parameters.size(), 3U);
    EXPECT_EQ(synths[1].model, "Two");
}

TEST(MidiGuide, MakesSwitchesOfANoteMap)
{
    const QByteArray header =
        "sound_name,midi_channel,note_number_min_value,note_number_max_value,note_number_default_value\n";
    EXPECT_TRUE(isMidiGuide(header));
    const auto read = must(readMidiGuide(header + "Kick,10,36,36,36\nTom,basic,0,127,\n", "x.triggers.csv"));
    const auto& parameters = read.synths.at(0).parameters;
    EXPECT_TRUE(parameters.at(0).addresses.at(0).message == ParameterMessage(Note{36}));
    EXPECT_EQ(parameters[0].channel, 10);
    EXPECT_EQ(parameters[0].button, Action::Momentary);
    EXPECT_TRUE(parameters.at(1).addresses.at(0).message == ParameterMessage(Note{60}));
    EXPECT_EQ(parameters[1].channel, std::nullopt);
    EXPECT_THAT(readMidiGuide(header + "Kick,10\n", "x.csv").error().cause, HasText("no row names"));
}

TEST(MidiGuide, SaysWhichCellLeftNothingToImport)
{
    EXPECT_THAT(readMidiGuide("parameter_name,cc_msb\nCutoff,7.4E+01\n", "x.csv").error().text(),
                HasText("x.csv:2: Nothing in the file can be imported. Column B (cc_msb)"));
}

TEST(MidiGuide, IsNotMistakenForOurSpreadsheet)
{
    EXPECT_FALSE(isMidiGuide(toSpreadsheet(reportExamples())));
    EXPECT_FALSE(isMidiGuide("device,section,name,cc\nBox,Filter,Cutoff,74\n"));
}

} // namespace
} // namespace midihorst::test

// Yamaha's synths: an edit as the panel shows it, and values from a dump.

#include "tests/templates/dumps.h"
#include "tests/templates/panel.h"

namespace midihorst::test {
namespace {

using testing::ElementsAre;

TEST(Yamaha, Dx7)
{
    Panel panel = Panel::of(R"(
        <dump match="F0 43 0n 00 01 1B" codec="3" length="155" checksum="2"/>
        <parameter name="Algorithm" type="sysex" message="F0 43 1n 01 06 vv F7" min="1" max="32" zero="-1"
                   buffer-at="135"/>)");
    EXPECT_EQ(panel.set("Algorithm", 32), "F0 43 10 01 06 1F F7");
    panel.hear(negatedSumDump("F0 43 00 00 01 1B", "", patchOf(155, {{134, 4}})));
    EXPECT_EQ(panel.shown("Algorithm"), 5);
}

TEST(Yamaha, Dx100)
{
    Panel panel = Panel::of(R"(
        <dump message="F0 43 2n 03 F7" match="F0 43 0n 03 00 5D" codec="3" length="93" checksum="2"/>
        <parameter name="Feedback" type="sysex" message="F0 43 1n 12 35 vv F7" max="7" buffer-at="54"/>)");
    EXPECT_EQ(panel.set("Feedback", 5), "F0 43 10 12 35 05 F7");
    EXPECT_THAT(panel.requests(), ElementsAre("F0 43 20 03 F7"));
    panel.hear(negatedSumDump("F0 43 00 03 00 5D", "", patchOf(93, {{53, 7}})));
    EXPECT_EQ(panel.shown("Feedback"), 7);
}

TEST(Yamaha, Tx81zAnswersOneRequestWithTwoDumps)
{
    Panel panel = Panel::of(R"(
        <dump name="extras" message="F0 43 2n 7E 4C 4D 20 20 38 39 37 36 41 45 F7"
              match="F0 43 0n 7E 00 21 4C 4D 20 20 38 39 37 36 41 45"
              codec="3" length="23" checksum="2" checksum-from="7"/>
        <dump name="voice" match="F0 43 0n 03 00 5D" codec="3" length="93" checksum="2"/>
        <parameter name="Algorithm" type="sysex" message="F0 43 1n 12 34 vv F7" min="1" max="8" zero="-1"
                   buffer="voice" buffer-at="53"/>
        <parameter name="Reverb" type="sysex" message="F0 43 1n 13 14 vv F7" max="7"
                   buffer="extras" buffer-at="21"/>)");
    EXPECT_EQ(panel.set("Algorithm", 8), "F0 43 10 12 34 07 F7");
    EXPECT_THAT(panel.requests(), ElementsAre("F0 43 20 7E 4C 4D 20 20 38 39 37 36 41 45 F7"));
    panel.hear(negatedSumDump("F0 43 00 7E 00 21", "4C 4D 20 20 38 39 37 36 41 45", patchOf(23, {{20, 6}})));
    panel.hear(negatedSumDump("F0 43 00 03 00 5D", "", patchOf(93, {{52, 2}})));
    EXPECT_EQ(panel.shown("Reverb"), 6);
    EXPECT_EQ(panel.shown("Algorithm"), 3);
}

TEST(Yamaha, Tx802)
{
    Panel panel = Panel::of(R"(
        <dump name="voice" message="F0 43 2n 00 F7" match="F0 43 0n 00 01 1B" codec="3" length="155" checksum="2"/>
        <dump name="extras" message="F0 43 2n 05 F7" match="F0 43 0n 05 00 31" codec="3" length="49" checksum="2"/>
        <parameter name="Algorithm" type="sysex" message="F0 43 1n 01 06 vv F7" min="1" max="32" zero="-1"
                   buffer="voice" buffer-at="135"/>
        <parameter name="Bend range" type="sysex" message="F0 43 1n 18 10 vv F7" max="12"
                   buffer="extras" buffer-at="17"/>)");
    EXPECT_EQ(panel.set("Bend range", 12), "F0 43 10 18 10 0C F7");
    EXPECT_THAT(panel.requests(), ElementsAre("F0 43 20 00 F7", "F0 43 20 05 F7"));
    panel.hear(negatedSumDump("F0 43 00 00 01 1B", "", patchOf(155, {{134, 21}})));
    panel.hear(negatedSumDump("F0 43 00 05 00 31", "", patchOf(49, {{16, 7}})));
    EXPECT_EQ(panel.shown("Algorithm"), 22);
    EXPECT_EQ(panel.shown("Bend range"), 7);
}

TEST(Yamaha, Fb01SendsWholeBytesAsNibbles)
{
    Panel panel = Panel::of(R"(
        <dump message="F0 43 75 0n 28 00 00 F7" match="F0 43 75 0n 08 00 00 01 00" length="128" checksum="2"/>
        <parameter name="LFO speed" type="sysex" message="F0 43 75 0n 18 48 vv vv F7" convert="7" max="255"
                   buffer-at="9"/>
        <parameter name="Algorithm" type="sysex" message="F0 43 75 0n 18 4C vv vv F7" convert="7" field="0-2"
                   min="1" max="8" zero="-1" buffer-at="13"/>
        <parameter name="Feedback" type="sysex" message="F0 43 75 0n 18 4C vv vv F7" convert="7" field="3-5"
                   max="7" buffer-at="13"/>)");
    EXPECT_EQ(panel.set("LFO speed", 200), "F0 43 75 00 18 48 08 0C F7");
    const Bytes voice = patchOf(64, {{8, 205}, {12, 0b11'110'011}});
    panel.hear(negatedSumDump("F0 43 75 00 08 00 00 01 00", "", nibblesLowFirst(voice)));
    EXPECT_EQ(panel.shown("LFO speed"), 205);
    EXPECT_EQ(panel.shown("Algorithm"), 4);
    EXPECT_EQ(panel.shown("Feedback"), 6);
    EXPECT_EQ(panel.set("Feedback", 1), "F0 43 75 00 18 4C 0B 0C F7") << "the rest of the byte stays";
}

TEST(Yamaha, Tg33LevelsRunBackwards)
{
    // The panel's 99 to 0 are spread over 0 to 127.
    QString levels;
    for (int level = 0; level <= 99; ++level)
        levels += QString("<label send='%1'/>").arg(((99 - level) * 128 + 99) / 100);
    Panel panel = Panel::of(QString(R"(
        <dump message="F0 43 2n 7E 4C 4D 20 20 30 30 31 32 56 45 F7"
              match="F0 43 0n 7E ?? ?? 4C 4D 20 20 30 30 31 32 56 45"
              codec="3" length="587" checksum="2" checksum-from="7"/>
        <parameter name="Volume" type="sysex" message="F0 43 1n 26 02 02 00 00 09 01 7F vv vv F7" convert="2"
                   buffer-at="43">%1</parameter>
        <parameter name="Note shift" type="sysex" message="F0 43 1n 26 02 01 00 00 01 01 7F vv vv F7" convert="2"
                   min="-12" max="12" sign="twos" width="8" buffer-at="31" buffer-convert="2"/>)")
                                .arg(levels));
    EXPECT_EQ(panel.set("Volume", 74), "F0 43 10 26 02 02 00 00 09 01 7F 00 20 F7");
    EXPECT_EQ(panel.set("Note shift", -12), "F0 43 10 26 02 01 00 00 01 01 7F 01 74 F7");
    panel.hear(negatedSumDump("F0 43 00 7E 04 55", "4C 4D 20 20 30 30 31 32 56 45",
                              patchOf(587, {{30, 0x01}, {31, 0x7B}, {42, 0}})));
    EXPECT_EQ(panel.shown("Volume"), 99);
    EXPECT_EQ(panel.shown("Note shift"), -5);
}

// A device reads one of the nine sizes of voice. This is the one with a single FM element.
TEST(Yamaha, Sy77)
{
    Panel panel = Panel::of(R"(
        <dump match="F0 43 0n 7A 03 4A 4C 4D 20 20 38 31 30 31 56 43" reply-header="32"
              codec="3" length="432" checksum="2" checksum-from="7"/>
        <parameter name="Level" type="sysex" message="F0 43 1n 34 03 00 00 00 vv vv F7" convert="2" buffer-at="67"/>
        <parameter name="Detune" type="sysex" message="F0 43 1n 34 03 00 00 01 vv vv F7" convert="2"
                   min="-7" max="7" sign="magnitude" width="4" buffer-at="68"/>)");
    EXPECT_EQ(panel.set("Level", 100), "F0 43 10 34 03 00 00 00 00 64 F7");
    EXPECT_EQ(panel.set("Detune", -3), "F0 43 10 34 03 00 00 01 00 0B F7");
    panel.hear(negatedSumDump("F0 43 00 7A 03 4A",
                              "4C 4D 20 20 38 31 30 31 56 43 00 00 00 00 00 00 00 00 00 00 00 00 00 00 7F 00",
                              patchOf(432, {{66, 120}, {67, 0x0E}})));
    EXPECT_EQ(panel.shown("Level"), 120);
    EXPECT_EQ(panel.shown("Detune"), -6);
}

TEST(Yamaha, Fs1r)
{
    Panel panel = Panel::of(R"(
        <dump message="F0 43 2n 5E 40 00 00 F7" match="F0 43 0n 5E 04 60 40 00 00"
              codec="3" length="608" checksum="2" checksum-from="5"/>
        <parameter name="Cutoff" type="sysex" message="F0 43 1n 5E 40 00 57 vv vv F7" convert="2" buffer-at="88"/>
        <parameter name="Key sync" type="sysex" message="F0 43 1n 5E 60 00 00 vv vv F7" convert="2" field="6"
                   max="1" buffer-at="113"/>
        <parameter name="Transpose" type="sysex" message="F0 43 1n 5E 60 00 00 vv vv F7" convert="2" field="0-5"
                   min="-24" max="24" zero="24" buffer-at="113"/>)");
    EXPECT_EQ(panel.set("Cutoff", 127), "F0 43 10 5E 40 00 57 00 7F F7");
    panel.hear(negatedSumDump("F0 43 00 5E", "04 60 40 00 00", patchOf(608, {{0x57, 90}, {112, 0x40 + 12}})));
    EXPECT_EQ(panel.shown("Cutoff"), 90);
    EXPECT_EQ(panel.shown("Key sync"), 1);
    EXPECT_EQ(panel.shown("Transpose"), -12);
    EXPECT_EQ(panel.set("Transpose", 0), "F0 43 10 5E 60 00 00 00 58 F7");
}

} // namespace
} // namespace midihorst::test

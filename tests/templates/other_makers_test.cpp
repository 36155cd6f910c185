// Kawai, Casio, Oberheim, Ensoniq, E-mu and Waldorf: an edit as the panel shows it, and values from a dump.

#include "tests/templates/dumps.h"
#include "tests/templates/panel.h"

namespace midihorst::test {
namespace {

using testing::ElementsAre;

// It gives out stored patches only.
TEST(Kawai, K1)
{
    Panel panel = Panel::of(R"(
        <dump match="F0 40 0n 20 00 03 ?? ??" codec="3" length="87" checksum="5"/>
        <parameter name="Volume" type="sysex" message="F0 40 0n 10 00 03 03 vv vv F7" convert="2"
                   min="1" max="100" zero="-1" buffer-at="11"/>)");
    EXPECT_EQ(panel.set("Volume", 100), "F0 40 00 10 00 03 03 00 63 F7") << "counted from 1";
    const Bytes patch = patchOf(87, {{10, 79}});
    panel.hear(dumpOf("F0 40 00 20 00 03 00 1F", patch, 0xA5 + totalOf(patch)));
    EXPECT_EQ(panel.shown("Volume"), 80);
}

// It gives out stored patches only. A wave's top bit is stored four bytes before the rest, and cannot be
// read.
TEST(Kawai, K4)
{
    Panel panel = Panel::of(R"(
        <dump match="F0 40 0n 20 00 04 ?? ??" codec="3" length="130" checksum="5"/>
        <parameter name="Volume" type="sysex" message="F0 40 0n 10 00 04 0A 00 vv F7" max="100" buffer-at="11"/>
        <parameter name="Source 2 wave" type="sysex" message="F0 40 0n 10 00 04 24 vv vv F7" convert="2"
                   min="1" max="256" zero="255"/>)");
    EXPECT_EQ(panel.set("Source 2 wave", 201), "F0 40 00 10 00 04 24 03 48 F7") << "counted from 1";
    const Bytes patch = patchOf(130, {{10, 50}});
    panel.hear(dumpOf("F0 40 00 20 00 04 00 00", patch, 0xA5 + totalOf(patch)));
    EXPECT_EQ(panel.shown("Volume"), 50);
}

TEST(Casio, Cz101TakesOnlyWholePatches)
{
    Panel panel = Panel::of(R"(
        <dump message="F0 44 00 00 7n 10 60 7n 31 F7" match="F0 44 00 00 7n 30" length="256"
              send-header="F0 44 00 00 7n 20 60"/>
        <parameter name="Lines" type="editbuffer" max="3" buffer-at="1" buffer-field="0-1"/>
        <parameter name="Octave" type="editbuffer" buffer-at="1" buffer-field="2-3">
          <label send="2">-1</label><label send="0">0</label><label send="1">+1</label>
        </parameter>)");
    EXPECT_THAT(panel.requests(), ElementsAre("F0 44 00 00 70 10 60 70 31 F7"));
    panel.hear(dumpOf("F0 44 00 00 70 30", nibblesLowFirst(patchOf(128, {{0, 0b01'11}, {127, 0xA5}}))));
    EXPECT_EQ(panel.shown("Lines"), 3);
    EXPECT_EQ(panel.label("Octave"), "+1");
    EXPECT_EQ(
        panel.set("Octave", 0),
        toHex(dumpOf("F0 44 00 00 70 20 60", nibblesLowFirst(patchOf(128, {{0, 0b10'11}, {127, 0xA5}})))));
    EXPECT_EQ(panel.label("Octave"), "-1");
}

TEST(Oberheim, Matrix1000)
{
    Panel panel = Panel::of(R"(
        <dump message="F0 10 06 04 04 00 F7" match="F0 10 06 01 ??" length="268" checksum="3"/>
        <parameter name="LFO 1 to DCO 1" type="sysex" message="F0 10 06 06 01 vv F7" min="-63" max="63"
                   convert="4" buffer-at="87"/>)");
    EXPECT_EQ(panel.set("LFO 1 to DCO 1", -1), "F0 10 06 06 01 7F F7");
    const Bytes patch = patchOf(134, {{86, 0xF6}});
    panel.hear(dumpOf("F0 10 06 01 00", nibblesLowFirst(patch), totalOf(patch)));
    EXPECT_EQ(panel.shown("LFO 1 to DCO 1"), -10);
}

// Shorter ranges are spread over 0 to 127 in an edit but not in the dump. Those can be sent or read, not
// both.
TEST(Ensoniq, Esq1)
{
    Panel panel = Panel::of(R"(
        <dump message="F0 0F 02 0n 09 F7" match="F0 0F 02 0n 01" length="204"/>
        <parameter name="Cutoff" type="nrpn" number="110" buffer-at="90" buffer-field="0-6"/>)");
    EXPECT_EQ(panel.set("Cutoff", 64), "B0 63 00, B0 62 6E, B0 06 40");
    const int syncOn = 0x80;
    panel.hear(dumpOf("F0 0F 02 00 01", nibblesLowFirst(patchOf(102, {{89, syncOn + 37}}))));
    EXPECT_EQ(panel.shown("Cutoff"), 37);
}

// Its dumps are of stored presets. Of the current sound it tells one value at a time, in the form of an edit.
TEST(Emu, Proteus)
{
    Panel panel = Panel::of(R"(
        <dump match="F0 18 04 dd 01 ?? ??" codec="2" length="256" checksum="1"/>
        <parameter name="Pan" type="sysex" message="F0 18 04 dd 03 1C 00 vv vv F7" convert="3" min="-7" max="7"
                   sign="twos" width="14" buffer-at="29"/>)");
    EXPECT_EQ(panel.set("Pan", -7), "F0 18 04 00 03 1C 00 79 7F F7");
    const Bytes preset = patchOf(256, {{56, 0x7D}, {57, 0x7F}});
    panel.hear(dumpOf("F0 18 04 00 01 40 00", preset, totalOf(preset)));
    EXPECT_EQ(panel.shown("Pan"), -3);
    panel.hear(hex("F0 18 04 00 03 1C 00 05 00 F7"));
    EXPECT_EQ(panel.shown("Pan"), 5);
}

TEST(Waldorf, Microwave)
{
    Panel panel = Panel::of(R"(
        <dump message="F0 3E 00 dd 02 00 F7" match="F0 3E 00 dd 42" codec="3" length="180" checksum="1"/>
        <parameter name="Cutoff" type="sysex" message="F0 3E 00 dd 60 00 03 0C vv cs F7" checksum="1"
                   checksum-from="6" buffer-at="61"/>)");
    EXPECT_EQ(panel.set("Cutoff", 64), "F0 3E 00 00 60 00 03 0C 40 4F F7");
    const Bytes sound = patchOf(180, {{60, 110}});
    panel.hear(dumpOf("F0 3E 00 00 42", sound, totalOf(sound)));
    EXPECT_EQ(panel.shown("Cutoff"), 110);
}

TEST(Waldorf, Blofeld)
{
    Panel panel = Panel::of(R"(
        <dump message="F0 3E 13 dd 00 7F 00 00 F7" match="F0 3E 13 dd 10 7F 00" codec="3" length="383" checksum="1"/>
        <parameter name="Cutoff" type="sysex" message="F0 3E 13 dd 20 00 00 4E vv F7" buffer-at="79"/>
        <parameter name="Octave" type="sysex" message="F0 3E 13 dd 20 00 00 01 vv F7" min="-4" max="4" zero="64"
                   step="12" buffer-at="2"/>)");
    EXPECT_EQ(panel.set("Cutoff", 127), "F0 3E 13 00 20 00 00 4E 7F F7");
    const Bytes sound = patchOf(383, {{1, 40}, {78, 55}});
    panel.hear(dumpOf("F0 3E 13 00 10 7F 00", sound, totalOf(sound)));
    EXPECT_EQ(panel.shown("Cutoff"), 55);
    EXPECT_EQ(panel.shown("Octave"), -2);
}

} // namespace
} // namespace midihorst::test

// Korg's synths: an edit as the panel shows it, and values from a dump.

#include "tests/templates/dumps.h"
#include "tests/templates/panel.h"

namespace midihorst::test {
namespace {

using testing::ElementsAre;

/// A byte of top bits leads each seven.
Bytes packedByKorg(const Bytes& values)
{
    Bytes packed;
    std::size_t leader = 0;
    for (std::size_t index = 0; index < values.size(); ++index) {
        if (index % 7 == 0) {
            leader = packed.size();
            packed.push_back(0);
        }
        packed[leader] |= static_cast<Byte>((values[index] / 128) << (index % 7));
        packed.push_back(values[index] % 128);
    }
    return packed;
}

TEST(Korg, Dw8000)
{
    Panel panel = Panel::of(R"(
        <dump message="F0 42 3n 03 10 F7" match="F0 42 3n 03 40" codec="3" length="51"/>
        <parameter name="Cutoff" type="sysex" message="F0 42 3n 03 41 0F vv F7" max="63" buffer-at="16"/>)");
    EXPECT_EQ(panel.set("Cutoff", 63), "F0 42 30 03 41 0F 3F F7");
    EXPECT_THAT(panel.requests(), ElementsAre("F0 42 30 03 10 F7"));
    panel.hear(dumpOf("F0 42 30 03 40", patchOf(51, {{15, 21}})));
    EXPECT_EQ(panel.shown("Cutoff"), 21);
}

TEST(Korg, M1SendsFourteenBitsAndStoresEight)
{
    Panel panel = Panel::of(R"(
        <dump message="F0 42 3n 19 10 F7" match="F0 42 3n 19 40" codec="4" length="164"/>
        <parameter name="Pitch start" type="sysex" message="F0 42 3n 19 41 02 08 vv vv F7" convert="3"
                   min="-99" max="99" sign="twos" width="14" buffer-at="64"/>)");
    EXPECT_EQ(panel.set("Pitch start", -1), "F0 42 30 19 41 02 08 7F 7F F7");
    panel.hear(dumpOf("F0 42 30 19 40", packedByKorg(patchOf(143, {{63, 0x9D}}))));
    EXPECT_EQ(panel.shown("Pitch start"), -99);
}

// We have no table of this synth's, so neither its dump nor the seconds on its display.
TEST(Korg, O5rw)
{
    Panel panel = Panel::of(R"(
        <parameter name="Reverb time" type="sysex" message="F0 42 3n 36 41 28 01 vv vv F7" convert="3"
                   sign="twos" width="14"/>)");
    EXPECT_EQ(panel.set("Reverb time", 23), "F0 42 30 36 41 28 01 17 00 F7");
}

// It gives out stored patches only.
TEST(Korg, WavestationTakesDecimalText)
{
    Panel panel = Panel::of(R"(
        <dump match="F0 42 3n 28 40 ?? ??" length="852" checksum="1"/>
        <parameter name="Cutoff" type="sysex" message="F0 42 3n 28 41 5D 00 vv 00 F7" convert="9" max="99"
                   buffer-at="157"/>)");
    EXPECT_EQ(panel.set("Cutoff", 99), "F0 42 30 28 41 5D 00 2B 39 39 00 F7");
    const Bytes nibbles = nibblesLowFirst(patchOf(426, {{90 + 66, 42}}));
    panel.hear(dumpOf("F0 42 30 28 40 01 05", nibbles, totalOf(nibbles)));
    EXPECT_EQ(panel.shown("Cutoff"), 42);
}

} // namespace
} // namespace midihorst::test

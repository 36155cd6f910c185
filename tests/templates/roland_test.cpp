// Roland's synths: an edit as the panel shows it, and values from a dump.

#include "tests/templates/dumps.h"
#include "tests/templates/panel.h"

namespace midihorst::test {
namespace {

using testing::ElementsAre;

TEST(Roland, D50)
{
    Panel panel = Panel::bundled("roland-d-50");
    EXPECT_EQ(panel.set("Upper 1 filter > Cutoff", 80), "F0 41 00 14 12 00 00 0D 50 23 F7");
    EXPECT_EQ(panel.shown("Upper 1 cutoff"), 80) << "the overview follows";
    EXPECT_EQ(panel.set("Lower key shift", -12), "F0 41 00 14 12 00 03 17 0C 5A F7");
    const QStringList requests = panel.requests();
    ASSERT_EQ(requests.size(), 7);
    EXPECT_EQ(requests.first(), "F0 41 00 14 11 00 00 00 00 00 40 40 F7");
    EXPECT_EQ(requests.last(), "F0 41 00 14 11 00 03 00 00 00 40 3D F7");

    const auto hearBlock = [&](const std::string& address, const std::map<int, int>& values) {
        panel.hear(negatedSumDump("F0 41 00 14 12", address, patchOf(64, values)));
    };
    hearBlock("00 00 00", {{0, 24}, {13, 60}});
    hearBlock("00 00 40", {{7, 1}});
    hearBlock("00 01 00", {{10, 2}, {46, 0b10}});
    hearBlock("00 01 40", {{38, 3}});
    hearBlock("00 02 00", {{1, 44}});
    hearBlock("00 02 40", {{17, 100}});
    hearBlock("00 03 00", {{0, 22}, {18, 1}});
    EXPECT_EQ(panel.label("Upper 1 wave > Coarse pitch"), "C3");
    EXPECT_EQ(panel.shown("Upper 1 filter > Cutoff"), 60);
    EXPECT_EQ(panel.label("Upper 2 wave > PCM wave"), "Vibraphone");
    EXPECT_EQ(panel.shown("Upper structure > Structure"), 3);
    EXPECT_EQ(panel.label("Upper structure > Partial 1"), "Off");
    EXPECT_EQ(panel.label("Upper structure > Partial 2"), "On");
    EXPECT_EQ(panel.shown("Lower 1 amplifier > Bias level"), -9);
    EXPECT_EQ(panel.shown("Lower 2 wave > Fine pitch"), -6);
    EXPECT_EQ(panel.shown("Lower pitch envelope > Level 0"), 50);
    EXPECT_EQ(panel.label("Patch name 1-9 > Letter 1"), "V");
    EXPECT_EQ(panel.label("Key mode"), "Dual");
}

TEST(Roland, D110)
{
    Panel panel = Panel::bundled("roland-d-110");
    EXPECT_EQ(panel.set("Partial 1 filter > Cutoff", 80), "F0 41 10 16 12 04 00 25 50 07 F7");
    EXPECT_EQ(panel.set("Partial 4 amplifier envelope > Sustain level", 1),
              "F0 41 10 16 12 04 01 75 01 05 F7");
    EXPECT_THAT(panel.requests(), ElementsAre("F0 41 10 16 11 04 00 00 00 01 76 05 F7",
                                              "F0 41 10 16 11 03 00 00 00 00 10 6D F7"));

    const int second = 14 + 58;
    panel.hear(negatedSumDump("F0 41 10 16 12", "04 00 00",
                              patchOf(246, {{12, 0b0100}, {14 + 23, 33}, {second + 4, 0b10}, {245, 77}})));
    panel.hear(negatedSumDump("F0 41 10 16 12", "03 00 00", patchOf(16, {{2, 12}})));
    EXPECT_EQ(panel.label("Tone structure > Partial 3"), "On");
    EXPECT_EQ(panel.shown("Partial 1 filter > Cutoff"), 33);
    EXPECT_EQ(panel.label("Partial 2 wave > Waveform"), "Square");
    EXPECT_EQ(panel.shown("Partial 2 wave > PCM bank"), 2);
    EXPECT_EQ(panel.shown("Partial 4 amplifier envelope > Sustain level"), 77);
    EXPECT_EQ(panel.shown("Key shift"), -12);
    EXPECT_EQ(panel.set("Partial 2 wave > Waveform", 1), "F0 41 10 16 12 04 00 4C 03 2D F7")
        << "the bank stays";
}

TEST(Roland, Jv880)
{
    Panel panel = Panel::of(R"(
        <dump message="F0 41 dd 46 11 00 08 28 00 00 00 00 74 cs F7" match="F0 41 dd 46 12 00 08 28 00"
              codec="3" length="116" checksum="2" checksum-from="6"/>
        <parameter name="Cutoff" type="sysex" message="F0 41 dd 46 12 00 08 28 4A vv cs F7" buffer-at="75"/>
        <parameter name="Pan" type="sysex" message="F0 41 dd 46 12 00 08 28 5E vv vv cs F7" convert="6"
                   min="-64" max="64" zero="64" buffer-at="95" buffer-convert="6"/>)",
                            16);
    EXPECT_EQ(panel.set("Cutoff", 64), "F0 41 10 46 12 00 08 28 4A 40 46 F7");
    panel.hear(
        negatedSumDump("F0 41 10 46 12", "00 08 28 00", patchOf(116, {{0x4A, 99}, {0x5E, 3}, {0x5F, 6}})));
    EXPECT_EQ(panel.shown("Cutoff"), 99);
    EXPECT_EQ(panel.shown("Pan"), -10);
}

TEST(Roland, Jv1080)
{
    Panel panel = Panel::bundled("roland-jv-1080");
    EXPECT_EQ(panel.set("Tone 1 wave > Wave", 255), "F0 41 10 6A 12 03 00 10 03 0F 0E 4D F7")
        << "counted from 1";
    EXPECT_EQ(panel.set("Tone 4 output > Reverb send", 1), "F0 41 10 6A 12 03 00 17 00 01 65 F7");
    const QStringList requests = panel.requests();
    ASSERT_EQ(requests.size(), 5);
    EXPECT_EQ(requests.first(), "F0 41 10 6A 11 03 00 00 00 00 00 00 48 35 F7");
    EXPECT_EQ(requests.last(), "F0 41 10 6A 11 03 00 16 00 00 00 01 01 65 F7");

    const auto hearBlock = [&](const std::string& address, int size, const std::map<int, int>& values) {
        panel.hear(negatedSumDump("F0 41 10 6A 12", address, patchOf(size, values)));
    };
    hearBlock("03 00 00 00", 72, {{0x0C, 19}, {0x2C, 0x08}, {0x2D, 0x0C}, {0x32, 12}});
    hearBlock("03 00 10 00", 129, {{3, 0x01}, {4, 0x09}});
    hearBlock("03 00 12 00", 129, {{0x51, 95}});
    hearBlock("03 00 14 00", 129, {{0x6A, 125}});
    hearBlock("03 00 16 00", 129, {{0x77, 0}, {128, 98}});
    EXPECT_EQ(panel.label("EFX > Type"), "Quadruple tap delay");
    EXPECT_EQ(panel.shown("Tempo"), 140);
    EXPECT_EQ(panel.shown("Bend down"), -12);
    EXPECT_EQ(panel.shown("Tone 1 wave > Wave"), 26);
    EXPECT_EQ(panel.shown("Tone 2 filter > Cutoff"), 95);
    EXPECT_EQ(panel.label("Tone 3 amplifier > Velocity"), "+150");
    EXPECT_EQ(panel.shown("Tone 4 output > Pan"), -64);
    EXPECT_EQ(panel.shown("Tone 4 output > Reverb send"), 98);

    hearBlock("11 6B 12 00", 129, {{0x51, 1}});
    EXPECT_EQ(panel.shown("Tone 2 filter > Cutoff"), 95) << "a stored patch is not the one that sounds";
}

TEST(Roland, Jd990)
{
    Panel panel = Panel::of(R"(
        <dump message="F0 41 dd 57 11 03 00 00 76 00 00 00 5C cs F7" match="F0 41 dd 57 12 03 00 00 76"
              codec="3" length="92" checksum="2" checksum-from="6"/>
        <parameter name="Cutoff" type="sysex" message="F0 41 dd 57 12 03 00 01 0F vv cs F7" max="100"
                   buffer-at="26"/>
        <parameter name="Wave" type="sysex" message="F0 41 dd 57 12 03 00 00 77 vv vv cs F7" convert="2"
                   min="1" max="255" zero="-1" buffer-at="2" buffer-convert="2"/>)",
                            16);
    EXPECT_EQ(panel.set("Cutoff", 80), "F0 41 10 57 12 03 00 01 0F 50 1D F7");
    panel.hear(negatedSumDump("F0 41 10 57 12", "03 00 00 76", patchOf(92, {{1, 1}, {2, 2}, {0x19, 45}})));
    EXPECT_EQ(panel.shown("Cutoff"), 45);
    EXPECT_EQ(panel.shown("Wave"), 131);
}

TEST(Roland, Jx8p)
{
    Panel panel = Panel::bundled("roland-jx-8p");
    EXPECT_EQ(panel.set("Cutoff", 64), "F0 41 36 00 21 20 01 22 40 F7");
    EXPECT_EQ(panel.label("Cutoff"), "50") << "the display counts to 99";
    EXPECT_EQ(panel.set("DCO 1 > Range", 2), "F0 41 36 00 21 20 01 0B 40 F7");
    EXPECT_THAT(panel.requests(), ElementsAre());
    panel.hear(
        dumpOf("F0 41 35 00 21 20 01", patchOf(59, {{1, 'P'}, {11, 127}, {13, 66}, {34, 127}, {58, 63}})));
    EXPECT_EQ(panel.label("Letter 2"), "P");
    EXPECT_EQ(panel.label("DCO 1 > Range"), "2'");
    EXPECT_EQ(panel.label("DCO 1 > Tune"), "0");
    EXPECT_EQ(panel.label("Cutoff"), "99");
    EXPECT_EQ(panel.label("Amplifier and chorus > Envelope mode"), "Gate");
}

TEST(Roland, Mks70TellsItsTonesApartByTheHeader)
{
    Panel panel = Panel::of(R"(
        <dump name="patch" match="F0 41 35 0n 24 30 01" codec="3" length="51"/>
        <dump name="upper" match="F0 41 35 0n 24 20 01" codec="3" length="59"/>
        <dump name="lower" match="F0 41 35 0n 24 20 02" codec="3" length="59"/>
        <parameter name="Upper shift" type="sysex" message="F0 41 36 0n 24 30 01 1E vv F7" min="-24" max="24"
                   sign="twos" buffer="patch" buffer-at="31"/>
        <parameter name="Upper cutoff" type="sysex" message="F0 41 36 0n 24 20 01 22 vv F7"
                   buffer="upper" buffer-at="35"/>
        <parameter name="Lower cutoff" type="sysex" message="F0 41 36 0n 24 20 02 22 vv F7"
                   buffer="lower" buffer-at="35"/>)");
    EXPECT_EQ(panel.set("Upper shift", -24), "F0 41 36 00 24 30 01 1E 68 F7");
    panel.hear(dumpOf("F0 41 35 00 24 30 01", patchOf(51, {{30, 0x74}})));
    panel.hear(dumpOf("F0 41 35 00 24 20 01", patchOf(59, {{34, 44}})));
    panel.hear(dumpOf("F0 41 35 00 24 20 02", patchOf(59, {{34, 68}})));
    EXPECT_EQ(panel.shown("Upper shift"), -12);
    EXPECT_EQ(panel.shown("Upper cutoff"), 44);
    EXPECT_EQ(panel.shown("Lower cutoff"), 68);
}

TEST(Roland, Mks80)
{
    Panel panel = Panel::bundled("roland-mks-80");
    EXPECT_EQ(panel.set("Upper filter > Cutoff", 50), "F0 41 36 00 20 20 01 18 32 F7");
    EXPECT_EQ(panel.set("Lower playing > Octave shift", -2), "F0 41 36 00 20 30 02 04 00 F7");
    panel.hear(dumpOf("F0 41 35 00 20 30 01", patchOf(15, {{0, 1}, {1, 48}})));
    panel.hear(dumpOf("F0 41 35 00 20 30 02", patchOf(15, {{4, 3}})));
    panel.hear(dumpOf("F0 41 35 00 20 20 01", patchOf(48, {{15, 48}, {19, 100}, {24, 70}})));
    panel.hear(dumpOf("F0 41 35 00 20 20 02", patchOf(48, {{19, 67}, {24, 30}})));
    EXPECT_EQ(panel.label("Key mode"), "Split 1");
    EXPECT_EQ(panel.label("Split point"), "C3");
    EXPECT_EQ(panel.shown("Lower playing > Octave shift"), 1);
    EXPECT_EQ(panel.label("Upper VCOs > VCO 1 range"), "16'");
    EXPECT_EQ(panel.label("Upper VCOs > VCO 2 range"), "High");
    EXPECT_EQ(panel.label("Lower VCOs > VCO 2 range"), "8' +7");
    EXPECT_EQ(panel.shown("Upper filter > Cutoff"), 70);
    EXPECT_EQ(panel.shown("Lower filter > Cutoff"), 30);
}

TEST(Roland, AlphaJuno)
{
    Panel panel = Panel::of(R"(
        <dump match="F0 41 35 0n 23 20 01" codec="3" length="46"/>
        <parameter name="Cutoff" type="sysex" message="F0 41 36 0n 23 20 01 10 vv F7" buffer-at="17"/>)");
    EXPECT_EQ(panel.set("Cutoff", 64), "F0 41 36 00 23 20 01 10 40 F7");
    panel.hear(dumpOf("F0 41 35 00 23 20 01", patchOf(46, {{16, 101}})));
    EXPECT_EQ(panel.shown("Cutoff"), 101);
}

TEST(Roland, Juno106)
{
    Panel panel = Panel::bundled("roland-juno-106");
    EXPECT_EQ(panel.set("Cutoff", 64), "F0 41 32 00 05 40 F7");
    EXPECT_EQ(panel.set("Pulse", 1), "F0 41 32 00 10 7A F7")
        << "with the 8', sawtooth and no chorus of the start";

    panel.hear(dumpOf("F0 41 30 00 2A", patchOf(18, {{5, 35}, {16, 0b00'01'100}, {17, 0b00'100}})));
    EXPECT_EQ(panel.shown("Cutoff"), 35);
    EXPECT_EQ(panel.label("Range"), "4'");
    EXPECT_EQ(panel.label("Sawtooth"), "Off");
    EXPECT_EQ(panel.label("Chorus"), "On");
    EXPECT_EQ(panel.label("Chorus mode"), "II");
    EXPECT_EQ(panel.label("Mode"), "Gate");
    EXPECT_EQ(panel.shown("High-pass"), 3);
    EXPECT_EQ(panel.set("High-pass", 0), "F0 41 32 00 11 1C F7");

    panel.hear(dumpOf("F0 41 31 00 00", patchOf(18, {{5, 99}, {16, 0b11'00'001}})));
    EXPECT_EQ(panel.shown("Cutoff"), 99) << "from the Manual button";
    EXPECT_EQ(panel.label("Chorus"), "Off");
}

} // namespace
} // namespace midihorst::test

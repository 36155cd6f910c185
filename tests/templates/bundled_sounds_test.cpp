// The bundled templates of makers other than Roland, against the bytes and offsets of their sources.

#include "tests/templates/dumps.h"
#include "tests/templates/panel.h"

namespace midihorst::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

TEST(BundledDx100, StoresItsOperatorsInTheOrder4231)
{
    Panel panel = Panel::bundled("yamaha-dx100");
    EXPECT_THAT(panel.requests(), ElementsAre("F0 43 20 03 F7"));
    EXPECT_EQ(panel.set("Feedback", 5), "F0 43 10 12 35 05 F7");
    EXPECT_EQ(panel.set("Operator 4 > Detune", -3), "F0 43 10 12 0C 00 F7");
    EXPECT_EQ(panel.set("Operator 1 envelope > Release rate", 1), "F0 43 10 12 2A 01 F7");

    panel.hear(negatedSumDump("F0 43 00 03 00 5D", "",
                              patchOf(93, {{10, 44}, {23, 22}, {36, 33}, {49, 11}, {50, 8}, {62, 12}})));
    for (const int number : {1, 2, 3, 4})
        EXPECT_EQ(panel.shown(QString("Operator %1 > Output level").arg(number)), 11 * number);
    EXPECT_EQ(panel.label("Op 1 ratio"), "2.00");
    EXPECT_EQ(panel.shown("Transpose"), -12);
}

TEST(BundledDx100, SwitchesOneOperatorOffAndLeavesTheOthers)
{
    Panel panel = Panel::bundled("yamaha-dx100");
    EXPECT_EQ(panel.set("Voice > Operator 1", 0), "F0 43 10 12 5D 07 F7");
    EXPECT_EQ(panel.set("Voice > Operator 4", 0), "F0 43 10 12 5D 06 F7");
}

TEST(BundledTx81z, ReadsTheVoiceAndItsExtras)
{
    const std::string name = "4C 4D 20 20 38 39 37 36 41 45";
    Panel panel = Panel::bundled("yamaha-tx81z");
    EXPECT_THAT(panel.requests(),
                ElementsAre("F0 43 20 03 F7", "F0 43 20 7E 4C 4D 20 20 38 39 37 36 41 45 F7"));
    EXPECT_EQ(panel.set("Algorithm", 8), "F0 43 10 12 34 07 F7");
    EXPECT_EQ(panel.set("Operator 1 > Waveform", 8), "F0 43 10 13 12 07 F7");

    panel.hear(negatedSumDump("F0 43 00 7E 00 21", name, patchOf(23, {{8, 4}, {20, 6}})));
    panel.hear(negatedSumDump("F0 43 00 03 00 5D", "", patchOf(93, {{52, 2}})));
    EXPECT_EQ(panel.shown("Operator 2 > Waveform"), 5);
    EXPECT_EQ(panel.shown("Reverb rate"), 6);
    EXPECT_EQ(panel.shown("Algorithm"), 3);
}

TEST(BundledDx7, ShowsThePanelsNumbers)
{
    Panel panel = Panel::bundled("yamaha-dx7");
    EXPECT_EQ(panel.shown("Op 1 level"), 99);
    EXPECT_EQ(panel.set("Voice > Algorithm", 32), "F0 43 10 01 06 1F F7");
    panel.hear(negatedSumDump("F0 43 00 00 01 1B", "", patchOf(155, {{20, 5}, {134, 4}, {144, 12}})));
    EXPECT_EQ(panel.shown("Op 6 detune"), -2);
    EXPECT_EQ(panel.shown("Voice > Algorithm"), 5);
    EXPECT_EQ(panel.label("Transpose"), "C2");
}

TEST(BundledDw8000, SendsAndReads)
{
    Panel panel = Panel::bundled("korg-dw-8000");
    EXPECT_THAT(panel.requests(), ElementsAre("F0 42 30 03 10 F7"));
    EXPECT_EQ(panel.set("Cutoff", 63), "F0 42 30 03 41 0F 3F F7");
    EXPECT_EQ(panel.set("Osc 2 waveform", 16), "F0 42 30 03 41 08 0F F7");
    panel.hear(dumpOf("F0 42 30 03 40", patchOf(51, {{15, 21}, {29, 17}, {50, 3}})));
    EXPECT_EQ(panel.shown("Cutoff"), 21);
    EXPECT_EQ(panel.shown("Amplifier envelope > Break point"), 17);
    EXPECT_EQ(panel.shown("Aftertouch to volume"), 3);
}

TEST(BundledK4, NamesTheSourceInEachEdit)
{
    Panel panel = Panel::bundled("kawai-k4");
    EXPECT_THAT(panel.requests(), IsEmpty());
    EXPECT_EQ(panel.set("Source 2 wave", 201), "F0 40 00 10 00 04 24 03 48 F7");
    EXPECT_EQ(panel.shown("Source 2 wave > Wave"), 201);
    EXPECT_EQ(panel.shown("Source 1 wave"), 10) << "The four waves share a message.";
    EXPECT_EQ(panel.set("Source 4 coarse", -24), "F0 40 00 10 00 04 25 06 00 F7");
    EXPECT_EQ(panel.set("Filter 2 > Cutoff", 100), "F0 40 00 10 00 04 37 04 64 F7");
}

TEST(BundledK4, ReadsFieldsThatItSendsWhole)
{
    Panel panel = Panel::bundled("kawai-k4");
    const Bytes patch = patchOf(130, {{13, 0b10'11'01}, {43, 0x40 + 36}, {105, 0b1'101}});
    panel.hear(dumpOf("F0 40 00 20 00 04 00 05", patch, 0xA5 + totalOf(patch)));
    EXPECT_EQ(panel.label("Source mode"), "Twin");
    EXPECT_EQ(panel.label("Poly mode"), "Solo 2");
    EXPECT_EQ(panel.label("Ring mod 3 and 4"), "On");
    EXPECT_EQ(panel.shown("Source 2 coarse"), 12);
    EXPECT_EQ(panel.shown("Filter 2 > Resonance"), 5);
    EXPECT_EQ(panel.set("Poly mode", 1), "F0 40 00 10 00 04 0E 00 01 F7");
}

TEST(BundledMicrowave, SendsAndReads)
{
    Panel panel = Panel::bundled("waldorf-microwave");
    EXPECT_THAT(panel.requests(), ElementsAre("F0 3E 00 00 02 00 F7"));
    EXPECT_EQ(panel.set("Cutoff", 64), "F0 3E 00 00 60 00 03 0C 40 4F F7");
    EXPECT_EQ(panel.set("Oscillator 2 > Semitone", 7), "F0 3E 00 00 60 00 00 0C 38 44 F7");
    const Bytes sound = patchOf(180, {{0, 16}, {48, 80}, {60, 110}, {141, 54}});
    panel.hear(dumpOf("F0 3E 00 00 42", sound, totalOf(sound)));
    EXPECT_EQ(panel.shown("Oscillator 1 > Octave"), -1);
    EXPECT_EQ(panel.shown("Wave 1 volume"), 5);
    EXPECT_EQ(panel.shown("Cutoff"), 110);
    EXPECT_EQ(panel.shown("Pan"), -10);
}

TEST(BundledBlofeld, KeepsTheRestOfASharedByte)
{
    Panel panel = Panel::bundled("waldorf-blofeld");
    EXPECT_THAT(panel.requests(), ElementsAre("F0 3E 13 00 00 7F 00 00 F7"));
    EXPECT_EQ(panel.set("Filter 1 > Cutoff", 127), "F0 3E 13 00 20 00 00 4E 7F F7");
    EXPECT_EQ(panel.set("Oscillator 1 > Octave", -1), "F0 3E 13 00 20 00 00 01 34 F7");
    EXPECT_EQ(panel.set("Step glides > Step 1", 1), "F0 3E 13 00 20 00 02 47 0C F7");

    const Bytes sound = patchOf(383, {{17, 88}, {58, 0x30}, {208, 0x20}});
    panel.hear(dumpOf("F0 3E 13 00 10 7F 00", sound, totalOf(sound)));
    EXPECT_EQ(panel.label("Oscillator 2 > Octave"), "2'");
    EXPECT_EQ(panel.set("Allocation", 1), "F0 3E 13 00 20 00 00 3A 31 F7");
    EXPECT_EQ(panel.set("Amplifier envelope > Mode", 2), "F0 3E 13 00 20 00 01 50 22 F7");
}

TEST(BundledMatrix1000, SendsEdits29And53AsAWholePatch)
{
    const auto patchAfter = [](std::string_view header, const std::map<int, int>& values) {
        const Bytes patch = patchOf(134, values);
        return dumpOf(header, nibblesLowFirst(patch), totalOf(patch));
    };
    Panel panel = Panel::bundled("oberheim-matrix-1000");
    panel.hear(patchAfter("F0 10 06 01 00", {{26, 100}}));
    EXPECT_EQ(panel.set("Envelope 1: filter > Sustain", 40),
              toHex(patchAfter("F0 10 06 0D 00", {{26, 100}, {53, 40}})));
    EXPECT_EQ(panel.set("VCA 2 by envelope 2", -1),
              toHex(patchAfter("F0 10 06 0D 00", {{26, 100}, {53, 40}, {93, 0xFF}})));
    EXPECT_EQ(panel.set("Envelope 2: amplifier > Sustain", 40), "F0 10 06 06 3F 28 F7");
}

TEST(BundledAlphaJuno, FollowsTheToneThatTheSynthSends)
{
    Panel panel = Panel::bundled("roland-alpha-juno");
    EXPECT_THAT(panel.requests(), IsEmpty());
    panel.hear(dumpOf("F0 41 35 00 23 20 01", patchOf(46, {{16, 64}, {20, 120}, {35, 12}})));
    EXPECT_EQ(panel.shown("Cutoff"), 64);
    EXPECT_EQ(panel.shown("Filter and amplifier > Key follow"), 15);
    EXPECT_EQ(panel.shown("Bend range"), 12);
}

TEST(BundledGeneralMidi, StartsWhereAResetLeavesTheSynth)
{
    const Panel panel = Panel::bundled("general-midi");
    EXPECT_EQ(panel.shown("Channel 1 > Volume"), 100);
    EXPECT_EQ(panel.shown("Volume 16"), 100);
    EXPECT_EQ(panel.shown("Channel 1 > Expression"), 127);
    EXPECT_EQ(panel.shown("Channel 1 > Bend range"), 2);
    EXPECT_EQ(panel.shown("Channel 1 > Instrument"), 1);
}

} // namespace
} // namespace midihorst::test

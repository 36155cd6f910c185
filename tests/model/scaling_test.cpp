#include "model/scaling.h"
#include "tests/support/fixtures.h"

namespace midihorst::test {
namespace {

Scaling scalingOf(int min, int max, int scale, Bits bits = Bits::Seven)
{
    return Scaling({.message = Nrpn{}, .bits = bits, .min = min, .max = max, .scale = scale});
}

} // namespace

TEST(Scaling, MultipliesByTheScale)
{
    const Scaling keyboard = scalingOf(0, 2, 32);
    EXPECT_EQ(keyboard.toMidi(1), 32);
    EXPECT_EQ(keyboard.midiRange(), (Range{0, 64}));
    EXPECT_EQ(keyboard.step(), 32);
    EXPECT_EQ(keyboard.toShown(63), 1);
    EXPECT_EQ(keyboard.toShown(127), 2);
}

TEST(Scaling, CentresARangeWithANegativeMin)
{
    EXPECT_EQ(scalingOf(-64, 63, 1).midiRange(), (Range{0, 127}));
    EXPECT_EQ(scalingOf(-7, 7, 8).midiRange(), (Range{8, 120}));
    EXPECT_EQ(scalingOf(-200, 1000, 1, Bits::Fourteen).midiRange(), (Range{7992, 9192}));
}

TEST(Scaling, ScaleZeroWalksEveryMidiValue)
{
    const Scaling percent = scalingOf(0, 99, 0);
    EXPECT_EQ(percent.midiRange(), (Range{0, 127}));
    EXPECT_EQ(percent.step(), 1);
    EXPECT_EQ(percent.toShown(1), 0);
    EXPECT_EQ(percent.toShown(64), 50);
    EXPECT_EQ(percent.toShown(127), 99);
    EXPECT_EQ(percent.toMidi(1), 2);
    EXPECT_EQ(scalingOf(-5, 5, 0).toShown(0), -5);
    EXPECT_EQ(scalingOf(1, 4, 0, Bits::Fourteen).toShown(8191), 2);
    EXPECT_EQ(scalingOf(1, 4, 0, Bits::Fourteen).toShown(8192), 3);
}

TEST(Scaling, EveryShownValueCanBeReached)
{
    for (int min = -64; min <= 127; ++min) {
        for (int max = std::max(min, 0); max <= std::min(127, min + 127); ++max) {
            const Scaling scaling = scalingOf(min, max, 0);
            for (int user = min; user <= max; ++user)
                ASSERT_EQ(scaling.toShown(scaling.toMidi(user)), user) << min << ".." << max;
        }
    }
}

TEST(Scaling, StartsNearestToZero)
{
    EXPECT_EQ(scalingOf(0, 127, 1).start(), 0);
    EXPECT_EQ(scalingOf(10, 20, 2).start(), 20);
    EXPECT_EQ(scalingOf(-7, 7, 8).start(), 64);
    EXPECT_EQ(scalingOf(-5, 5, 0).start(), 64);
}

TEST(Scaling, NotesAndBendsDeriveTheirRange)
{
    EXPECT_EQ(rangeOf({.message = Note{36, 100}}), (Range{0, 100}));
    EXPECT_EQ(rangeOf({.message = PitchBend{24}}), (Range{-12, 12}));
    EXPECT_EQ(rangeOf({.message = PitchBend{1}}), (Range{-1, 0}));
    EXPECT_EQ(rangeOf({.message = PitchBend{16383}}), (Range{-8192, 8191}));
}

TEST(Scaling, ASwitchMayHaveOnBelowOff)
{
    const Parameter inverted{.message = ControlChange{}, .control = Control::Switch, .min = 127, .max = 0};
    EXPECT_EQ(Scaling(inverted).toMidi(127), 127);
    EXPECT_EQ(Scaling(inverted).midiRange(), (Range{0, 127}));
    EXPECT_EQ(labelCountOf(inverted), 2);
    EXPECT_EQ(labelCountOf({.message = ControlChange{}, .min = -2, .max = 2}), 5);
}

} // namespace midihorst::test

#include "play/relative_knob.h"

#include <gtest/gtest.h>

namespace midihorst {

TEST(RelativeKnob, IsToldFromPositionsAndSwitches)
{
    const std::vector<std::pair<std::vector<int>, std::optional<Mode>>> cases{
        {{1, 1, 1, 127}, Mode::TwosComplement},
        {{1, 1, 25, 127, 127}, Mode::TwosComplement},
        {{64, 65, 64, 65, 64, 63, 64, 63}, Mode::BinaryOffset},
        {{1, 1, 65, 65}, Mode::SignBit},
        {{1, 1, 1}, std::nullopt},
        {{}, Mode::Absolute},
        {{127, 0, 127, 0, 127, 0}, Mode::Absolute},
        {{100, 100, 20, 20}, Mode::Absolute},
        {{65, 64, 65, 64, 65, 64, 63}, Mode::Absolute},
        {{60, 60, 61, 62, 63, 65, 66, 67, 68, 68}, Mode::Absolute},
    };
    for (const auto& [values, mode] : cases)
        EXPECT_EQ(detectKnobMode(values), mode) << testing::PrintToString(values);
}

TEST(RelativeKnob, CountsInFourteenBitsToo)
{
    EXPECT_EQ(detectKnobMode(std::vector{8193, 8193, 8191, 8191}, Bits::Fourteen), Mode::BinaryOffset);
    EXPECT_EQ(detentsOf(16383, Mode::TwosComplement, Bits::Fourteen), -1);
    EXPECT_EQ(detentsOf(8194, Mode::SignBit, Bits::Fourteen), -2);
}

} // namespace midihorst

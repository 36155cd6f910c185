#include "model/editing.h"
#include "model/rules.h"
#include "model/validator.h"
#include "tests/support/fixtures.h"

#include <random>

namespace midihorst {
namespace {

TEST(Editing, LimitsFollowEachOther)
{
    Parameter parameter{.message = ControlChange{}};
    setScale(parameter, 2);
    EXPECT_EQ(rangeOf(parameter), (Range{0, 63}));
    setMin(parameter, -10);
    EXPECT_EQ(rangeOf(parameter), (Range{-10, 31}));
    setMin(parameter, 40);
    EXPECT_EQ(rangeOf(parameter), (Range{40, 40}));
    setMax(parameter, 7);
    EXPECT_EQ(rangeOf(parameter), (Range{7, 7}));
}

TEST(Editing, NamingTakesTheNeighboursChannel)
{
    Device device;
    device.parameter({0, 0, 0}) = {.message = Nrpn{}, .channel = 9};
    device.parameter({0, 1, 5}) = {.message = Nrpn{}, .channel = 3};
    setName(device, {0, 1, 0}, "Near");
    setName(device, {2, 0, 0}, "Far");
    EXPECT_EQ(device.parameter({0, 1, 0}),
              (Parameter{.name = "Near", .message = ControlChange{}, .channel = 3}));
    EXPECT_EQ(device.parameter({2, 0, 0}).channel, 3);
}

TEST(Editing, NoSequenceOfSettingsBreaksAChannelMessage)
{
    std::mt19937 random(7);
    const auto within = [&](Range range) {
        return std::uniform_int_distribution(range.min, range.max)(random);
    };
    Parameter parameter{.message = ControlChange{}};
    for (int step = 0; step < 20000; ++step) {
        const TypeRules& rules = rulesFor(parameter.type());
        const int what = within({0, 6});
        if (what == 0)
            setType(parameter, static_cast<Type>(within({1, static_cast<int>(Type::PitchBend)})));
        else if (what == 1 && rules.encoder && rules.pushSwitch)
            setControl(parameter, static_cast<Control>(within({0, 1})));
        else if (what == 2 && rules.relativeModes)
            setMode(parameter, static_cast<Mode>(within({0, 4})));
        else if (what == 3 && rules.fourteenBits)
            setBits(parameter, within({0, 1}) == 0 ? Bits::Seven : Bits::Fourteen);
        else if (what == 4)
            setScale(parameter, midiBoxScales[within({0, 7})]);
        else if (what == 5 && !(parameter.isSwitch() && parameter.isRelative()))
            setMin(parameter, within(minLimits(parameter)));
        else if (what == 6 && !(parameter.isSwitch() && parameter.isRelative()))
            setMax(parameter, within(maxLimits(parameter)));
        const Problems problems = validate(parameter);
        ASSERT_FALSE(hasErrors(problems)) << step << ": " << problems.front().text.toStdString();
    }
}

} // namespace
} // namespace midihorst

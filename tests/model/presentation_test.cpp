// Which control a parameter gets, what may be typed into it, and the outline of an envelope.

#include "model/envelope_shape.h"
#include "model/presentation.h"
#include "tests/support/fixtures.h"

namespace midihorst {
namespace {

Parameter presented(const QString& attributes, const QStringList& labels = {})
{
    Parameter parameter = test::deviceFrom("<bank><modul name1='M'><parameter name='Wave' type='cc' " +
                                           attributes + "/></modul></bank>")
                              .parameter({0, 0, 0});
    parameter.labels = labels;
    return parameter;
}

TEST(Presentation, EachParameterGetsTheControlThatItAsksFor)
{
    using enum ControlKind;
    const std::vector<std::pair<Parameter, ControlKind>> cases{
        {presented(""), Knob},
        {presented("min='-64' max='63'"), CentredKnob},
        {presented("min='-60' max='0'"), Knob},
        {presented("", {"off"}), Knob},
        {presented("max='9'", QString("C1 C#1 D1 D#1 E1 F1 F#1 G1 G#1 A1").split(' ')), Knob},
        {presented("max='9'", QString("Saw Tri Sine Pulse Noise Organ Bell Voice S&H 5th").split(' ')), List},
        {presented("max='2'", {"16'", "8'", "4'"}), List},
        {presented("max='1'"), Switch},
        {presented("max='1'", {"Off", "On"}), Switch},
        {presented("max='1'", {"Ratio", "Fixed"}), List},
        {presented("control='switch' action='toggle'"), Switch},
        {presented("control='switch'"), Button},
        {presented("control='switch' action='toggle' max='0'"), Button},
        {{.message = ControlChange{}, .mode = Mode::SignBit}, EndlessKnob},
        {{.message = Note{}, .control = Control::Switch, .action = Action::Toggle}, Button}};
    for (std::size_t index = 0; index < cases.size(); ++index)
        EXPECT_EQ(controlKindOf(cases[index].first), cases[index].second) << index;
}

TEST(Presentation, ARunOfOneLabelIsOneEntry)
{
    const auto entries = listEntriesOf(presented("max='4'", {"Saw", "Saw", "Tri", "Tri"}));
    EXPECT_TRUE(entries == (std::vector<ListEntry>{{0, "Saw"}, {2, "Tri"}, {4, "4"}}));
    EXPECT_EQ(listEntryAt(entries, 1), 0);
    EXPECT_EQ(listEntryAt(entries, 3), 1);
}

TEST(Presentation, TypedTextFindsItsValue)
{
    const Parameter ratio = presented("max='3'", {"0.50", "1.00", "3.00", "Fixed Hz"});
    for (const auto& [typed, position] :
         {std::pair{"0,5", 0}, {"3", 2}, {"2", 2}, {" FIXED hz", 3}, {"fi", 3}, {"hz", 3}})
        EXPECT_EQ(test::must(positionOfTyped(ratio, typed)), position) << typed;
    const Parameter pan = presented("min='-64' max='63'");
    EXPECT_EQ(test::must(positionOfTyped(pan, "-64")), 0);
    EXPECT_EQ(test::must(positionOfTyped(pan, "1")), 65);
    for (const char* typed : {"", "1.5", "left", "99999999999"})
        EXPECT_FALSE(positionOfTyped(pan, typed)) << typed;
    EXPECT_EQ(positionOfTyped(pan, "64").error().text(),
              "Wave has no value \"64\". It goes from -64 to +63.");
}

EnvelopeShape envelopeWith(const std::vector<std::pair<EnvelopePart, double>>& parts, int min = 0)
{
    Module module;
    for (std::size_t index = 0; index < parts.size(); ++index)
        module.parameters.at(index) = {
            .message = ControlChange{}, .min = min, .max = 50, .envelope = parts[index].first};
    return {module, [&](int index) { return parts.at(index).second; }};
}

std::vector<double> envelopeHeights(const EnvelopeShape& shape)
{
    std::vector<double> heights;
    std::ranges::transform(shape.corners(), std::back_inserter(heights),
                           [](const EnvelopeShape::Corner& corner) { return corner.at.y(); });
    return heights;
}

TEST(EnvelopeShape, LevelsThatNoParameterGivesAreImplied)
{
    using enum EnvelopePart;
    using testing::ElementsAre;
    EXPECT_THAT(envelopeHeights(envelopeWith({{Release, 0}, {Attack, 0}, {Decay, 0}, {Sustain, 0.25}})),
                ElementsAre(0, 1, 0.25, 0));
    EXPECT_THAT(envelopeHeights(envelopeWith({{Attack, 0}, {Decay, 0}, {Sustain, 0.25}}, -50)),
                ElementsAre(0.5, 1, 0.25, 0.5));
    // A DX7's envelope begins at its last level, and a JV-1080's at nothing.
    EXPECT_THAT(envelopeHeights(envelopeWith({{Rate1, 0}, {Rate2, 0}, {Level1, 0.75}, {Level2, 0.25}})),
                ElementsAre(0.25, 0.75, 0.25));
    EXPECT_THAT(envelopeHeights(envelopeWith({{Time1, 0}, {Time2, 0}, {Level1, 0.75}, {Level2, 0.25}})),
                ElementsAre(0, 0.75, 0.25));
    EXPECT_TRUE(envelopeWith({{Attack, 0}}).corners().empty());
}

TEST(EnvelopeShape, AHighTimeIsLongAndAHighRateShort)
{
    using enum EnvelopePart;
    const auto end = [](EnvelopePart part, double travel) {
        return envelopeWith({{part, travel}, {Level1, 1}, {Time2, 1}}).corners().at(1).at.x();
    };
    EXPECT_GT(end(Time1, 1), end(Time1, 0));
    EXPECT_DOUBLE_EQ(end(Rate1, 1), end(Time1, 0));
    EXPECT_DOUBLE_EQ(end(Rate1, 0), end(Time1, 1));
}

} // namespace
} // namespace midihorst

// The editing helpers with the settings of version 2.

#include "model/choice_list.h"
#include "model/format_version.h"
#include "model/parameter_cells.h"
#include "model/rules.h"
#include "model/search.h"
#include "model/sysex_bytes.h"
#include "model/validator.h"
#include "tests/support/fixtures.h"

#include <random>

namespace midihorst {
namespace {

void typeInto(SysEx& sysEx, std::string_view text)
{
    setTypedBytes(sysEx, parsePattern(text).value());
}

SysEx typedSysEx(std::string_view text)
{
    SysEx sysEx;
    typeInto(sysEx, text);
    return sysEx;
}

std::string shownMessageOf(const SysEx& sysEx)
{
    return toText(typedPatternOf(sysEx)).toStdString();
}

TEST(TypedSysEx, ARolandMessageNeedsNothingElse)
{
    const SysEx sysEx = typedSysEx("F0 41 dd 16 12 04 00 25 vv cs F7");
    EXPECT_EQ(sysEx, (SysEx{*parsePattern(std::string_view("F0 41 dd 16 12 04 00 25 00 00 F7")),
                            Convert::OneByte, 9, Checksum::NegatedSum, 6, 10}));
    EXPECT_EQ(shownMessageOf(sysEx), "F0 41 dd 16 12 04 00 25 vv cs F7");
}

TEST(TypedSysEx, WhatDoesNotFollowWaitsForAnAnswer)
{
    SysEx sysEx = typedSysEx("F0 41 dd 16 12 04 00 25 vv cs F7");
    typeInto(sysEx, "F0 3E 00 dd 60 00 03 vv vv cs F7");
    EXPECT_EQ(sysEx.checksum, Checksum::None);
    EXPECT_EQ(convertsFor(sysEx).size(), 5U);
    EXPECT_EQ(shownMessageOf(sysEx), "F0 3E 00 dd 60 00 03 vv vv cs F7");
    setConvert(sysEx, Convert::TwoNibblesHighFirst);
    setChecksum(sysEx, Checksum::Sum);
    EXPECT_EQ(validate(Parameter{.message = sysEx}).at(0).field, Field::ChecksumFrom);
    sysEx.checksumFrom = 6;
    // The answers hold for the next message of the kind.
    typeInto(sysEx, "F0 3E 00 dd 60 00 04 vv vv cs F7");
    EXPECT_TRUE(validate(Parameter{.message = sysEx}).empty());

    typeInto(sysEx, "F0 10 06 06 15 vv F7");
    EXPECT_EQ(sysEx, (SysEx{test::hex("F0 10 06 06 15 00 F7"), Convert::OneByte, 6}));
    EXPECT_EQ(typedSysEx("F0 7D vv vv vv vv F7").convert, Convert::FourNibblesHighFirst);
}

TEST(TypedSysEx, OnlyRolandsRequestsShowTheirChecksum)
{
    const auto shown = [](const char* message) {
        return toText(typedPatternOf(BytePattern(test::hex(message)))).toStdString();
    };
    EXPECT_EQ(shown("F0 41 10 42 12 40 01 30 02 0D F7"), "F0 41 10 42 12 40 01 30 02 cs F7");
    EXPECT_EQ(shown("F0 41 10 42 12 40 01 30 02 0E F7"), "F0 41 10 42 12 40 01 30 02 0E F7");
    EXPECT_EQ(shown("F0 43 20 4C 00 00 00 F7"), "F0 43 20 4C 00 00 00 F7");
}

TEST(TypedSysEx, ATableCellTakesItAndPlaceholdersAreNoBytesToBeFound)
{
    Device device;
    test::must(setCell(device, {0, 0, 0}, Column::Name, "Algorithm"));
    test::must(setCell(device, {0, 0, 0}, Column::Number, "f0 43 1n 01 06 vv f7"));
    test::must(setCell(device, {0, 0, 0}, Column::Channel, "3"));
    EXPECT_EQ(cellText(device.parameter({0, 0, 0}), Column::Number), "F0 43 1n 01 06 vv F7");
    EXPECT_EQ(findMatches({{device}, {}}, "0x06", 9).total, 1);
    EXPECT_EQ(findMatches({{device}, {}}, "0x00", 9).total, 0);
    EXPECT_EQ(findMatches({{device}, {}}, "0x10", 9).total, 0);
}

TEST(Version2Limits, FollowZeroStepSignFieldAndFormat)
{
    const auto after = [](std::initializer_list<SetAside::Choice> choices) {
        Parameter parameter{.message = typedSysEx("F0 7D vv 00 F7")};
        SetAside setAside;
        for (const SetAside::Choice& choice : choices)
            setAside.choose(parameter, choice);
        return Range{minLimits(parameter).min, maxLimits(parameter).max};
    };
    EXPECT_EQ(after({ZeroChoice{-1}}), (Range{1, 128}));
    EXPECT_EQ(after({ZeroChoice{64}, StepChoice{12}}), (Range{-5, 5}));
    EXPECT_EQ(after({ZeroChoice{127}, StepChoice{-1}}), (Range{0, 127}));
    EXPECT_EQ(after({Sign::Magnitude, WidthChoice{4}}), (Range{-7, 7}));
    EXPECT_EQ(after({FieldChoice{BitField{3, 4}}}), (Range{0, 3}));
    EXPECT_EQ(after({Convert::TwoNibblesHighFirst}), (Range{-64, 255}));
}

TEST(Version2Limits, NoSequenceOfSettingsBreaksAParameter)
{
    std::mt19937 random(11);
    const auto within = [&](Range range) {
        return std::uniform_int_distribution(range.min, range.max)(random);
    };
    const auto sometimes = [&](int value) {
        return within({0, 2}) == 0 ? std::nullopt : std::optional(value);
    };
    for (int tour = 0; tour < 300; ++tour) {
        Parameter parameter{.message = typedSysEx("F0 7D vv 00 00 00 F7"), .start = 5};
        SetAside setAside;
        for (int step = 0; step < 12; ++step) {
            const int low = within({0, 6});
            const std::array<SetAside::Choice, 11> choices{
                static_cast<Type>(within({1, 9})),
                static_cast<Control>(within({0, 1})),
                static_cast<Mode>(within({0, 1})),
                within({0, 1}) == 0 || !rulesFor(parameter.type()).fourteenBits ? Bits::Seven
                                                                                : Bits::Fourteen,
                Scale{midiBoxScales.at(within({0, 3}))},
                allConverts.at(within({1, 9})),
                static_cast<Sign>(within({0, 2})),
                ZeroChoice{sometimes(within({0, 1}))},
                StepChoice{sometimes(within({0, 1}) == 0 ? -1 : 3)},
                WidthChoice{sometimes(within({2, 16}))},
                FieldChoice{sometimes(0).has_value() ? std::optional(BitField{low, within({low, 6})})
                                                     : std::nullopt}};
            const int what = within({0, 12});
            if (what < countOf(choices))
                setAside.choose(parameter, choices.at(what));
            else if (usesMinAndMax(parameter) && !parameter.isRelative() &&
                     parameter.type() != Type::PitchBend)
                (what == 11 ? setMin : setMax)(parameter,
                                               within((what == 11 ? minLimits : maxLimits)(parameter)));
            for (const Problem& problem : validate(parameter)) {
                // As in version 1, a format that is narrower than the resolution is the user's to change.
                ASSERT_FALSE(problem.isError() && (parameter.hasOwnMapping() || parameter.field ||
                                                   parameter.type() != Type::SysEx))
                    << tour << '.' << step << ": " << problem.text.toStdString();
            }
        }
    }
}

TEST(Version2Limits, ATourOfTypesAndModesLosesNoSetting)
{
    const std::vector<Parameter> starts{
        {.message = typedSysEx("F0 43 1n 01 06 vv F7"),
         .channel = 3,
         .min = 1,
         .max = 32,
         .start = 5,
         .zero = -1},
        {.message = Nrpn{1},
         .bits = Bits::Fourteen,
         .min = -100,
         .max = 100,
         .start = -90,
         .step = 2,
         .sign = Sign::Magnitude,
         .width = 9},
        {.message = ControlChange{70}, .labels = {"Saw", "", "Noise"}, .start = 2, .choices = {0, 43, 85}},
        {.message = typedSysEx("F0 7D vv vv vv vv F7"),
         .max = 3,
         .bufferAt = 7,
         .field = BitField{11, 12},
         .buffer = "Tone",
         .bufferConvert = Convert::TwoBytesLowFirst,
         .bufferField = BitField{0, 1},
         .envelope = EnvelopePart::Time2}};
    for (const Parameter& start : starts) {
        Parameter parameter = start;
        SetAside setAside;
        for (const TypeRules& rules : typeRules) {
            for (const SetAside::Choice choice :
                 std::initializer_list<SetAside::Choice>{rules.type, start.type(), Mode::SignBit,
                                                         Control::Switch, Mode::Absolute, Control::Encoder})
                setAside.choose(parameter, choice);
            ASSERT_TRUE(parameter == start)
                << static_cast<int>(start.type()) << " by " << static_cast<int>(rules.type);
        }
    }
}

TEST(ChoiceList, EachLabelGoesOnSendingItsValue)
{
    Parameter parameter{
        .message = ControlChange{}, .max = 5, .scale = 2, .labels = {"Saw", "Saw", "", "Sqr"}, .start = 3};
    setList(parameter, true);
    EXPECT_TRUE(
        parameter ==
        (Parameter{.message = ControlChange{}, .labels = {"Saw", "Sqr"}, .start = 1, .choices = {0, 6}}));
    setChoice(parameter, 1, 2);
    setList(parameter, false);
    EXPECT_TRUE(
        parameter ==
        (Parameter{.message = ControlChange{}, .max = 2, .labels = {"Saw", "Saw", "Sqr"}, .start = 2}));
}

TEST(ChoiceList, LabelsAndValuesStayInStep)
{
    Parameter parameter{.message = ControlChange{}};
    setList(parameter, true);
    EXPECT_EQ(test::must(setChoiceRuns(parameter, typedLabelRuns("10-42 Saw, 43=Square"))), 2);
    setLabel(parameter, 2, "Noise");
    setLabel(parameter, 2, {});
    EXPECT_EQ(parameter.choices, (QList{10, 43, 76}));
    parameter.start = 1;
    removeChoice(parameter, 0);
    EXPECT_TRUE(
        parameter ==
        (Parameter{.message = ControlChange{}, .labels = {"Square", ""}, .start = 0, .choices = {43, 76}}));
    EXPECT_FALSE(setChoiceRuns(parameter, typedLabelRuns("43=Pulse, 128=Far")));
    EXPECT_EQ(parameter.labels.front(), "Square");
    EXPECT_EQ(choiceRunsInColumns("Saw\t0\r\n16\t2Bh\r\n"),
              (std::vector<LabelRun>{{{0, 0}, "Saw"}, {{43, 43}, "16"}}));
}

TEST(Version1Limits, HoldOnlyWhatWasNotEdited)
{
    Device before;
    before.parameter({0, 0, 0}) = before.parameter({0, 0, 1}) = {
        .message = ControlChange{}, .max = 9, .scale = 3, .heldToVersion1 = true};
    before.entry.dumps = {{.codec = Codec::SevenInEight, .heldToVersion1 = true}};
    Device device = before;
    device.parameter({0, 0, 0}).max = 8;
    std::swap(device.parameter({0, 0, 1}), device.parameter({1, 0, 0}));
    device.entry.dumps[0].length = 8;
    releaseEdited(device, before);
    EXPECT_EQ(versionOf(device.parameter({0, 0, 0})), FormatVersion::Two);
    EXPECT_EQ(versionOf(device.parameter({1, 0, 0})), FormatVersion::One);
    EXPECT_EQ(versionOf(device.entry.dumps[0]), FormatVersion::Two);
}

} // namespace
} // namespace midihorst

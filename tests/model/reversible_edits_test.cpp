// Edits that must lose nothing: choices, channels and typed labels.

#include "model/channel_change.h"
#include "model/editing.h"
#include "model/rules.h"
#include "model/typed_labels.h"
#include "tests/support/fixtures.h"

#include <random>

namespace midihorst {
namespace {

TEST(SetAside, AnyTourOfTypesEndsWhereItBegan)
{
    const std::vector<Parameter> starts{
        {.message = ControlChange{74}, .channel = 3, .mode = Mode::SignBit, .action = Action::Up},
        {.message = ControlChange{7}, .bits = Bits::Fourteen, .max = 16383},
        {.message = ControlChange{64},
         .control = Control::Switch,
         .min = 127,
         .max = 0,
         .action = Action::Toggle},
        {.message = Nrpn{300}, .bits = Bits::Fourteen, .min = -500, .max = 1023, .accelerate = true},
        {.message = Program{1, 2}, .max = 99, .labels = {"Piano"}},
        {.message = Note{36, 90}, .control = Control::Switch},
        {.message = Aftertouch{std::nullopt}},
        {.message = PitchBend{40}},
        {.message = SysEx{test::hex("F0 43 10 01 06 00 F7"), Convert::OneByte, 6}, .max = 31}};
    std::mt19937 random(3);
    for (const Parameter& start : starts) {
        for (int tour = 0; tour < 200; ++tour) {
            Parameter parameter = start;
            SetAside setAside;
            for (int step = 0; step <= tour % 5; ++step)
                setAside.choose(parameter, typeRules.at(random() % typeRules.size()).type);
            setAside.choose(parameter, start.type());
            ASSERT_EQ(parameter, start) << "type " << static_cast<int>(start.type()) << ", tour " << tour;
        }
    }
}

TEST(SetAside, TheRangeReturnsAfterAScaleOrAResolution)
{
    const Parameter start{.message = Nrpn{5}, .bits = Bits::Fourteen, .min = 200, .max = 9000};
    Parameter parameter = start;
    SetAside setAside;
    setAside.choose(parameter, Bits::Seven);
    setAside.choose(parameter, Scale{2});
    EXPECT_EQ(parameter.max, 63);
    setAside.choose(parameter, Scale{1});
    setAside.choose(parameter, Bits::Fourteen);
    EXPECT_EQ(parameter, start);
}

TEST(SetAside, WhatWasEditedMeanwhileStays)
{
    Parameter parameter{.message = ControlChange{21}};
    SetAside setAside;
    setAside.choose(parameter, Type::Nrpn);
    setNumber(parameter, 22);
    setMax(parameter, 50);
    setAside.choose(parameter, Type::ControlChange);
    EXPECT_EQ(parameter, (Parameter{.message = ControlChange{22}, .max = 50}));
}

TEST(ChannelChange, MovesOneChannelOrAllAndNamesWhatStays)
{
    Device device;
    device.parameter({0, 0, 0}) = {.message = ControlChange{7}, .channel = 1};
    device.parameter({0, 0, 1}) = {.message = ControlChange{7}, .channel = 10};
    // The DX7 takes F0 43 1n, where n is the channel less one.
    const Parameter algorithm{.name = "Algorithm", .message = SysEx{test::hex("F0 43 12 01 06 00 F7")}};
    device.parameter({0, 0, 2}) = algorithm;
    EXPECT_EQ(channelsInUse(device), (std::map<int, int>{{1, 1}, {10, 1}}));
    EXPECT_EQ(moveToChannel(device, 5, 1), 1);
    EXPECT_EQ(channelsInUse(device), (std::map<int, int>{{5, 1}, {10, 1}}));
    EXPECT_EQ(moveToChannel(device, 2), 2);
    EXPECT_EQ(device.parameter({0, 0, 2}), algorithm);
    EXPECT_EQ(keptChannelRemarks(device).join('\n'),
              "SysEx parameters that do not change (1): Algorithm. "
              "They keep channel 3, which is set in byte 3 of the message.");
    EXPECT_TRUE(keptChannelRemarks(device, std::set{Place{0, 0, 0}}).isEmpty());
}

TEST(TypedLabels, ReadsRangesAndLeavesPlainLabels)
{
    EXPECT_EQ(typedLabelRuns("0-31 Saw, 32..63: Square; 64 Noise"),
              (std::vector<LabelRun>{{{0, 31}, "Saw"}, {{32, 63}, "Square"}, {{64, 64}, "Noise"}}));
    EXPECT_EQ(typedLabelRuns("-64--1 Left"), (std::vector<LabelRun>{{{-64, -1}, "Left"}}));
    EXPECT_EQ(typedLabelRuns("3=1-2 Hz"), (std::vector<LabelRun>{{{3, 3}, "1-2 Hz"}}));
    for (const char* plain : {"Saw", "16 ft", "1-2", "1:2", "-12 dB", "4 ft\n8 ft", ""})
        EXPECT_TRUE(typedLabelRuns(plain).empty()) << plain;
}

TEST(TypedLabels, CountInShownValuesAndRefuseAsAWhole)
{
    Parameter parameter{.message = ControlChange{}, .min = -2, .max = 2};
    EXPECT_EQ(test::must(setLabelRuns(parameter, typedLabelRuns("-2--1 L, 0 C"))), 3);
    EXPECT_FALSE(setLabelRuns(parameter, typedLabelRuns("0=Mid, 1-3 R")));
    EXPECT_EQ(parameter.labels.join(','), "L,L,C");
}

} // namespace
} // namespace midihorst

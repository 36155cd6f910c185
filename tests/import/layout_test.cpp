#include "import/layout/layout.h"
#include "model/validator.h"
#include "tests/support/fixtures.h"
#include "xml/profile_file.h"

#include <random>

namespace midihorst {
namespace {

using test::HasText;

DescribedParameter knob(const QString& section, const QString& name, int number = 1)
{
    return {.section = section,
            .name = name,
            .addresses = {{.message = ControlChange{number}, .values = Range{0, 127}}},
            .line = 7};
}

Imported laidOut(const std::vector<DescribedParameter>& parameters, ImportOptions options = {})
{
    options.dynamicSize = defaultProfile().dynamicSize;
    Imported imported = layOut({"synth.csv", {{"Maker", "Model", parameters}}}, options);
    for (const Device& device : imported.devices)
        EXPECT_FALSE(hasErrors(validate(device)));
    return imported;
}

Parameter fitted(const DescribedParameter& described, const ImportOptions& options = {})
{
    return laidOut({described}, options).devices.at(0).parameter({0, 0, 0});
}

Parameter withChoices(const std::vector<NamedValue>& choices)
{
    DescribedParameter described = knob("Osc", "Wave");
    described.choices = choices;
    return fitted(described);
}

std::vector<DescribedParameter> sections(int count, int size)
{
    std::vector<DescribedParameter> parameters(static_cast<std::size_t>(count) * size);
    for (int index = 0; index < count * size; ++index)
        parameters[index] = knob(QString("Part %1").arg(index / size), QString("Knob %1").arg(index % size));
    return parameters;
}

TEST(Layout, SectionsBecomeModulesAlsoWhenTheyReturn)
{
    const Device device = laidOut({knob("Filter Env", "Filter Envelope Attack"), knob("Mix", "Noise"),
                                   knob("filter env", "Filter Envelope Decay")})
                              .devices.at(0);
    EXPECT_EQ(device.module({0, 0}).entry.name(), "Filter Env");
    EXPECT_EQ(device.parameter({0, 0, 0}).name, "Attack");
    EXPECT_EQ(device.parameter({0, 0, 1}).description, "Filter Envelope Decay");
    EXPECT_EQ(device.parameter({0, 1, 0}).name, "Noise");
}

TEST(Layout, AShownRangeThatCannotBeKeptIsReported)
{
    DescribedParameter cutoff = knob("Filter", "Cutoff");
    cutoff.shown = Range{20, 20000};
    const Imported imported = laidOut({cutoff});
    EXPECT_EQ(imported.devices.at(0).parameter({0, 0, 0}).max, 127);
    ASSERT_EQ(imported.report.size(), 1U);
    EXPECT_THAT(imported.report[0].text(), HasText("not as 20 to 20000"));
}

TEST(Layout, LooseRowsTakeTheirSharedWordsAndHousekeepingGoesLast)
{
    std::vector parameters{knob({}, "Data Entry MSB", 6), knob({}, "Data Increment", 96),
                           knob({}, "All Notes Off", 123)};
    for (const char* filter : {"Low Pass ", "High Pass ", "Band Pass "}) {
        for (const char* setting : {"Freq", "Resonance", "Env", "Key", "Drive"})
            parameters.push_back(knob({}, QString(filter) + setting, 97));
    }
    parameters.insert(parameters.end(), {knob({}, "Volume", 7), knob({}, "Pan", 10)});
    const Device device = laidOut(parameters).devices.at(0);
    QStringList modules;
    for (int index = 0; index < 5; ++index)
        modules << device.module({0, index}).entry.name();
    EXPECT_EQ(modules.join(", "), "Low Pass, High Pass, Band Pass, General, MIDI");
}

TEST(Layout, RelatedParametersStayOnOneDisplay)
{
    std::vector<DescribedParameter> parameters;
    for (const char* oscillator : {"Osc 1 ", "Osc 2 ", "Osc 3 "}) {
        for (const char* setting : {"Wave", "Pitch", "Fine", "Width", "Sync", "Level"})
            parameters.push_back(knob("Sources", QString(oscillator) + setting));
    }
    const Device device = laidOut(parameters).devices.at(0);
    EXPECT_EQ(device.parameter({0, 0, 8}).description, "Osc 2 Wave");
    EXPECT_EQ(device.parameter({0, 1, 0}).description, "Osc 3 Wave");
    EXPECT_THAT(device.module({0, 1}).entry.name(), HasText("2"));

    for (DescribedParameter& parameter : parameters)
        parameter.section.clear();
    parameters.push_back(knob({}, "Volume"));
    const Device byName = laidOut(parameters).devices.at(0);
    EXPECT_EQ(byName.module({0, 2}).entry.name(), "Osc 3");
    EXPECT_EQ(byName.parameter({0, 3, 0}).name, "Volume");
}

TEST(Layout, LeftoversGetNoModuleOfTheirOwn)
{
    const Device device = laidOut(sections(1, 17)).devices.at(0);
    EXPECT_EQ(device.parameter({0, 0, 7}).name, "Knob 7");
    EXPECT_EQ(device.parameter({0, 1, 0}).name, "Knob 8");
    EXPECT_EQ(device.parameter({0, 1, 8}).name, "Knob 16");
    EXPECT_EQ(activeParameters(device), 17);

    // Keeping each family on one display would leave the last two for a third module.
    std::vector<DescribedParameter> parameters;
    for (const auto& [family, size] :
         {std::pair("Saw", 5), {"Pulse", 8}, {"Noise", 8}, {"Ring", 8}, {"Sub", 2}}) {
        for (int index = 0; index < size; ++index)
            parameters.push_back(knob("Sources", QString("%1 %2").arg(family).arg(index)));
    }
    EXPECT_EQ(laidOut(parameters).devices.at(0).parameter({0, 1, 14}).description, "Sub 1");
}

TEST(Layout, ALargeSynthIsPackedOrContinued)
{
    const Imported packed = laidOut(sections(80, 5));
    ASSERT_EQ(packed.devices.size(), 1);
    EXPECT_EQ(activeParameters(packed.devices[0]), 400);
    const Imported continued = laidOut(sections(80, 12));
    ASSERT_EQ(continued.devices.size(), 2);
    EXPECT_EQ(activeParameters(continued.devices[1]), 16 * 12);
}

TEST(Layout, ChoicesGetTheScaleThatSendsEach)
{
    const Parameter wave = withChoices({{{0, 42}, "Square"}, {{43, 85}, "Tri"}, {{86, 127}, "Saw"}});
    EXPECT_EQ(wave.labels, (QStringList{"Square", "Tri", "Saw"}));
    EXPECT_EQ(Scaling(wave).midiRange(), (Range{32, 96}));
    const Parameter reversed = withChoices({{{0, 63}, "On"}, {{64, 127}, "Off"}});
    EXPECT_EQ(reversed.action, Action::Toggle);
    EXPECT_EQ(rangeOf(reversed), (Range{127, 0}));
    EXPECT_EQ(reversed.labels, (QStringList{"Off", "On"}));
}

TEST(Layout, NamedEndsLeaveAKnobItsValues)
{
    const Parameter pedal = withChoices({{{0, 0}, "Heel"}, {{127, 127}, "Toe"}});
    EXPECT_FALSE(pedal.isSwitch());
    EXPECT_EQ(std::tuple(rangeOf(pedal), pedal.scale), std::tuple(Range{0, 127}, 1));
    EXPECT_EQ(pedal.labels.value(127), "Toe");
    EXPECT_TRUE(withChoices({{{0, 0}, "Pink"}, {{127, 127}, "White"}}).isSwitch());
}

TEST(Layout, ACommandIsAButtonWithOneValue)
{
    const Parameter tap = withChoices({{{0, 127}, "Tap tempo"}});
    EXPECT_EQ(std::tuple(tap.isSwitch(), rangeOf(tap)), std::tuple(true, Range{127, 127}));
    const Parameter panic = fitted(knob({}, "All notes off", 123));
    EXPECT_EQ(std::tuple(panic.isSwitch(), rangeOf(panic)), std::tuple(true, Range{0, 0}));
    EXPECT_FALSE(withChoices({{{0, 127}, "Trigger probability"}}).isSwitch());
    EXPECT_FALSE(fitted(knob({}, "Reset phase", 121)).isSwitch());
    EXPECT_FALSE(fitted(knob({}, "Reset controllers", 122)).isSwitch());
}

TEST(Layout, CentredValuesAreBipolar)
{
    DescribedParameter pan = knob("Amp", "Pan");
    pan.centred = true;
    EXPECT_EQ(rangeOf(fitted(pan)), (Range{-64, 63}));
    pan.addresses[0].values = Range{52, 76};
    EXPECT_EQ(rangeOf(fitted(pan)), (Range{-12, 12}));
    pan.addresses[0].values = Range{0, 4};
    EXPECT_EQ(std::tuple(rangeOf(fitted(pan)), fitted(pan).zero), std::tuple(Range{-2, 2}, 2));
}

TEST(Layout, TheOptionsPickChannelMessageAndDataByte)
{
    DescribedParameter both = knob("Filter", "Cutoff", 74);
    both.addresses.push_back({.message = Nrpn{300}, .values = Range{0, 100}});
    EXPECT_EQ(fitted(both).type(), Type::ControlChange);
    const Parameter nrpn = fitted(both, {9, ImportOptions::Prefer::Nrpn, ImportOptions::NrpnData::LowByte});
    EXPECT_EQ(std::tuple(nrpn.channel, numberOf(nrpn), nrpn.bits, nrpn.max),
              std::tuple(9, 300, Bits::Fourteen, 100));

    both.addresses[0] = {.message = ControlChange{109}, .lowController = 59, .values = Range{0, 16383}};
    EXPECT_EQ(fitted(both).type(), Type::Nrpn) << "The pair is not n and n+32";
}

TEST(Layout, WhatIsDroppedOrApproximatedIsReportedWithItsLine)
{
    DescribedParameter odd = knob("Filter", "Cutoff");
    odd.addresses[0] = {.message = ControlChange{109}, .lowController = 59, .values = Range{0, 16383}};
    const Imported imported = laidOut({odd, knob("Filter", "Beyond", 200)});
    ASSERT_EQ(imported.report.size(), 2);
    EXPECT_THAT(imported.report[0].text(), HasText("synth.csv:7: \"Cutoff\": Its values go up to 16383"));
    EXPECT_THAT(imported.report[1].text(), HasText("\"Beyond\": Left out"));
    EXPECT_EQ(activeParameters(imported.devices.at(0)), 1);
}

TEST(Layout, AnyChoicesAreReachableUnderTheirOwnLabel)
{
    std::mt19937 random(6);
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    std::vector<DescribedParameter> parameters;
    for (int index = 0; index < 300; ++index) {
        DescribedParameter& described =
            parameters.emplace_back(knob(QString("Part %1").arg(index / 16), QString::number(index)));
        for (int from = below(3), spread = 1 + below(40); from < 128;) {
            const int to = std::min(from + below(spread), 127);
            described.choices.push_back({{from, to}, QString("c%1").arg(from)});
            from = to + 1 + below(2) * below(spread);
        }
    }
    int seen = 0;
    for (const Device& device : laidOut(parameters).devices) {
        for (int index = 0; index < parametersPerDevice; ++index) {
            const Parameter& parameter = device.parameter(Place::ofParameter(index));
            if (parameter.isOff())
                continue;
            ++seen;
            EXPECT_EQ(labelCountOf(parameter), countOf(parameters.at(parameter.description.toInt()).choices));
            for (const NamedValue& choice : parameters.at(parameter.description.toInt()).choices) {
                const int at = static_cast<int>(parameter.labels.indexOf(choice.name));
                ASSERT_GE(at, 0);
                const int shown =
                    parameter.isSwitch() && at == 1 ? parameter.max : rangeOf(parameter).min + at;
                EXPECT_TRUE(choice.values.contains(Scaling(parameter).toMidi(shown)));
            }
        }
    }
    EXPECT_EQ(seen, 300);
}

} // namespace
} // namespace midihorst

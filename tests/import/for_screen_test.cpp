#include "import/layout/envelope_marks.h"
#include "import/layout/layout.h"
#include "model/format_version.h"
#include "tests/support/fixtures.h"

namespace midihorst {
namespace {

TEST(ForScreen, WholeWordsStandBesideTheShortOnesOfAPlainImport)
{
    const Description description{
        "buzz.csv",
        {{"Acme",
          "Buzzing Machine XL",
          {{.section = "Low Frequency Oscillator Section",
            .name = "Modulation Waveform",
            .addresses = {{.message = ControlChange{20}, .values = Range{0, 2}}},
            .choices = {{{0, 0}, "Triangle"}, {{1, 1}, "Sample and hold"}, {{2, 2}, "Saw"}}}}}}};
    const Imported plain = layOut(description, {});
    const Imported whole = layOut(description, {.forScreen = true});
    EXPECT_EQ(versionOf(plain.devices.at(0)), FormatVersion::One);
    EXPECT_EQ(whole.devices.at(0).entry.name(), "Acme Buzzing Machine XL");
    const Module& small = plain.devices.at(0).module({0, 0});
    const Module& large = whole.devices.at(0).module({0, 0});
    EXPECT_EQ(large.entry.name(), "Low Frequency Oscillator Section");
    EXPECT_EQ(large.entry.shortName, small.entry.name1 + '|' + small.entry.name2);
    const Parameter& parameter = large.parameters[0];
    EXPECT_EQ(parameter.name, "Modulation Waveform");
    EXPECT_EQ(parameter.shortName, small.parameters[0].name);
    EXPECT_EQ(parameter.labels, (QStringList{"Triangle", "Sample and hold", "Saw"}));
    EXPECT_EQ(shortFormsOfLabels(parameter), small.parameters[0].labels.first(2) + QStringList{QString()});
}

TEST(ForScreen, AnEnvelopeIsMarkedOnlyWhereTheNamesLeaveNoDoubt)
{
    const auto device = std::make_unique<Device>();
    for (const auto& [names, places] : std::vector<std::pair<QString, std::vector<int>>>{
             {"Release,Cutoff,Attack Time,Decay,Sustain Level", {2, 3, 4, 0}},
             {"Env 1 A,Env 1 D,Env 1 S,Env 1 R,Env 1 Delay", {4, 0, 1, 2, 3}},
             {"Amp Attack,VCF Attack,VCF Decay,VCF Release,Amp Release", {1, 2, 3}},
             {"Attack,Release,Delay,Ratio", {}},
             {"Attack Rate,Decay Rate,Release Rate", {}},
             {"Attack Level,Decay,Sustain,Release", {}},
             {"Attack,Decay,Decay,Release", {}}}) {
        Module& module = device->module({0, 0}) = {.entry = {.name1 = "Shape"}};
        for (int index = 0; const QString& name : names.split(','))
            module.parameters.at(index++) = {.name = name, .message = ControlChange{}};
        const auto remark = markEnvelopes(*device, "synth.csv");
        std::vector<int> marked;
        std::ranges::transform(envelopePartsOf(module), std::back_inserter(marked),
                               &EnvelopeMember::parameter);
        EXPECT_EQ(marked, places) << names.toStdString();
        EXPECT_EQ(remark && remark->cause.contains("Shape"), !places.empty()) << names.toStdString();
    }
}

} // namespace
} // namespace midihorst

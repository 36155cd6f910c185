#include "model/validator.h"
#include "tests/support/fixtures.h"

namespace midihorst::test {
namespace {

Problems problemsOfPair(const QString& one, const QString& other)
{
    const Firmware firmware{{Convert::None, Convert::OneByte}, {Codec::Nibbles}, {Checksum::None}};
    return validate(deviceFrom("<dump message='F0 01 F7' reply-header='2' length='20' send-header='F0 02'/>"
                               "<bank><modul name1='Filter'><parameter name='Cutoff' " +
                               one + "/><parameter name='Reso' " + other + "/></modul></bank>"),
                    firmware);
}

using AttributePairs = std::vector<std::pair<QString, QString>>;

} // namespace

TEST(ModuleChecks, AModuleWithContentNeedsAName)
{
    Device device = deviceFrom(
        "<bank><modul/><modul name1=' '><parameter name='A' type='cc' number='1'/></modul></bank>");
    const Problems problems = validate(device, {});
    ASSERT_EQ(problems.size(), 1U);
    EXPECT_EQ(problems[0].severity, Severity::Warning);
    EXPECT_EQ(problems[0].place, (Place{0, 1}));
    EXPECT_EQ(problems[0].field, Field::Name);
    device.module({0, 1}).entry.name2 = "Filter";
    EXPECT_TRUE(validate(device, {}).empty());
}

TEST(ModuleChecks, TheSecondOfTwoEqualControlsIsWarnedOf)
{
    for (const auto& [one, other] : AttributePairs{
             {"type='cc' number='74'", "type='cc' number='74' max='63'"},
             {"type='nrpn' number='300'", "type='nrpn' number='300' bits='14'"},
             {"type='cc' number='64' control='switch'", "type='cc' number='64' control='switch'"},
             {"type='sysex' message='F0 01 02 00 F7' value-at='4'",
              "type='sysex' message='F0 01 02 7F F7' value-at='4'"},
         }) {
        SCOPED_TRACE(other.toStdString());
        const Problems problems = problemsOfPair(one, other);
        ASSERT_EQ(problems.size(), 1U);
        EXPECT_EQ(problems[0].severity, Severity::Warning);
        EXPECT_EQ(problems[0].place, (Place{0, 0, 1}));
        EXPECT_THAT(problems[0].text, HasText("same message as parameter 1 (Cutoff)"));
    }
}

TEST(ModuleChecks, ControlsWithDifferentJobsAreLeftAlone)
{
    for (const auto& [one, other] : AttributePairs{
             {"type='cc' number='7'", "type='cc' number='7' channel='2'"},
             {"type='cc' number='7'", "type='nrpn' number='7'"},
             {"type='cc' number='7'", "type='cc' number='7' control='switch'"},
             {"type='cc' number='7' max='63'", "type='cc' number='7' min='64'"},
             {"type='cc' number='7' control='switch' max='1'",
              "type='cc' number='7' control='switch' max='2'"},
             {"type='sysex' message='F0 01 02 00 F7' value-at='4'",
              "type='sysex' message='F0 01 03 00 F7' value-at='4'"},
             {"type='sysex' message='F0 01 00 00 F7' value-at='3'",
              "type='sysex' message='F0 01 00 00 F7' value-at='4'"},
         })
        EXPECT_TRUE(problemsOfPair(one, other).empty()) << other.toStdString();
}

} // namespace midihorst::test

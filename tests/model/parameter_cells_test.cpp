#include "model/parameter_cells.h"
#include "model/sysex_bytes.h"
#include "tests/support/fixtures.h"

namespace midihorst {
namespace {

using test::HasText;
using test::hex;
using test::must;

class Cells : public testing::Test {
protected:
    Cells() { must(set(Column::Name, "Cutoff")); }
    Result<void> set(Column column, const QString& text) { return setCell(device, {0, 0, 0}, column, text); }
    Parameter& parameter() { return device.parameter({0, 0, 0}); }

    Device device;
};

TEST_F(Cells, TheSpellingOfANumberChoosesTheType)
{
    must(set(Column::Number, "0x15"));
    EXPECT_EQ(parameter().type(), Type::ControlChange);
    EXPECT_EQ(cellText(parameter(), Column::Number), "21");
    must(set(Column::Number, "2:44"));
    EXPECT_EQ(parameter().type(), Type::Nrpn);
    EXPECT_EQ(cellText(parameter(), Column::Number), "300");
}

TEST_F(Cells, ATypedSysExHasItsValueBeforeF7AndMakesWayForAChecksum)
{
    must(set(Column::Number, "F0 10 06 06 15 00 00 F7"));
    auto& sysEx = std::get<SysEx>(parameter().message);
    EXPECT_EQ(markedBytesOf(sysEx).join(' '), "F0 10 06 06 15 00 vv F7");
    setChecksum(sysEx, Checksum::NegatedSum);
    EXPECT_EQ(markedBytesOf(sysEx).join(' '), "F0 10 06 06 15 vv cs F7");
    EXPECT_EQ(addressOf(sysEx), "… 06 15");
    EXPECT_FALSE(isWholeMessage(hex("F0 F7")));
}

TEST_F(Cells, ARefusedTextSaysWhatFitsAndChangesNothing)
{
    const Parameter before = parameter();
    for (const auto& [column, text, advice] :
         {std::tuple(Column::Number, "128", "from 0 to 127"),
          std::tuple(Column::Number, "F0 10", "from F0 to F7"),
          std::tuple(Column::Number, "1:128", "MSB:LSB"), std::tuple(Column::Channel, "0", "from 1 to 16"),
          std::tuple(Column::Type, "banana", "Choose one of")}) {
        const auto outcome = set(column, text);
        ASSERT_FALSE(outcome) << text;
        EXPECT_THAT(outcome.error().cause, HasText(advice));
        EXPECT_TRUE(parameter() == before) << text;
    }
}

} // namespace
} // namespace midihorst

#include "midi/message_assembler.h"
#include "tests/support/fixtures.h"

namespace midihorst::test {
namespace {

class Assembling : public testing::Test {
protected:
    static Instant at(int milliseconds) { return Instant(Milliseconds(milliseconds)); }

    midi::Burst heard;
    midi::MessageAssembler assembler{[this](const midi::Message& message) { heard.push_back(message); }};
};

TEST_F(Assembling, ASysExIsArrivingFromItsFirstByteToItsLast)
{
    assembler.feed(hex("90 3C"), at(0));
    EXPECT_FALSE(assembler.arriving(at(0)));
    assembler.feed(hex("F0 42"), at(100));
    assembler.feed(hex("01 F8 02"), at(1000));
    const midi::Arrival arrival = assembler.arriving(at(1900)).value();
    EXPECT_EQ(arrival.bytes, 4U);
    EXPECT_EQ(arrival.began, at(100));
    assembler.feed(hex("F7"), at(1900));
    EXPECT_FALSE(assembler.arriving(at(1900)));
    EXPECT_EQ(heard.back(), hex("F0 42 01 02 F7"));
}

TEST_F(Assembling, ActiveSensingKeepsNoStalledSysExAlive)
{
    assembler.feed(hex("F0 42"), at(0));
    assembler.feed(hex("FE"), at(900));
    EXPECT_FALSE(assembler.arriving(at(1100)));
}

TEST_F(Assembling, TheNextSysExHasItsOwnBeginning)
{
    assembler.feed(hex("F0 42"), at(0));
    assembler.feed(hex("F7 F0 43 01 02"), at(500));
    EXPECT_EQ(assembler.arriving(at(500)).value().began, at(500));
}

TEST_F(Assembling, ASysExWithAGapNeverLooksWhole)
{
    assembler.feed(hex("F0 42"), at(0));
    assembler.noteGap();
    EXPECT_FALSE(assembler.arriving(at(0)));
    assembler.feed(hex("05 F7"), at(1));
    EXPECT_EQ(heard, midi::Burst{hex("F0 42")});
}

} // namespace
} // namespace midihorst::test

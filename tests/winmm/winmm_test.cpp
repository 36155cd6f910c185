#include "midi/rtmidi_system.h"
#include "tests/support/fixtures.h"
#include "tests/support/patience.h"
#include "tests/winmm/fake_winmm.h"

namespace midihorst::test {
namespace {

using enum midi::Direction;

class WinMm : public testing::Test {
protected:
    QStringList outputs()
    {
        QStringList names;
        for (const midi::PortInfo& port : must(system.list(Out)))
            names << port.name;
        return names;
    }

    /// Windows always has it, and as it has no input, every output's place is one higher than its input's.
    std::optional<WinMmDevice> wavetable{std::in_place, Out, "Microsoft GS Wavetable Synth"};
    midi::RtMidiSystem system;
};

TEST_F(WinMm, ANameThatEndsInANumberIsNotTakenForAPlaceInTheList)
{
    WinMmDevice plain(Out, "Bus");
    WinMmDevice numbered(Out, "Bus 1");
    EXPECT_EQ(outputs(), (QStringList{"Microsoft GS Wavetable Synth", "Bus", "Bus 1"}));
    must(must(system.connectOutput("Bus 1"))->send({hex("C0 01")}));
    must(must(system.connectOutput("Bus"))->send({hex("C0 00")}));
    EXPECT_EQ(nextFrom(plain.received), hex("C0 00"));
    EXPECT_EQ(nextFrom(numbered.received), hex("C0 01"));
}

TEST_F(WinMm, AnOutputsFullNameFindsTheInputOfTheSameInterface)
{
    const WinMmDevice firstOut(Out, "UM-ONE");
    const WinMmDevice secondOut(Out, "2- UM-ONE");
    const WinMmDevice firstIn(In, "UM-ONE");
    const WinMmDevice secondIn(In, "2- UM-ONE");
    BlockingQueue<midi::Message> arrived;
    const auto input = must(
        system.connectInput(outputs().at(1), [&](const midi::Message& message) { arrived.push(message); }));
    secondIn.play(hex("C0 02"));
    firstIn.play(hex("C0 01"));
    EXPECT_EQ(nextFrom(arrived), hex("C0 01"));
}

TEST_F(WinMm, APortKeepsItsNameAndItsConnectionWhenAnEarlierOneGoes)
{
    WinMmDevice synth(Out, "UM-ONE");
    const midi::PortInfo before = must(system.find(Out, "UM-ONE"));
    const auto output = must(system.openOutput(before));
    wavetable.reset();
    EXPECT_EQ(must(system.find(Out, before.name)), before);
    must(output->send({hex("C0 01")}));
    EXPECT_EQ(nextFrom(synth.received), hex("C0 01"));
}

TEST_F(WinMm, AnInterfaceIsMissedThoughItsTwinStays)
{
    std::optional<WinMmDevice> first(std::in_place, In, "UM-ONE");
    const WinMmDevice second(In, "2- UM-ONE");
    const auto input = must(system.connectInput("UM-ONE", [](const midi::Message&) {}));
    first.reset();
    must(system.list(In));
    EXPECT_FALSE(input->checkConnected());
}

TEST_F(WinMm, TwinsOfOneNameCanBeToldApart)
{
    const WinMmDevice first(Out, "USB MIDI");
    WinMmDevice second(Out, "USB MIDI");
    EXPECT_FALSE(system.find(Out, "USB MIDI"));
    must(must(system.connectOutput("USB MIDI [2/2]"))->send({hex("C0 02")}));
    EXPECT_EQ(nextFrom(second.received), hex("C0 02"));
}

TEST_F(WinMm, ALongSysExGoesOutWhole)
{
    WinMmDevice synth(Out, "UM-ONE");
    midi::Message bank(16350, 0x55);
    bank.front() = 0xF0;
    bank.back() = 0xF7;
    must(must(system.connectOutput("UM-ONE"))->send({bank}));
    EXPECT_TRUE(nextFrom(synth.received) == bank);
}

} // namespace
} // namespace midihorst::test

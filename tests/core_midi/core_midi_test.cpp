#include "emulator/virtual_ports.h"
#include "midi/named_ports.h"
#include "midi/rtmidi_system.h"
#include "tests/core_midi/fake_core_midi.h"
#include "tests/support/fixtures.h"
#include "tests/support/long_sysex.h"
#include "tests/support/patience.h"

namespace midihorst::test {
namespace {

class CoreMidi : public testing::Test {
protected:
    static QStringList outputsOf(midi::System& ports)
    {
        QStringList names;
        for (const midi::PortInfo& port : must(ports.list(midi::Direction::Out)))
            names << port.name;
        return names;
    }

    midi::Receiver collect()
    {
        return [this](const midi::Message& message) { arrived.push(message); };
    }

    BlockingQueue<midi::Message> arrived;
    midi::RtMidiSystem system;
};

TEST_F(CoreMidi, EachTwinCanBeChosenAndRemembered)
{
    CoreInterface first("UM-ONE");
    const CoreInterface other("Keys");
    CoreInterface second("UM-ONE");
    EXPECT_EQ(outputsOf(system), (QStringList{"UM-ONE [1/2]", "Keys", "UM-ONE [2/2]"}));

    const auto outputs = must(system.list(midi::Direction::Out));
    must(must(system.connectOutput(midi::nameToRemember(outputs[2], outputs)))->send({hex("C0 02")}));
    must(must(system.connectOutput(midi::nameToRemember(outputs[0], outputs)))->send({hex("C0 01")}));
    EXPECT_EQ(nextFrom(first.received), hex("C0 01"));
    EXPECT_EQ(nextFrom(second.received), hex("C0 02"));

    const auto input = must(system.connectInput("UM-ONE [2/2]", collect()));
    first.play(hex("C0 01"));
    second.play(hex("C0 02"));
    EXPECT_EQ(nextFrom(arrived), hex("C0 02"));
}

TEST_F(CoreMidi, ALongSysExGoesOutInPiecesThatRtMidiTakes)
{
    CoreInterface synth("UM-ONE");
    const midi::Message message = longSysEx(2000);
    must(must(system.connectOutput("UM-ONE"))->send({message}));
    Bytes carried = nextFrom(synth.received);
    EXPECT_LT(carried.size(), message.size());
    while (const auto piece = synth.received.pop(Instant{}))
        append(carried, *piece);
    EXPECT_TRUE(carried == message);
}

TEST_F(CoreMidi, TheNameThatTwinsShareChoosesNeither)
{
    const CoreInterface first("UM-ONE");
    const CoreInterface second("UM-ONE");
    const auto found = system.find(midi::Direction::Out, "UM-ONE");
    ASSERT_FALSE(found);
    EXPECT_THAT(found.error().cause, HasText(R"(Choose one of "UM-ONE [1/2]", "UM-ONE [2/2]")"));
    // The ledger tells by this that it cannot know which unit it talks to.
    for (const midi::PortInfo& port : must(system.list(midi::Direction::Out)))
        EXPECT_EQ(port.stableName, "UM-ONE");
}

TEST_F(CoreMidi, NoTwinTakesThePlaceOfOneThatWasUnplugged)
{
    std::optional<CoreInterface> first(std::in_place, "UM-ONE");
    const CoreInterface second("UM-ONE");
    const CoreInterface third("UM-ONE");
    const auto input = must(system.connectInput("UM-ONE [1/3]", collect()));
    first.reset();
    EXPECT_FALSE(system.find(midi::Direction::In, "UM-ONE [1/3]"));
    EXPECT_FALSE(input->checkConnected());
}

TEST_F(CoreMidi, AnOpenPortOutlastsTheArrivalOfItsTwin)
{
    CoreInterface first("UM-ONE");
    const auto output = must(system.connectOutput("UM-ONE"));
    const CoreInterface second("UM-ONE");
    ASSERT_EQ(outputsOf(system).size(), 2);
    must(output->send({hex("C0 01")}));
    EXPECT_EQ(nextFrom(first.received), hex("C0 01"));
}

TEST_F(CoreMidi, TheVirtualControllerIsFoundAsEmulator)
{
    BlockingQueue<midi::Message> heard;
    const auto ownOutput = must(system.createOutput(emulatorOutput));
    const auto ownInput =
        must(system.createInput(emulatorInput, [&](const midi::Message& message) { heard.push(message); }));

    midi::RtMidiSystem sender;
    EXPECT_EQ(outputsOf(sender), QStringList{"Midihorst emulator in"});
    const auto input = must(sender.connectInput("emulator", collect()));
    must(must(sender.connectOutput("emulator"))->send({hex("F0 7D 01 F7")}));
    EXPECT_EQ(nextFrom(heard), hex("F0 7D 01 F7"));
    must(ownOutput->send({hex("F0 7D 02 F7")}));
    EXPECT_EQ(nextFrom(arrived), hex("F0 7D 02 F7"));
}

// The editor makes a new system when its preferences change.
TEST_F(CoreMidi, ChangesAreSeenAfterTheFirstSystemHasEnded)
{
    {
        midi::RtMidiSystem earlier;
        EXPECT_EQ(outputsOf(earlier), QStringList{});
    }
    BlockingQueue<std::monostate> changes;
    const auto subscription = system.observe([&] { changes.push({}); });
    std::optional<CoreInterface> late(std::in_place, "UM-ONE");
    ASSERT_EQ(outputsOf(system), QStringList{"UM-ONE"});

    const auto input = must(system.connectInput("UM-ONE", collect()));
    late.reset();
    while (input->checkConnected())
        nextFrom(changes);
    EXPECT_EQ(outputsOf(system), QStringList{});
}

} // namespace
} // namespace midihorst::test

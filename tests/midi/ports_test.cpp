#include "midi/driver_thread.h"
#include "midi/rtmidi_system.h"
#include "tests/support/fake_ports.h"
#include "tests/support/fixtures.h"
#include "tests/support/patience.h"

namespace midihorst::test {
namespace {

using midi::Api;
using midi::Direction;

class PortFinding : public testing::Test {
protected:
    PortFinding()
    {
        for (const char* name : {"UM-ONE 20:0", "UM-ONE mk2 24:0", "Twin 28:0", "Twin 32:0"})
            ports.plug(Direction::Out, {name, midi::stableNameOf(name, Api::Alsa)});
    }

    QString found(const QString& wanted, Direction direction = Direction::Out)
    {
        const auto port = ports.find(direction, wanted);
        return port ? port->name : port.error().text();
    }

    FakePorts ports;
};

TEST_F(PortFinding, PrefersTheFullNameThenTheStableOneThenAPart)
{
    EXPECT_EQ(found("Twin 32:0"), "Twin 32:0");
    EXPECT_EQ(found("um-one"), "UM-ONE 20:0");
    EXPECT_EQ(found("MK2"), "UM-ONE mk2 24:0");
}

TEST_F(PortFinding, FindsARememberedPortUnderItsNewNumber)
{
    const QString remembered = must(ports.find(Direction::Out, "mk2")).stableName;
    ports.unplug("UM-ONE mk2 24:0");
    ports.plug(Direction::Out, {"UM-ONE mk2 36:0", "UM-ONE mk2"});
    EXPECT_EQ(found(remembered), "UM-ONE mk2 36:0");
}

TEST_F(PortFinding, AsksWhenTwoMatch)
{
    EXPECT_THAT(found("Twin"), HasText(R"(Choose one of "Twin 28:0", "Twin 32:0".)"));
    EXPECT_THAT(found("UM-"), HasText(R"(Choose one of "UM-ONE 20:0", "UM-ONE mk2 24:0".)"));
}

TEST_F(PortFinding, SaysWhatIsMissingAndWhatThereIs)
{
    EXPECT_THAT(found("Midisport"),
                testing::AllOf(HasText("no MIDI output \"Midisport\""), HasText("Twin 28:0")));
    EXPECT_THAT(found("Twin", Direction::In), HasText("no MIDI input \"Twin\""));
    EXPECT_THAT(found(""), HasText("No MIDI port is chosen"));
    ports.setFailure("No system.");
    EXPECT_EQ(found("Twin"), "No system.");
}

TEST(StableName, DropsOnlyTheNumbersThatTheSystemAdds)
{
    const std::vector<std::tuple<Api, QString, QString>> cases{
        {Api::Alsa, "UM-ONE:UM-ONE MIDI 1 24:0", "UM-ONE:UM-ONE MIDI 1"},
        {Api::Alsa, "Midi Through:Midi Through Port-0 14:0", "Midi Through:Midi Through Port-0"},
        {Api::WinMm, "UM-ONE [1/2]", "UM-ONE"},
        {Api::WinMm, "2- UM-ONE", "UM-ONE"},
        {Api::WinMm, "MIDIOUT2 (3- MIDISPORT 2x2)", "MIDIOUT2 (MIDISPORT 2x2)"},
        {Api::WinMm, "Port 2", "Port 2"},
        {Api::Jack, "system:midi_playback_1", "system:midi_playback_1"},
        {Api::Core, "IAC Driver Bus 1", "IAC Driver Bus 1"},
    };
    for (const auto& [api, name, stable] : cases)
        EXPECT_EQ(midi::stableNameOf(name, api), stable);
}

TEST(ApiName, IsReadInAnyCase)
{
    EXPECT_EQ(midi::apiNamed("JACK"), Api::Jack);
    EXPECT_EQ(midi::apiNamed("winmm"), Api::WinMm);
    EXPECT_EQ(midi::apiNamed("oss"), std::nullopt);
}

TEST(DriverThread, KeepsItsStateBetweenCalls)
{
    midi::DriverThread<Bytes> guarded(patience);
    const auto grow = [](Bytes& bytes) -> Result<int> {
        bytes.push_back(0);
        return countOf(bytes);
    };
    EXPECT_EQ(must(guarded.call(grow)), 1);
    EXPECT_EQ(must(guarded.call(grow)), 2);
}

TEST(DriverThread, GivesUpOnADriverThatHangs)
{
    const auto release = std::make_shared<BlockingQueue<int>>();
    {
        midi::DriverThread<Bytes> guarded(Milliseconds(1));
        const auto hung =
            guarded.call([release](Bytes&) -> Result<bool> { return release->pop().has_value(); });
        ASSERT_FALSE(hung);
        EXPECT_THAT(hung.error().cause, HasText("does not respond"));
        EXPECT_FALSE(guarded.call([](Bytes&) { return Result<void>(); }));
    }
    release->close();
}

} // namespace
} // namespace midihorst::test

#include "emulator/live_controller.h"
#include "tests/support/fake_ports.h"
#include "tests/support/fixtures.h"
#include "tests/support/patience.h"
#include "xml/profile_file.h"

namespace midihorst::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class LivePlay : public testing::Test {
protected:
    LivePlay()
    {
        LiveController::Listeners listeners;
        listeners.onPortErrors = [this](const QStringList& causes) { trouble.push(causes); };
        listeners.onView = [this](const Screen&, const Position& position) { positions.push(position); };
        controller.emplace(Memory(defaultProfile().memorySize), defaultProfile(), listeners);
        const Device device = deviceFrom(R"(<bank><modul name1="M">
            <parameter name="Cutoff" type="cc" number="21"/>
            <parameter name="Detune" type="nrpn" number="300"/></modul></bank>)");
        controller->write(must(encode(device, Slot{0}, defaultProfile())).pages);
    }

    QStringList connect(const PlayPorts& names = {"Synth", "Synth", "Keys", "Knobs"})
    {
        controller->connect(ports, names);
        return nextFrom(trouble);
    }

    void enter(const QStringList& knobLines = {})
    {
        controller->setKnobMap(KnobMap::fromLines(knobLines));
        controller->act([](Panel& panel, Instant now) { panel.goTo({Slot{0}, 0, 0}, now); });
    }

    void turn(int encoder)
    {
        controller->act([encoder](Panel& panel, Instant now) { panel.turn(encoder, 1, now); });
    }

    void play(const QString& input, std::initializer_list<std::string_view> messages)
    {
        for (const std::string_view message : messages)
            ports->inject(input, hex(message));
    }

    /// Ends the controller, and gives all that the synth got.
    Bytes finish()
    {
        controller.reset();
        Bytes all;
        for (const midi::Message& message : ports->sent("Synth"))
            all.insert(all.end(), message.begin(), message.end());
        return all;
    }

    std::shared_ptr<FakePorts> ports = std::make_shared<FakePorts>(FakePorts{"Synth", "Keys", "Knobs"});
    BlockingQueue<QStringList> trouble;
    BlockingQueue<Position> positions;
    std::optional<LiveController> controller;
};

TEST_F(LivePlay, KnobsOfEveryEncodingTurnAnEncoder)
{
    connect();
    const std::pair<const char*, std::array<const char*, 2>> threeUpOneDown[]{
        {"rel1", {"B4 10 03", "B4 10 7F"}},
        {"rel2", {"B4 10 43", "B4 10 3F"}},
        {"rel3", {"B4 10 03", "B4 10 41"}},
        {"absolute", {"B4 10 7F", "B4 10 00"}}};
    for (const auto& [mode, messages] : threeUpOneDown) {
        enter({QString("turn 1: cc 16 channel 5 ") + mode});
        play("Knobs", {messages[0], "B0 10 05", messages[1]});
    }
    EXPECT_EQ(finish(), hex("B0 15 03 B0 15 02  B0 15 05 B0 15 04  B0 15 07 B0 15 06  B0 15 7F B0 15 00"));
    EXPECT_EQ(ports->openPorts(), 0);
}

TEST_F(LivePlay, ButtonsNavigate)
{
    connect();
    controller->setKnobMap(KnobMap::fromLines(
        {"push 1: note 36 channel 1", "bank 1: cc 1 channel 1", "bank 2: cc 2 channel 1"}));
    EXPECT_EQ(nextFrom(positions), Position{});
    const auto await = [this](const Position& wanted) {
        while (nextFrom(positions) != wanted) {
        }
    };
    play("Knobs", {"90 24 7F", "80 24 40", "90 24 7F", "90 24 00"});
    await({Slot{0}, 0, 0});
    play("Knobs", {"B0 01 7F", "B0 01 00", "B0 02 7F"});
    await({Slot{0}, 1});
    play("Knobs", {"B0 01 7F"});
    await({});
}

TEST_F(LivePlay, TheKeyboardNeverSplitsABurst)
{
    connect();
    enter();
    ports->onSend("Synth", [this](const midi::Message& message) {
        if (message == hex("B0 63 02"))
            play("Keys", {"F0 01 02", "E0 00 41", "F0 01 02 F7"});
    });
    turn(1);
    ports->waitForSent("Synth", 5);
    EXPECT_EQ(finish(), hex("B0 63 02 B0 62 2C B0 06 01  E0 00 41  F0 01 02 F7"));
}

TEST_F(LivePlay, HeldNotesAndThePedalAreReleased)
{
    connect();
    play("Keys", {"90 3C 40", "91 3E 40", "90 3C 00", "B1 40 7F"});
    connect();
    play("Keys", {"92 30 01"});
    EXPECT_EQ(finish(), hex("90 3C 40 91 3E 40 90 3C 00 B1 40 7F  81 3E 00 B1 40 00  92 30 01 82 30 00"));
}

TEST_F(LivePlay, ASharedPortMergesNeitherDumpsNorKnobs)
{
    connect({"Synth", "Synth", "Synth", "Synth"});
    enter({"turn 1: cc 16 channel any"});
    play("Synth", {"F0 10 06 01 00 F7", "B3 10 7F", "B3 01 22"});
    EXPECT_EQ(finish(), hex("B0 15 7F B3 01 22"));
}

TEST_F(LivePlay, APortThatDoesNotOpenLeavesTheOthersWorking)
{
    ports->setBusy("Keys");
    EXPECT_THAT(connect({"Synth", "Gone", "Keys", "Knobs"}), ElementsAre(HasText("Gone"), HasText("busy")));
    enter({"turn 1: cc 16 channel 1"});
    play("Knobs", {"B0 10 7F"});
    EXPECT_EQ(finish(), hex("B0 15 7F"));
}

TEST_F(LivePlay, AFailingOutputIsReportedOnceAndSoIsItsRecovery)
{
    EXPECT_THAT(connect(), IsEmpty());
    enter();
    ports->setFailure("Broken.");
    turn(0);
    turn(0);
    controller->act([this](Panel&, Instant) { ports->setFailure({}); });
    turn(0);
    EXPECT_THAT(nextFrom(trouble), ElementsAre("Broken."));
    EXPECT_THAT(nextFrom(trouble), IsEmpty());
}

TEST_F(LivePlay, AQuickReplugEndsTheKeyboardsNotesAndItPlaysOn)
{
    connect();
    play("Keys", {"90 3C 40"});
    ports->replug("Keys");
    EXPECT_THAT(nextFrom(trouble), ElementsAre(HasText("\"Keys\" was unplugged")));
    EXPECT_THAT(nextFrom(trouble), IsEmpty());
    EXPECT_EQ(ports->waitForSent("Synth", 2).back(), hex("80 3C 00"));
    ports->replug("Synth");
    while (!nextFrom(trouble).isEmpty()) {
    }
    play("Keys", {"C0 05"});
    EXPECT_EQ(finish(), hex("90 3C 40 80 3C 00 C0 05"));
}

TEST_F(LivePlay, AHangingPortDoesNotHoldUpTheEnd)
{
    connect();
    enter();
    const auto gate = std::make_shared<BlockingQueue<bool>>();
    ports->onSend("Synth", [gate](const midi::Message&) { gate->pop(); });
    turn(0);
    // The channel closes when the action is thrown away, whether or not it ran.
    const auto ran = std::make_shared<BlockingQueue<bool>>();
    controller->act([ran, closer = std::shared_ptr<void>(nullptr, [ran](void*) { ran->close(); })](
                        Panel&, Instant) { ran->push(true); });
    controller.reset();
    gate->close();
    EXPECT_EQ(ran->pop(Clock::now() + patience), std::nullopt);
}

} // namespace
} // namespace midihorst::test

#include "midi/connection.h"
#include "tests/midi/real_ports.h"
#include "tests/support/long_sysex.h"

#include <future>

namespace midihorst::test {
namespace {

TEST_F(RealPorts, CarryEveryKindOfMessageUpToTheLastBeforeClosing)
{
    const auto input = must(system.createInput("Synth", collect()));
    const midi::Burst burst{hex("B0 15 40"), hex("F8"), hex("F0 10 06 06 15 40 F7"), hex("C0 05")};
    must(must(system.connectOutput("synth"))->send(burst));
    for (const midi::Message& message : burst)
        EXPECT_EQ(nextFrom(arrived), message);
}

TEST_F(RealPorts, LiftClockOutOfASysEx)
{
    const auto output = must(system.createOutput("Synth"));
    const auto input = must(system.connectInput("synth", collect()));
    must(output->send({hex("F0 54 00 F8 2A F7")}));
    EXPECT_EQ(nextFrom(arrived), hex("F8"));
    EXPECT_EQ(nextFrom(arrived), hex("F0 54 00 2A F7"));
}

TEST_F(RealPorts, ThatReturnUnderTheirNameAreConnectedAgain)
{
    auto synth = must(system.createInput("Synth", collect()));
    auto keys = must(system.createOutput("Keys"));
    const auto ours = std::make_shared<midi::RtMidiSystem>(api);
    const auto ignore = [](const QString&) {};
    midi::Connection output(ours, "Synth", {}, ignore);
    midi::Connection input(ours, "Keys", collect(), ignore);
    for (Byte round = 0; round < 3; ++round) {
        output.refresh();
        input.refresh();
        output.send({{0xC0, round}});
        EXPECT_EQ(nextFrom(arrived), (midi::Message{0xC0, round}));
        must(keys->send({{0xC1, round}}));
        EXPECT_EQ(nextFrom(arrived), (midi::Message{0xC1, round}));
        synth.reset();
        synth = must(system.createInput("Synth", collect()));
        keys.reset();
        keys = must(system.createOutput("Keys"));
    }
}

TEST_F(RealPorts, ThatWentAwayAreNoticedUnaskedAndRefuseToSend)
{
    auto synth = must(system.createInput("Synth", collect()));
    const auto output = must(system.connectOutput("Synth"));
    BlockingQueue<bool> changes;
    const auto subscription = system.observe([&] { changes.push(true); });
    synth.reset();
    while (output->checkConnected())
        nextFrom(changes);
    const auto sent = output->send({hex("C0 01")});
    ASSERT_FALSE(sent);
    EXPECT_THAT(sent.error().cause, HasText("was unplugged"));
}

TEST_F(RealPorts, CarryAMegabyteWholeWithNothingInBetween)
{
    const auto input = must(system.createInput("Synth", collect()));
    const auto output = must(system.connectOutput("Synth"));
    const midi::Message message = longSysEx(1'100'000);
    std::future<Result<void>> note;
    std::size_t mostArriving = 0;
    const auto end = output->sendWatched({message}, [&](midi::SendProgress progress) {
        if (progress.sent > 0 && !note.valid())
            note = std::async(std::launch::async, [&] { return output->send({hex("90 3C 40")}); });
        mostArriving = std::max(mostArriving, input->arriving().value_or(midi::Arrival{}).bytes);
        return midi::SendOrder::Continue;
    });
    EXPECT_EQ(must(end), midi::SendEnd::Whole);
    must(note.get());
    EXPECT_TRUE(nextFrom(arrived) == message);
    EXPECT_EQ(nextFrom(arrived), hex("90 3C 40"));
    EXPECT_GT(mostArriving, 0U);
}

TEST_F(RealPorts, CarryALongSysExFromAPortOfOurOwn)
{
    const auto output = must(system.createOutput("Synth"));
    const auto input = must(system.connectInput("Synth", collect()));
    const midi::Message message = longSysEx(100'000);
    must(output->send({message}));
    EXPECT_TRUE(nextFrom(arrived) == message);
}

TEST_F(RealPorts, WorkOnAfterACancelledSysEx)
{
    const auto input = must(system.createInput("Synth", collect()));
    const auto output = must(system.connectOutput("Synth"));
    const auto end = output->sendWatched({longSysEx(100'000)}, [](midi::SendProgress progress) {
        return progress.sent > 0 ? midi::SendOrder::Cancel : midi::SendOrder::Continue;
    });
    EXPECT_EQ(must(end), midi::SendEnd::Cancelled);
    must(output->send({hex("C0 01")}));
    EXPECT_FALSE(midi::isWholeSysEx(nextFrom(arrived)));
    EXPECT_EQ(nextFrom(arrived), hex("F0 F7"));
    EXPECT_EQ(nextFrom(arrived), hex("C0 01"));
}

TEST_F(RealPorts, FailALongSysExWhosePortGoesAway)
{
    auto input = must(system.createInput("Synth", collect()));
    const auto output = must(system.connectOutput("Synth"));
    const auto end = output->sendWatched({longSysEx(4'000'000)}, [&](midi::SendProgress progress) {
        if (progress.sent > 0)
            input.reset();
        return midi::SendOrder::Continue;
    });
    ASSERT_FALSE(end);
    EXPECT_THAT(end.error().cause, HasText("was unplugged"));
}

} // namespace
} // namespace midihorst::test

#include "midi/pacing.h"
#include "midi/stream_parser.h"
#include "tests/support/fixtures.h"
#include "tests/support/long_sysex.h"
#include "tests/support/patience.h"

#include <future>
#include <random>

namespace midihorst::test {
namespace {

using midi::SendEnd;
using midi::SendOrder;
using midi::SendProgress;

/// A sound card as ALSA has it: a buffer of 4,096 bytes before a cable, which drops what does not fit.
class SimulatedCard : public midi::Wire {
public:
    Result<midi::Pace> pace() override { return midi::cablePace; }

    Result<void> write(const midi::Burst& burst) override
    {
        for (const midi::Message& message : burst)
            must(writePiece(message));
        return {};
    }

    Result<void> writePiece(ByteView piece) override
    {
        if (carried.size() >= unpluggedAfter)
            return fail("Unplugged.");
        const Instant end = std::max(emptyAt, time) + byteTime * countOf(piece);
        if (end - time <= byteTime * 4096) {
            emptyAt = end;
            append(carried, piece);
        }
        return {};
    }

    [[nodiscard]] Instant now() const override { return time; }
    void waitUntil(Instant wanted) override { time = wanted + lateness(); }

    Duration byteTime = std::chrono::microseconds(320);
    std::function<Duration()> lateness = [] { return Duration(); };
    std::size_t unpluggedAfter = std::numeric_limits<std::size_t>::max();
    Instant time;
    Instant emptyAt;
    Bytes carried;
};

class Pacing : public testing::Test {
protected:
    SimulatedCard card;
    midi::PacedSender sender{card};
};

TEST_F(Pacing, AMegabyteCrossesACableWholeAndAtNearlyItsSpeed)
{
    const midi::Message message = longSysEx(1'000'000);
    EXPECT_EQ(must(sender.send({message}, {})), SendEnd::Whole);
    EXPECT_TRUE(card.carried == message);
    EXPECT_LT(card.emptyAt - Instant(), std::chrono::seconds(320) * 1.05);
}

TEST_F(Pacing, NeitherASlowInterfaceNorLateWakeUpsOverflowTheBuffer)
{
    std::minstd_rand dice(1);
    card.byteTime = std::chrono::microseconds(324);
    card.lateness = [&] { return Milliseconds(dice() % 500 == 0 ? 3000 : 0); };
    const midi::Message message = longSysEx(1'000'000);
    must(sender.send({message}, {}));
    EXPECT_TRUE(card.carried == message);
}

TEST_F(Pacing, OneBurstWaitsForThoseBeforeIt)
{
    for (int round = 0; round < 50; ++round)
        must(sender.send({longSysEx(1000)}, {}));
    EXPECT_EQ(card.carried.size(), 50'000U);
}

TEST_F(Pacing, WhatFitsTheBufferIsNotHeldUp)
{
    must(sender.send({longSysEx(1000)}, {}));
    must(sender.send({hex("90 3C 40")}, {}));
    EXPECT_EQ(card.time, Instant());
}

TEST_F(Pacing, AWatcherSeesSteadyProgressUntilTheLastByteHasLeft)
{
    std::vector<std::size_t> seen;
    Instant latest;
    must(sender.send({hex("C0 01"), longSysEx(16'350)}, [&](SendProgress progress) {
        EXPECT_EQ(progress.total, 16'352U);
        EXPECT_LE(card.time - std::exchange(latest, card.time), Milliseconds(100));
        seen.push_back(progress.sent);
        return SendOrder::Continue;
    }));
    EXPECT_TRUE(std::ranges::is_sorted(seen));
    EXPECT_EQ(seen.back(), 16'352U);
    EXPECT_GE(card.time, card.emptyAt);
}

TEST_F(Pacing, ACancelledSysExDoesNotPassForWhole)
{
    const auto cancel = [](SendProgress progress) {
        return progress.sent >= 5000 ? SendOrder::Cancel : SendOrder::Continue;
    };
    EXPECT_EQ(must(sender.send({longSysEx(100'000), hex("C0 01")}, cancel)), SendEnd::Cancelled);
    must(sender.send({hex("C0 02")}, {}));
    const midi::Burst heard = midi::splitMessages(card.carried);
    ASSERT_EQ(heard.size(), 3U);
    EXPECT_LT(heard[0].size(), 6000U);
    EXPECT_FALSE(midi::isWholeSysEx(heard[0]));
    EXPECT_EQ(heard[1], hex("F0 F7"));
    EXPECT_EQ(heard[2], hex("C0 02"));
}

TEST_F(Pacing, AFailureEndsTheBurstAndFreesThePort)
{
    card.unpluggedAfter = 5000;
    EXPECT_FALSE(sender.send({longSysEx(100'000)}, {}));
    card.unpluggedAfter = 10'000;
    EXPECT_TRUE(sender.send({hex("C0 01")}, {}));
}

TEST_F(Pacing, OtherSendersWaitOrGiveUpButNeverComeBetween)
{
    const midi::Message message = longSysEx(20'000);
    BlockingQueue<bool> waiting;
    std::future<Result<SendEnd>> patient;
    must(sender.send({message}, [&](SendProgress progress) {
        if (progress.sent > 5000 && !patient.valid()) {
            EXPECT_EQ(must(sender.send({hex("C0 01")}, [](SendProgress) { return SendOrder::Cancel; })),
                      SendEnd::Cancelled);
            patient = std::async(std::launch::async, [&] {
                return sender.send({hex("C0 02")}, [&](SendProgress) {
                    waiting.push(true);
                    return SendOrder::Continue;
                });
            });
            nextFrom(waiting);
        }
        return SendOrder::Continue;
    }));
    must(patient.get());
    EXPECT_TRUE(midi::splitMessages(card.carried) == (midi::Burst{message, hex("C0 02")}));
}

} // namespace
} // namespace midihorst::test

#include "tests/support/fixtures.h"
#include "transfer/exchange.h"
#include "xml/profile_file.h"

#include <numeric>

namespace midihorst::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;

struct Answer {
    Bytes message;
    Milliseconds delay{10};
};
using Answers = std::vector<Answer>;

/// What comes back for the block with this number, counted from 1 and with retries.
using Script = std::function<Answers(int number, const Bytes& block)>;

Bytes replyTo(const Bytes& block, int code = 0, int checksumError = 0)
{
    const int sum = std::accumulate(block.begin() + 8, block.end() - 1, checksumError);
    return {0xF0, 0x54, low7(code), low7(sum), 0xF7};
}

Answers accept(int /*number*/, const Bytes& block)
{
    return {{replyTo(block)}};
}

Script always(int code, int checksumError = 0, Milliseconds delay = 10ms)
{
    return [=](int, const Bytes& block) { return Answers{{replyTo(block, code, checksumError), delay}}; };
}

Answers silence(int /*number*/, const Bytes& /*block*/)
{
    return {};
}

/// Follows `script` for one block, and accepts the others.
Script onlyAt(int when, const Script& script)
{
    return [=](int number, const Bytes& block) {
        return number == when ? script(number, block) : accept(number, block);
    };
}

struct Transcript {
    std::optional<Fault> fault;
    /// Which page each block held, and at which made-up millisecond it left.
    std::vector<int> pages;
    std::vector<int> times;
    int endTime = 0;
};

/// Sends pages 0-3, of which the last is the device record, in made-up time.
Transcript play(const Script& script, Timing timing = {}, const Profile& profile = defaultProfile())
{
    std::vector<Page> pages(4);
    for (int index = 0; index < 4; ++index)
        pages[index] = {
            index * 0x80, {low7(index * 9)}, index == 3 ? SendStage::DeviceRecord : SendStage::Records};
    Exchange exchange(pages, {}, profile, timing);

    Transcript transcript;
    std::multimap<Instant, Bytes> onTheWay;
    Instant now;
    while (!exchange.finished()) {
        transcript.endTime = static_cast<int>(now.time_since_epoch() / 1ms);
        if (transcript.endTime > 600000 || transcript.pages.size() > 100)
            throw std::runtime_error("The exchange does not end.");
        if (const auto block = exchange.poll(now)) {
            transcript.pages.push_back(block->at(9));
            transcript.times.push_back(transcript.endTime);
            for (const auto& [message, delay] : script(countOf(transcript.pages), *block))
                onTheWay.emplace(now + delay, message);
        }
        if (!onTheWay.empty() && onTheWay.begin()->first <= exchange.deadline()) {
            const auto arrival = onTheWay.extract(onTheWay.begin());
            now = arrival.key();
            exchange.receive(arrival.mapped(), now);
        } else {
            now = exchange.deadline();
        }
    }
    transcript.fault = exchange.fault();
    return transcript;
}

TEST(Exchange, SendsEachBlockWhenTheLastIsAnswered)
{
    const Transcript transcript = play(accept);
    EXPECT_EQ(transcript.fault, std::nullopt);
    EXPECT_THAT(transcript.pages, ElementsAre(0, 1, 2, 3));
    EXPECT_THAT(transcript.times, ElementsAre(0, 10, 20, 30));
    EXPECT_THAT(play(accept, {.pause = 5ms}).times, ElementsAre(0, 15, 30, 45));
}

TEST(Exchange, EachRefusalHasItsOwnMessage)
{
    const std::vector<std::tuple<int, Fault, QString, std::size_t>> cases{
        {1, Fault::BadData, "bad data (code 1)", 4},
        {2, Fault::OutOfRange, "out of range (code 2)", 1},
        {3, Fault::MinorVersion, "minor protocol version differs from ours (code 3)", 1},
        {4, Fault::MajorVersion, "major protocol version differs from ours (code 4)", 1},
    };
    for (const auto& [code, fault, words, tries] : cases) {
        const Transcript transcript = play(always(code));
        EXPECT_EQ(transcript.fault, fault);
        EXPECT_EQ(transcript.pages.size(), tries) << "code " << code;
        EXPECT_THAT(explain(fault), HasText(words));
    }
}

TEST(Exchange, RetriesAfterOneMishapAndStillEndsWithTheDeviceRecord)
{
    const std::vector<std::pair<const char*, Script>> mishaps{
        {"bad data", always(1)},
        {"a refusal from a damaged header", always(4)},
        {"an unknown code", always(9)},
        {"a wrong checksum", always(0, 50)},
        {"no reply", silence},
        {"a late reply", always(0, 0, 505ms)},
        {"a cut-off reply", [](int, const Bytes&) { return Answers{{hex("F0 54 00")}}; }},
    };
    for (const auto& [name, mishap] : mishaps) {
        for (int page = 1; page < 4; ++page) {
            SCOPED_TRACE(std::string(name) + " on page " + std::to_string(page));
            const Transcript transcript = play(onlyAt(page + 1, mishap));
            EXPECT_EQ(transcript.fault, std::nullopt);
            EXPECT_GE(std::ranges::count(transcript.pages, page), 2);
            EXPECT_EQ(transcript.pages.back(), 3);
        }
    }
}

TEST(Exchange, ALateOkVouchesForNoOtherBlock)
{
    // Block 2 is answered after its timeout, and nothing sent after it ever is.
    const Transcript transcript = play([](int number, const Bytes& block) {
        return number > 2 ? Answers{} : Answers{{replyTo(block), number == 2 ? 505ms : 10ms}};
    });
    EXPECT_EQ(transcript.fault, Fault::LateReplies);
    EXPECT_EQ(std::ranges::count(transcript.pages, 3), 0);
    EXPECT_EQ(transcript.times.at(3) - transcript.times.at(2), 500);
}

TEST(Exchange, ADoubledOkDoesNotReleaseASecondBlock)
{
    const Transcript transcript = play([](int, const Bytes& block) {
        return Answers{{replyTo(block), 10ms}, {replyTo(block), 12ms}};
    });
    EXPECT_EQ(transcript.fault, std::nullopt);
    EXPECT_THAT(transcript.times, ElementsAre(0, 10, 20, 30));
}

TEST(Exchange, FailsIfOnlyTheLastBlockIsNeverAcknowledged)
{
    const auto allButLast = [](int number, const Bytes& block) {
        return block[9] == 3 ? Answers{} : accept(number, block);
    };
    EXPECT_EQ(play(allButLast).fault, Fault::NoReply);
}

TEST(Exchange, WaitsForAsLongAsTheTimeoutSays)
{
    const Transcript unanswered = play(silence, {.timeout = 120ms});
    EXPECT_EQ(unanswered.fault, Fault::NoReply);
    EXPECT_THAT(unanswered.times, ElementsAre(0, 120, 240, 360));
    EXPECT_EQ(play(always(0, 0, 700ms), {.timeout = 800ms}).fault, std::nullopt);
    EXPECT_EQ(play(always(0, 0, 700ms)).fault, Fault::LateReplies);
}

TEST(Exchange, OneWayWaitsASetTimeAndHearsNothing)
{
    const Transcript transcript = play(always(1), {.oneWay = true, .oneWayWait = 70ms});
    EXPECT_EQ(transcript.fault, std::nullopt);
    EXPECT_THAT(transcript.times, ElementsAre(0, 70, 140, 210));
    EXPECT_EQ(transcript.endTime, 280);
}

TEST(Exchange, PassesOverOtherTraffic)
{
    const Transcript transcript = play([](int, const Bytes& block) {
        return Answers{
            {block, 1ms}, {hex("F8"), 2ms}, {hex("F0 54 01 02 03 04 05 06 F7"), 3ms}, {replyTo(block)}};
    });
    EXPECT_EQ(transcript.fault, std::nullopt);
    EXPECT_THAT(transcript.pages, ElementsAre(0, 1, 2, 3));
}

TEST(Exchange, RecognisesALoopedCable)
{
    EXPECT_EQ(play([](int, const Bytes& block) { return Answers{{block}}; }).fault, Fault::LoopedBack);
}

TEST(Exchange, RecognisesAnotherChecksumRuleWhichTheProfileCanIgnore)
{
    EXPECT_EQ(play(always(0, 50)).fault, Fault::WrongChecksumRule);
    Profile profile = defaultProfile();
    profile.replyChecksum = ReplyChecksum::Ignored;
    EXPECT_EQ(play(always(0, 50), {}, profile).fault, std::nullopt);

    // Only silence then tells a late reply from the retry's.
    const Transcript late = play(onlyAt(2, always(0, 0, 505ms)), {}, profile);
    EXPECT_EQ(late.fault, std::nullopt);
    EXPECT_THAT(late.pages, ElementsAre(0, 1, 1, 2, 3));
    EXPECT_GT(late.times.at(2), 515);
}

} // namespace
} // namespace midihorst::test

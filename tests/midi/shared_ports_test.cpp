#include "midi/shared_ports.h"
#include "tests/support/fake_ports.h"
#include "tests/support/patience.h"

#include <QStringList>

#include <gtest/gtest.h>

#include <atomic>
#include <thread>

namespace midihorst::midi {
namespace {

class SharedPortsTest : public testing::Test {
protected:
    std::unique_ptr<Input> listen(Burst& heard)
    {
        return shared.connectInput("Synth", [&heard](const Message& message) { heard.push_back(message); })
            .value();
    }
    std::unique_ptr<Output> output() { return shared.connectOutput("Synth").value(); }

    std::shared_ptr<test::FakePorts> fake{new test::FakePorts{"Synth"}};
    SharedPorts shared{fake};
    const Message note{0x90, 60, 100};
};

TEST_F(SharedPortsTest, UsersShareOneHandleUntilTheLastLetsGo)
{
    Burst first;
    Burst second;
    auto firstInput = listen(first);
    auto firstOutput = output();
    fake->setBusy("Synth");
    auto secondInput = listen(second);
    auto secondOutput = output();
    EXPECT_EQ(fake->openPorts(), 2);

    fake->inject("Synth", note);
    firstInput.reset();
    firstOutput.reset();
    fake->inject("Synth", note);
    EXPECT_EQ(first, Burst{note});
    EXPECT_EQ(second, (Burst{note, note}));
    EXPECT_TRUE(secondOutput->send({note}));

    secondInput.reset();
    secondOutput.reset();
    EXPECT_EQ(fake->openPorts(), 0);
    EXPECT_FALSE(shared.connectOutput("Synth"));
}

TEST_F(SharedPortsTest, AReplugOpensAfreshForAllUsers)
{
    Burst early;
    Burst late;
    const auto earlyInput = listen(early);
    fake->unplug("Synth");
    EXPECT_TRUE(shared.list(Direction::In)->empty());
    fake->plug("Synth");
    fake->setBusy("Synth");
    EXPECT_FALSE(shared.connectInput("Synth", [](const Message&) { ADD_FAILURE(); }));

    fake->setBusy("Synth", false);
    const auto lateInput = listen(late);
    fake->inject("Synth", note);
    EXPECT_EQ(early, Burst{note});
    EXPECT_EQ(late, Burst{note});
    EXPECT_EQ(fake->openPorts(), 1);
}

TEST_F(SharedPortsTest, AHandleThatFailedIsNotHandedOut)
{
    const auto early = output();
    fake->setFailure("gone");
    EXPECT_FALSE(early->send({note}));
    fake->setFailure({});
    fake->setBusy("Synth");
    EXPECT_FALSE(shared.connectOutput("Synth"));
    fake->setBusy("Synth", false);
    const auto late = output();
    EXPECT_TRUE(early->send({note}));
}

TEST_F(SharedPortsTest, ATapHearsEachMessageOnceAndARequestBeforeItsReply)
{
    QStringList told;
    auto tap = shared.tap([&](const Traffic& traffic) {
        told << (traffic.direction == Direction::In ? "in " : "out ") + traffic.port.name + ' ' +
                    (traffic.failure ? traffic.failure->cause : toHex(traffic.messages.front()));
    });
    Burst heard;
    const std::array inputs{listen(heard), listen(heard)};
    const auto out = output();
    fake->onSend("Synth", [&](const Message&) { fake->inject("Synth", {0xFE}); });
    EXPECT_TRUE(out->send({note}));
    fake->setFailure("gone");
    EXPECT_FALSE(out->send({{0xFA}}));
    tap.reset();
    fake->inject("Synth", note);
    EXPECT_EQ(told.join('|').toStdString(), "out Synth 90 3C 64|in Synth FE|out Synth FA|out Synth gone");
}

TEST_F(SharedPortsTest, BurstsOfDifferentUsersStayWhole)
{
    const auto play = [this](int channel) {
        for (int round = 0; round < 200; ++round)
            EXPECT_TRUE(output()->send({controlChange(channel, 99, 1), controlChange(channel, 6, 2)}));
    };
    std::thread other(play, 2);
    play(1);
    other.join();
    const Burst sent = fake->sent("Synth");
    ASSERT_EQ(sent.size(), 800U);
    for (std::size_t index = 0; index < sent.size(); index += 2)
        ASSERT_EQ(sent[index + 1], controlChange(channelOf(sent[index]), 6, 2));
    EXPECT_EQ(fake->openPorts(), 0);
}

TEST_F(SharedPortsTest, NobodyIsCalledAfterLeaving)
{
    const auto keeper = shared.connectInput("Synth", [](const Message&) {});
    std::atomic<bool> done = false;
    std::atomic<int> departed = -1;
    std::thread source([&] {
        while (!done)
            fake->inject("Synth", note);
    });
    // On a busy machine, the source may not get to run during the first rounds.
    std::atomic<int> calls = 0;
    const Instant deadline = Clock::now() + test::patience;
    for (int round = 0; (round < 2000 || calls == 0) && Clock::now() < deadline; ++round) {
        const auto check = [&departed, &calls, round](const auto&) {
            ++calls;
            EXPECT_LT(departed, round);
        };
        {
            const auto input = shared.openInput({"Synth", "Synth"}, check);
            const auto tap = shared.tap(check);
        }
        departed = round;
    }
    done = true;
    source.join();
    EXPECT_GT(calls, 0);
}

} // namespace
} // namespace midihorst::midi

#include "perform/sequencer_thread.h"
#include "tests/support/fixtures.h"

#include <random>

namespace midihorst {
namespace {

using namespace std::chrono_literals;

/// Messages with commas between them.
TimedBurst timed(Duration at, const QString& messages)
{
    TimedBurst event{at};
    for (const QString& message : messages.split(','))
        event.burst.push_back(test::hex(message.toStdString()));
    return event;
}

/// Bursts with bars between them.
QString heard(Sequencer& sequencer)
{
    QStringList bursts;
    for (const midi::Burst& burst : sequencer.takeOutput()) {
        QStringList messages;
        std::ranges::transform(burst, std::back_inserter(messages), toHex);
        bursts << messages.join(", ");
    }
    return bursts.join(" | ");
}

class Sequencing : public testing::Test {
protected:
    Sequencing()
    {
        sequencer.load({{timed(0s, "B0 00 01, C0 05, 90 3C 64"), timed(500ms, "B0 40 7F, B0 07 50, E0 00 50"),
                         timed(1s, "80 3C 00, C0 06, B0 01 20, 90 3E 64"), timed(1500ms, "F0 7D 01 F7")},
                        2s});
    }

    QString heardAt(Duration time)
    {
        sequencer.poll(start + time);
        return heard(sequencer);
    }

    Sequencer sequencer;
    Instant start = Instant() + 1h;
};

TEST_F(Sequencing, PlaysInTimeAndEndsItsNotes)
{
    sequencer.play(start);
    EXPECT_EQ(heardAt(499ms), "B0 00 01, C0 05, 90 3C 64");
    EXPECT_EQ(sequencer.deadline(), start + 500ms);
    heardAt(1500ms);
    EXPECT_EQ(heardAt(2s), "80 3E 00, B0 40 00, E0 00 40");
    EXPECT_EQ(sequencer.state(), Sequencer::State::Stopped);
}

TEST_F(Sequencing, APauseReleasesAndResumingRestoresPedalAndWheel)
{
    sequencer.play(start);
    heardAt(700ms);
    sequencer.pause(start + 700ms);
    EXPECT_EQ(heardAt(1min), "80 3C 00, B0 40 00, E0 00 40");
    sequencer.play(start + 1min);
    EXPECT_EQ(heard(sequencer), "B0 40 7F, E0 00 50");
    EXPECT_EQ(sequencer.deadline(), start + 1min + 300ms);
}

TEST_F(Sequencing, AJumpRestoresProgramsAndControllers)
{
    sequencer.jump(1200ms, start);
    sequencer.play(start);
    EXPECT_EQ(heard(sequencer), "B0 00 01, C0 06, B0 01 20, B0 07 50, B0 40 7F, E0 00 50");
    sequencer.jump(100ms, start);
    EXPECT_EQ(heard(sequencer), "B0 40 00, E0 00 40 | B0 00 01, C0 05, B0 01 00");
}

TEST_F(Sequencing, TempoAndChannel)
{
    sequencer.setChannel(10, start);
    sequencer.play(start);
    EXPECT_EQ(heard(sequencer), "B9 00 01, C9 05, 99 3C 64");
    sequencer.setTempo(2, start + 100ms);
    EXPECT_EQ(sequencer.deadline(), start + 300ms);
    sequencer.setChannel(2, start + 100ms);
    EXPECT_EQ(heard(sequencer), "89 3C 00, B9 40 00, E9 00 40 | B1 00 01, C1 05");
}

TEST_F(Sequencing, ALoopDoesNotDriftThoughEveryPollIsLate)
{
    sequencer.setLoop(true);
    sequencer.play(start);
    while (*sequencer.deadline() < start + 10min)
        sequencer.poll(*sequencer.deadline() + 7ms);
    EXPECT_EQ(sequencer.deadline(), start + 10min);
}

TEST(SharedSequencing, EachDataEntryCarriesItsSelection)
{
    Sequencer sequencer(Sequencer::Port::Shared);
    sequencer.load({{timed(0ms, "B0 63 02"), timed(1ms, "B0 62 2C"), timed(2ms, "B0 06 01, B0 26 02"),
                     timed(3ms, "B0 06 03")},
                    1s});
    sequencer.play({});
    sequencer.poll(Instant() + 3ms);
    EXPECT_EQ(heard(sequencer), "B0 63 02, B0 62 2C, B0 06 01, B0 26 02 | B0 63 02, B0 62 2C, B0 06 03");
}

TEST(SharedSequencing, ALateLsbBringsItsMsbAndTheNullParameterGoesOut)
{
    Sequencer sequencer(Sequencer::Port::Shared);
    sequencer.load({{timed(0ms, "B0 65 00, B0 64 00, B0 06 0C"), timed(1ms, "B0 26 05"),
                     timed(2ms, "B0 65 7F"), timed(3ms, "B0 64 7F")},
                    1s});
    sequencer.play({});
    sequencer.poll(Instant() + 3ms);
    EXPECT_EQ(heard(sequencer), "B0 65 00, B0 64 00, B0 06 0C | B0 65 00, B0 64 00, B0 06 0C, B0 26 05 | "
                                "B0 65 7F, B0 64 7F");
}

TEST_F(Sequencing, ALoopKeepsTheEditedSoundAndUndoesAFade)
{
    sequencer.load({{timed(0s, "C0 05, 90 3C 64"), timed(1s, "80 3C 00, B0 0B 00")}, 2s});
    sequencer.setLoop(true);
    sequencer.play(start);
    heardAt(1s);
    EXPECT_EQ(heardAt(2s), "B0 40 00, E0 00 40 | B0 0B 7F | 90 3C 64");
    heardAt(3s);
    sequencer.stop();
    heard(sequencer);
    sequencer.play(start + 3s);
    EXPECT_EQ(heard(sequencer), "B0 0B 7F | C0 05, 90 3C 64");
}

TEST(SequencingAtRandom, NothingSoundsOnceItDoesNotPlay)
{
    std::mt19937 random(11);
    const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
    Phrase phrase{.length = 3s};
    for (int index = 0; index < 300; ++index) {
        const std::array<Bytes, 4> kinds{{{0x90, low7(60 + below(4)), low7(below(3))},
                                          {0x80, low7(60 + below(4)), 0},
                                          {0xB0, 64, 127},
                                          {0xE0, 0, 9}}};
        Bytes message = kinds[below(4)];
        message[0] = static_cast<Byte>(message[0] + below(3));
        phrase.events.push_back({index * 10ms, {message}});
    }
    Sequencer sequencer;
    sequencer.load(phrase);
    std::set<std::pair<int, int>> active;
    Instant now;
    int silencings = 0;
    for (int step = 0; step < 5000; ++step) {
        const bool sounded = !active.empty();
        sequencer.poll(now += below(400) * 1ms);
        switch (below(8)) {
        case 0:
            sequencer.pause(now);
            break;
        case 1:
            sequencer.stop();
            break;
        case 2:
            sequencer.jump(below(3000) * 1ms, now);
            break;
        case 3:
            sequencer.setChannel(below(2) == 0 ? std::optional(1 + below(16)) : std::nullopt, now);
            break;
        case 4:
            sequencer.setLoop(below(2) == 0);
            break;
        default:
            sequencer.play(now);
        }
        for (const midi::Burst& burst : sequencer.takeOutput()) {
            for (const midi::Message& message : burst) {
                const bool isWheel = midi::statusOf(message) == midi::Status::PitchBend;
                const int what = isWheel                                                  ? -1
                                 : midi::statusOf(message) == midi::Status::ControlChange ? -2
                                                                                          : message[1];
                if (message[2] == (isWheel ? 0x40 : 0))
                    active.erase({midi::channelOf(message), what});
                else
                    active.insert({midi::channelOf(message), what});
            }
        }
        if (sequencer.state() != Sequencer::State::Playing) {
            ASSERT_TRUE(active.empty()) << step;
            silencings += sounded ? 1 : 0;
        }
    }
    EXPECT_GT(silencings, 100);
}

TEST(LivePlaying, QuittingEndsTheNotes)
{
    midi::Burst sent;
    {
        SequencerThread player(
            Sequencer::Port::Own,
            [&](const midi::Burst& burst) { sent.insert(sent.end(), burst.begin(), burst.end()); },
            [](const SequencerThread::Status&) {});
        player.act([](Sequencer& sequencer, Instant now) {
            sequencer.load({{timed(0s, "90 3C 64")}, 1h});
            sequencer.play(now);
        });
    }
    EXPECT_EQ(sent, timed({}, "90 3C 64, 80 3C 00, B0 40 00, E0 00 40").burst);
}

TEST(SequencerThread, HoldsAFineTimerOnlyWhileItPlays)
{
    using enum TimerGrain;
    std::vector<TimerGrain> requests;
    {
        SequencerThread player(
            Sequencer::Port::Own, [](const midi::Burst&) {}, [](const SequencerThread::Status&) {},
            [&](TimerGrain grain) { requests.push_back(grain); });
        const auto play = [](Sequencer& sequencer, Instant now) { sequencer.play(now); };
        player.act([&](Sequencer& sequencer, Instant) {
            sequencer.load({{timed(0s, "90 3C 64")}, 1h});
            EXPECT_TRUE(requests.empty());
        });
        player.act(play);
        player.act([](Sequencer& sequencer, Instant) { sequencer.stop(); });
        player.act(play);
    }
    EXPECT_EQ(requests, (std::vector{Fine, Default, Fine, Default}));
}

} // namespace
} // namespace midihorst

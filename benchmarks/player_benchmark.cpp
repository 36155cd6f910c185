// How far the phrase player's messages are from their time: on a simulated clock, and on the real one.

#include "perform/sequencer_thread.h"
#include "tests/support/patience.h"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <random>

namespace midihorst {
namespace {

using namespace std::chrono_literals;
using Microseconds = std::chrono::duration<double, std::micro>;

constexpr Duration noteGap = 10ms;

Phrase evenNotes(int count)
{
    return pacedPhrase(midi::Burst(count, {0x90, 60, 0}), noteGap);
}

/// A loop at 110 % of its tempo, with every poll up to 5 ms late.
void driftOverTenMinutes(benchmark::State& state)
{
    constexpr double tempo = 1.1;
    const Phrase phrase = evenNotes(199);
    std::mt19937 random(1);
    for ([[maybe_unused]] const auto round : state) {
        Sequencer sequencer;
        sequencer.load(phrase);
        sequencer.setLoop(true);
        sequencer.setTempo(tempo, {});
        sequencer.play({});
        // Each note is due one gap after the last, and so is the loop's end.
        int gaps = 1;
        Instant due = sequencer.deadline().value_or(Instant());
        for (; due < Instant(10min); ++gaps) {
            sequencer.poll(due + std::chrono::microseconds(random() % 5000));
            sequencer.takeOutput();
            due = sequencer.deadline().value_or(Instant());
        }
        state.counters["drift_us"] = Microseconds(due.time_since_epoch() - gaps * noteGap / tempo).count();
    }
}

/// From a message's time until the player calls the port.
void latenessOnTheRealClock(benchmark::State& state)
{
    const Phrase phrase = evenNotes(3000);
    for ([[maybe_unused]] const auto round : state) {
        BlockingQueue<Instant> times;
        SequencerThread player(
            Sequencer::Port::Own, [&](const midi::Burst&) { times.push(Clock::now()); },
            [](const SequencerThread::Status&) {});
        player.act([&](Sequencer& sequencer, Instant now) {
            sequencer.load(phrase);
            sequencer.play(now);
            times.push(now);
        });
        const Instant start = test::nextFrom(times);
        std::vector<double> late(phrase.events.size());
        std::ranges::transform(phrase.events, late.begin(), [&](const TimedBurst& event) {
            return Microseconds(test::nextFrom(times) - start - event.at).count();
        });
        std::ranges::sort(late);
        state.counters["p50_us"] = late[late.size() / 2];
        state.counters["p99_us"] = late[late.size() * 99 / 100];
        state.counters["max_us"] = late.back();
    }
}

BENCHMARK(driftOverTenMinutes)->Iterations(1)->Unit(benchmark::kMillisecond);
BENCHMARK(latenessOnTheRealClock)->Iterations(1)->Unit(benchmark::kSecond);

} // namespace
} // namespace midihorst

// From asking for a turn or a move until the port is called, with the ports' thread asleep beforehand.

#include "emulator/live_controller.h"
#include "play/live/live_instrument.h"
#include "tests/support/fake_ports.h"
#include "tests/support/fixtures.h"
#include "tests/support/patience.h"
#include "xml/profile_file.h"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <thread>

namespace midihorst {
namespace {

/// `ask` gets +1 and -1 in turn.
void timeToPort(benchmark::State& state, BlockingQueue<Instant>& arrivals,
                const std::function<void(int)>& ask)
{
    int detents = -1;
    const auto turn = [&] {
        detents = -detents;
        const Instant start = Clock::now();
        ask(detents);
        return std::chrono::duration<double>(test::nextFrom(arrivals) - start).count();
    };
    turn();

    std::vector<double> seconds;
    for ([[maybe_unused]] const auto round : state) {
        // About the pace of a MIDI cable.
        std::this_thread::sleep_for(Milliseconds(1));
        seconds.push_back(turn());
        state.SetIterationTime(seconds.back());
    }
    std::ranges::sort(seconds);
    state.counters["p50_us"] = 1e6 * seconds[seconds.size() / 2];
    state.counters["p99_us"] = 1e6 * seconds[seconds.size() * 99 / 100];
}

void turnToPort(benchmark::State& state)
{
    BlockingQueue<Instant> arrivals;
    const auto ports = std::make_shared<test::FakePorts>(test::FakePorts{"Synth"});
    ports->onSend("Synth", [&](const midi::Message&) { arrivals.push(Clock::now()); });

    Device device = test::fullDevice();
    device.parameter({0, 0, 0}) = {.name = "Cutoff", .message = ControlChange{21}};
    LiveController controller(Memory(defaultProfile().memorySize), defaultProfile(), {});
    controller.write(test::must(encode(device, Slot{0}, defaultProfile())).pages);
    controller.act([](Panel& panel, Instant now) { panel.goTo({Slot{0}, 0, 0}, now); });
    controller.connect(ports, {.synthOutput = "Synth"});

    timeToPort(state, arrivals, [&](int detents) {
        controller.act([detents](Panel& panel, Instant now) { panel.turn(0, detents, now); });
    });
}

/// In the Play window, with a DAW's controller on each of the 1,024 parameters.
void moveToPort(benchmark::State& state)
{
    BlockingQueue<Instant> arrivals;
    const auto ports = std::make_shared<test::FakePorts>(test::FakePorts{"Synth"});
    ports->onSend("Synth", [&](const midi::Message&) { arrivals.push(Clock::now()); });

    constexpr Place last{bankCount - 1, modulesPerBank - 1, parametersPerModule - 1};
    Device device = test::fullDevice();
    device.parameter(last) = {.name = "Cutoff", .message = ControlChange{21}};
    Mapping mapping;
    mapping.giveControllers(device, {});
    LiveInstrument live(device, {});
    live.connect(ports, {.synthOutput = "Synth", .synthInput = "Synth"});
    live.act([&](Instrument& instrument, Instant now) { instrument.setMapping(mapping, now); });

    timeToPort(state, arrivals, [&](int detents) {
        live.takeReport();
        live.act([=](Instrument& instrument, Instant now) { instrument.moveTo(last, 64 + detents, now); });
    });
}

BENCHMARK(turnToPort)->Iterations(3000)->UseManualTime()->Unit(benchmark::kMicrosecond);
BENCHMARK(moveToPort)->Iterations(3000)->UseManualTime()->Unit(benchmark::kMicrosecond);

} // namespace
} // namespace midihorst

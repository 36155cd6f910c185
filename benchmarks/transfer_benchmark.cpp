// A full transfer against a bare send-and-wait loop, both to `midihorst-cli emulate` over a private JACK
// server. Each run finds, opens and closes its ports; ours also encodes the device and keeps the ledger.

#include "midi/rtmidi_system.h"
#include "targets/midibox/midibox.h"
#include "tests/support/child_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/jack_server.h"
#include "tests/support/patience.h"
#include "transfer/syx_file.h"
#include "xml/profile_file.h"

#include <QCoreApplication>

#include <benchmark/benchmark.h>

namespace midihorst {
namespace {

void sendAndWait(midi::System& system, const midi::Burst& blocks)
{
    Inbox replies;
    const auto input =
        test::must(system.connectInput("emulator", [&](const midi::Message& reply) { replies.push(reply); }));
    const auto output = test::must(system.connectOutput("emulator"));
    for (const midi::Message& block : blocks) {
        test::must(output->send({block}));
        test::nextFrom(replies);
    }
}

void fullTransferOverJack(benchmark::State& state)
{
    const test::JackServer server;
    test::ChildProcess emulator(QCoreApplication::applicationDirPath() + "/midihorst-cli",
                                {"emulate", "--api", "jack"});
    emulator.waitForReadyRead();
    const auto system = std::make_shared<midi::RtMidiSystem>(midi::Api::Jack);
    const Upload upload{std::make_shared<Device>(test::fullDevice()), Slot{}, SendScope::Everything};
    const Job job =
        uploadJob({midibox::makeTarget(defaultProfile()), {system, "emulator", "emulator"}}, upload);
    const midi::Burst blocks = test::must(fullTransfer(*upload.device, upload.slot, defaultProfile()));

    std::chrono::duration<double> ours{};
    std::chrono::duration<double> bare{};
    for ([[maybe_unused]] const auto round : state) {
        const Instant start = Clock::now();
        sendAndWait(*system, blocks);
        const Instant middle = Clock::now();
        Inbox inbox;
        if (const Outcome outcome = run(job, inbox); outcome.status != Outcome::Status::Done)
            throw std::runtime_error(outcome.message.toStdString());
        ours += Clock::now() - middle;
        bare += middle - start;
    }
    state.counters["blocks"] = countOf(blocks);
    state.counters["ours_s"] = {ours.count(), benchmark::Counter::kAvgIterations};
    state.counters["bare_s"] = {bare.count(), benchmark::Counter::kAvgIterations};
    state.counters["ratio"] = ours / bare;
}

BENCHMARK(fullTransferOverJack)->Iterations(5)->Unit(benchmark::kSecond);

} // namespace
} // namespace midihorst

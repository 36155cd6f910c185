// A full `midihorst-cli send` against bare_send, both as whole processes, over a private JACK server to a
// unit that takes 10 ms to store a block. Then exports, and uploads of presets.

#include "base/blocking_queue.h"
#include "base/files.h"
#include "emulator/programming.h"
#include "midi/rtmidi_system.h"
#include "targets/presets/preset_target.h"
#include "targets/presets/unit_model.h"
#include "targets/target_list.h"
#include "tests/support/child_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/jack_server.h"
#include "tests/support/patience.h"
#include "transfer/syx_file.h"
#include "xml/mhp.h"
#include "xml/profile_file.h"

#include <QCoreApplication>

#include <benchmark/benchmark.h>

#include <thread>

namespace midihorst {
namespace {

using Seconds = std::chrono::duration<double>;

/// In seconds, one for each run.
struct Times {
    std::vector<double> whole;
    /// Before the first block and after the last.
    std::vector<double> outside;
};

/// `blockTimes` is filled by the unit meanwhile.
void timeRun(const QString& program, const QStringList& words, BlockingQueue<Instant>& blockTimes,
             Times& times)
{
    const Instant start = Clock::now();
    test::ChildProcess process(QCoreApplication::applicationDirPath() + '/' + program, words);
    if (!process.awaitEnd() || process.exitStatus() != QProcess::NormalExit || process.exitCode() != 0)
        throw std::runtime_error(program.toStdString() + ": " + process.readAllStandardError().toStdString());
    const Duration whole = Clock::now() - start;
    const Instant first = blockTimes.pop(Instant{}).value();
    Instant last = first;
    while (const auto next = blockTimes.pop(Instant{}))
        last = *next;
    times.whole.push_back(Seconds(whole).count());
    times.outside.push_back(Seconds(whole - (last - first)).count());
}

double medianOf(std::vector<double> times)
{
    std::ranges::sort(times);
    return times[times.size() / 2];
}

void fullTransferOverJack(benchmark::State& state)
{
    const Profile& profile = defaultProfile();
    const QTemporaryDir folder;
    const QString templatePath = folder.filePath("full.mhp");
    const QString blocksPath = folder.filePath("full.syx");
    Collection collection;
    collection.devices.push_back(test::fullDevice());
    test::must(saveMhp(collection, templatePath));
    const midi::Burst blocks = test::must(fullTransfer(collection.devices[0], Slot::numbered(1), profile));
    Bytes stream;
    for (const midi::Message& block : blocks)
        append(stream, block);
    test::must(writeFile(blocksPath, asChars(stream)));

    const test::JackServer server;
    midi::RtMidiSystem system(midi::Api::Jack);
    Bytes memory(profile.memorySize);
    BlockingQueue<Instant> blockTimes;
    const auto replies = test::must(system.createOutput("Replies"));
    const auto unit = test::must(system.createInput("Unit", [&](const midi::Message& block) {
        blockTimes.push(Clock::now());
        const Instant stored = Clock::now() + Milliseconds(10);
        if (const auto reply = storeBlock(block, memory, profile)) {
            std::this_thread::sleep_until(stored);
            std::ignore = replies->send({*reply});
        }
    }));

    Times ours;
    Times bare;
    for ([[maybe_unused]] const auto round : state) {
        timeRun("bare_send", {blocksPath, "Unit:in", "Replies:out"}, blockTimes, bare);
        timeRun("midihorst-cli",
                {"send", templatePath, "--slot", "1", "--full", "--api", "jack", "--out", "Unit:in", "--in",
                 "Replies:out"},
                blockTimes, ours);
    }
    state.counters["blocks"] = countOf(blocks);
    state.counters["ours_s"] = medianOf(ours.whole);
    state.counters["bare_s"] = medianOf(bare.whole);
    state.counters["ours_outside_s"] = medianOf(ours.outside);
    state.counters["bare_outside_s"] = medianOf(bare.outside);
    state.counters["ratio"] = medianOf(ours.whole) / medianOf(bare.whole);
}

BENCHMARK(fullTransferOverJack)->Iterations(5)->Unit(benchmark::kSecond);

/// All that `convert` does between reading and writing: it checks, and then exports.
void exportFullDevice(benchmark::State& state)
{
    const TargetEntry& entry = allTargets().at(state.range());
    state.SetLabel(entry.name.toStdString());
    const auto target = entry.make(defaultProfile());
    const Device device = test::fullDevice();
    std::vector<double> exports;
    for ([[maybe_unused]] const auto round : state) {
        benchmark::DoNotOptimize(target->assess(device));
        const Instant start = Clock::now();
        test::must(target->files(device, {}, "full." + entry.extensions.front()));
        exports.push_back(Seconds(Clock::now() - start).count());
    }
    state.counters["export_ms"] = 1000 * medianOf(exports);
}

BENCHMARK(exportFullDevice)->Unit(benchmark::kMillisecond)->Apply([](auto* benchmark) {
    for (int index = 0; index < countOf(allTargets()); ++index) {
        if (!allTargets()[index].extensions.isEmpty())
            benchmark->Arg(index);
    }
});

/// An upload of one preset over JACK, with its backups and its reading back, against a loop that sends
/// the same messages and waits for as many replies. The simulated unit takes 10 ms for each message.
void presetUploadOverJack(benchmark::State& state, TargetId id, int parameters)
{
    const auto target = std::ranges::find(allTargets(), id, &TargetEntry::id)->make({});
    const auto device = std::make_shared<Device>(test::fullDevice());
    for (int index = parameters; index < parametersPerDevice; ++index)
        device->parameter(Place::ofParameter(index)) = {};

    const test::JackServer server;
    midi::RtMidiSystem unitSide(midi::Api::Jack);
    const auto model = target->readable()->makeModel();
    BlockingQueue<std::pair<midi::Message, int>> heard;
    const auto replies = test::must(unitSide.createOutput("Replies"));
    const auto unit = test::must(unitSide.createInput("Unit", [&](const midi::Message& message) {
        const Instant done = Clock::now() + Milliseconds(10);
        const midi::Burst answer = model->receive(message, presets::Mishap::None);
        heard.push({message, countOf(answer)});
        std::this_thread::sleep_until(done);
        for (const midi::Message& reply : answer)
            std::ignore = replies->send({reply});
    }));

    const Route route{std::make_shared<midi::RtMidiSystem>(midi::Api::Jack), "Unit:in", "Replies:out"};
    const auto upload = [&] {
        Inbox inbox;
        const Outcome outcome = run(uploadJob({target, route}, {device, {}, SendScope::Everything}), inbox);
        if (outcome.status != Outcome::Status::Done)
            throw std::runtime_error(outcome.message.toStdString());
    };
    // From here on there is something to back up.
    upload();
    std::vector<double> ours;
    std::vector<double> bare;
    for ([[maybe_unused]] const auto round : state) {
        while (heard.pop(Instant{})) {
        }
        const Instant start = Clock::now();
        upload();
        ours.push_back(Seconds(Clock::now() - start).count());

        std::vector<std::pair<midi::Message, int>> script;
        while (auto step = heard.pop(Instant{}))
            script.push_back(std::move(*step));
        const Instant bareStart = Clock::now();
        {
            Inbox inbox;
            const auto input = test::must(route.system->connectInput(
                route.input, [&](const midi::Message& reply) { inbox.push(reply); }));
            const auto output = test::must(route.system->connectOutput(route.output));
            for (const auto& [message, count] : script) {
                test::must(output->send({message}));
                for (int left = count; left > 0; --left)
                    test::nextFrom(inbox);
            }
        }
        bare.push_back(Seconds(Clock::now() - bareStart).count());
        state.counters["messages"] = countOf(script);
    }
    state.counters["ours_s"] = medianOf(ours);
    state.counters["bare_s"] = medianOf(bare);
    state.counters["ratio"] = medianOf(ours) / medianOf(bare);
}

BENCHMARK_CAPTURE(presetUploadOverJack, electra, TargetId::Electra, 288)
    ->Iterations(5)
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(presetUploadOverJack, bcr2000, TargetId::Bcr2000, 32)
    ->Iterations(3)
    ->Unit(benchmark::kSecond);

} // namespace
} // namespace midihorst

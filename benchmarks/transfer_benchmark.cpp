// A full `midihorst-cli send` against bare_send, both as whole processes, over a private JACK server to a
// unit that takes 10 ms to store a block.

#include "base/blocking_queue.h"
#include "base/files.h"
#include "emulator/programming.h"
#include "midi/rtmidi_system.h"
#include "tests/support/child_process.h"
#include "tests/support/fixtures.h"
#include "tests/support/jack_server.h"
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

} // namespace
} // namespace midihorst

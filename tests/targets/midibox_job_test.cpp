#include "emulator/programming.h"
#include "midify/slot_reader.h"
#include "targets/midibox/midibox.h"
#include "tests/support/fake_ports.h"
#include "tests/support/fixtures.h"
#include "tests/support/patience.h"
#include "transfer/job_queue.h"
#include "transfer/ledger.h"
#include "xml/profile_file.h"

namespace midihorst::test {
namespace {

using Status = Outcome::Status;

/// 423 pages of records and one of labels.
constexpr int sixTrakPages = 424;

class Jobs : public testing::Test {
protected:
    Jobs() { QFile::remove(Ledger::pathOf("Unit")); }

    Job jobFor(int slot)
    {
        Job job =
            uploadJob({midibox::makeTarget(defaultProfile()), {ports, "Unit", "Unit", {.timeout = patience}}},
                      {device, Slot::numbered(slot)});
        job.onEnd = [this, slot](const Outcome& outcome) { endings.push({slot, outcome.status}); };
        return job;
    }

    void answer(const midi::Message& block)
    {
        if (const auto reply = storeBlock(block, memory, defaultProfile()))
            ports->inject("Unit", *reply);
    }

    void switchOn()
    {
        ports->onSend("Unit", [this](const midi::Message& block) { answer(block); });
    }

    Result<Device> stored(int slot)
    {
        return SlotReader(memory, Slot::numbered(slot), defaultProfile()).device();
    }

    void expectEnding(int slot, Status status) { EXPECT_EQ(nextFrom(endings), std::pair(slot, status)); }

    std::shared_ptr<const Device> device = std::make_shared<Device>(reportExamples().devices[0]);
    std::shared_ptr<FakePorts> ports = std::make_shared<FakePorts>(FakePorts{"Unit"});
    Bytes memory = Bytes(0xC0000, blankByte);
    Inbox inbox;
    BlockingQueue<std::pair<int, Status>> endings;
};

TEST_F(Jobs, ATransferFillsTheSlotReportsProgressAndFreesThePorts)
{
    switchOn();
    Job job = jobFor(3);
    std::vector<int> done;
    job.onProgress = [&](Progress progress) {
        EXPECT_EQ(progress.total, sixTrakPages);
        done.push_back(progress.done);
    };
    const Outcome outcome = run(job, inbox);
    EXPECT_EQ(outcome.status, Status::Done);
    EXPECT_EQ(outcome.message,
              "Sent \"SEQUENTIAL SIX-TRAK\" to slot 3: 424 blocks, acknowledged by the controller.");
    EXPECT_TRUE(must(stored(3)) == *device);
    EXPECT_TRUE(std::ranges::is_sorted(done));
    EXPECT_EQ(done.back(), sixTrakPages);
    EXPECT_EQ(ports->openPorts(), 0);
}

TEST_F(Jobs, DynamicMemoryGoesFirstAndTheDeviceRecordLast)
{
    switchOn();
    device = std::make_shared<Device>(fullDevice());
    ASSERT_EQ(run(jobFor(2), inbox).status, Status::Done);
    std::vector<int> offsets;
    for (const midi::Message& block : ports->sent("Unit")) {
        ASSERT_EQ(block.size(), 76U);
        offsets.push_back((block[8] << 14 | block[9] << 7 | block[10]) - 0xC000);
    }
    const auto isDynamic = [](int offset) { return offset >= 0x8000; };
    EXPECT_TRUE(isDynamic(offsets.front()));
    EXPECT_TRUE(std::ranges::is_partitioned(offsets, isDynamic));
    EXPECT_EQ(countOf(offsets) - std::ranges::count_if(offsets, isDynamic), 423);
    EXPECT_EQ(offsets.back(), 0);
    EXPECT_TRUE(std::ranges::all_of(
        offsets, [](int offset) { return offset >= 0 && offset < 0xC000 && offset % 64 == 0; }));
}

TEST_F(Jobs, OneWayNeedsNoInputAndSaysThatItIsUnconfirmed)
{
    switchOn();
    Job job = jobFor(1);
    job.route.input.clear();
    job.route.timing = {.oneWay = true, .oneWayWait = {}};
    const Outcome outcome = run(job, inbox);
    EXPECT_EQ(outcome.status, Status::Done);
    EXPECT_THAT(outcome.message, HasText("unconfirmed"));
    EXPECT_TRUE(must(stored(1)) == *device);
}

TEST_F(Jobs, SilenceEndsInATimeout)
{
    Job job = jobFor(1);
    job.route.timing.timeout = Milliseconds(1);
    const Outcome outcome = run(job, inbox);
    EXPECT_EQ(outcome.status, Status::Failed);
    EXPECT_EQ(outcome.message, explain(Fault::NoReply));
    EXPECT_THAT(outcome.message, HasText("no reply"));
    EXPECT_THAT(outcome.warnings.value(0), HasText("Slot 1 may be half written"));
}

TEST_F(Jobs, UnpluggingIsNamedInBothModes)
{
    ports->onSend("Unit", [this](const midi::Message&) { ports->unplug("Unit"); });
    for (const bool oneWay : {false, true}) {
        Job job = jobFor(1);
        job.route.timing = {oneWay, Milliseconds(1), {}};
        const Outcome outcome = run(job, inbox);
        EXPECT_EQ(outcome.status, Status::Failed);
        EXPECT_THAT(outcome.message, HasText("\"Unit\" was unplugged. Plug it in"));
        ports->plug("Unit");
    }
}

TEST_F(Jobs, AFailedSendEndsTheTransfer)
{
    ports->onSend("Unit", [this](const midi::Message& block) {
        answer(block);
        ports->setFailure("The driver is gone.");
    });
    const Outcome outcome = run(jobFor(1), inbox);
    EXPECT_EQ(outcome.status, Status::Failed);
    EXPECT_EQ(outcome.message, "The driver is gone.");
    EXPECT_EQ(ports->openPorts(), 0);
}

TEST_F(Jobs, NothingIsSentWithoutBothPortsOrWithAFaultyDevice)
{
    Job job = jobFor(1);
    job.route.input = "Other";
    EXPECT_THAT(run(job, inbox).message, HasText("no MIDI input \"Other\""));
    ports->plug("Other");
    ports->setBusy("Other");
    EXPECT_THAT(run(job, inbox).message, HasText("busy"));

    device = std::make_shared<Device>(
        deviceFrom(R"(<bank><modul><parameter type="cc" scale="2"/></modul></bank>)"));
    EXPECT_EQ(run(jobFor(1), inbox).status, Status::Failed);
    EXPECT_TRUE(ports->sent("Unit").empty());
}

TEST_F(Jobs, ACancelledTransferWritesNoDeviceRecord)
{
    switchOn();
    Job job = jobFor(5);
    job.onProgress = [this](Progress progress) {
        if (progress.done == 100)
            inbox.close();
    };
    const Outcome outcome = run(job, inbox);
    EXPECT_EQ(outcome.status, Status::Cancelled);
    EXPECT_THAT(outcome.message, HasText("Slot 5 is incomplete"));
    EXPECT_EQ(ports->sent("Unit").size(), 101U);
    EXPECT_TRUE(SlotReader(memory, Slot::numbered(5), defaultProfile()).isBlank());
}

TEST_F(Jobs, TheQueueKeepsItsOrderAndATicketCancelsOnlyItsJob)
{
    JobQueue queue;
    const auto running = queue.enqueue(jobFor(1));
    queue.enqueue(jobFor(2));
    const auto waiting = queue.enqueue(jobFor(3));
    queue.enqueue(jobFor(4));
    ports->waitForSent("Unit", 1);
    switchOn();
    waiting.cancel();
    running.cancel();
    expectEnding(1, Status::Cancelled);
    expectEnding(2, Status::Done);
    expectEnding(3, Status::Cancelled);
    expectEnding(4, Status::Done);
    EXPECT_EQ(countOf(ports->sent("Unit")), 1 + 3 + 2 * sixTrakPages) << "Three blocks flush out old replies";
}

TEST_F(Jobs, StoppingNowCancelsEveryJob)
{
    JobQueue queue;
    queue.enqueue(jobFor(1));
    queue.enqueue(jobFor(2));
    ports->waitForSent("Unit", 1);
    queue.stop(JobQueue::Stop::Now);
    queue.enqueue(jobFor(3));
    for (const int slot : {1, 2, 3})
        expectEnding(slot, Status::Cancelled);
    EXPECT_EQ(ports->sent("Unit").size(), 1U);
    EXPECT_EQ(ports->openPorts(), 0);
}

TEST_F(Jobs, StoppingAfterTheCurrentJobLetsItFinish)
{
    std::atomic<bool> stopping = false;
    JobQueue queue;
    queue.enqueue(jobFor(1));
    queue.enqueue(jobFor(2));
    const midi::Message firstBlock = ports->waitForSent("Unit", 1).front();
    std::thread stopper([&] { queue.stop(JobQueue::Stop::AfterCurrentJob); });

    // A job that ends while the first still waits for its reply shows that the stop has begun.
    Job probe = jobFor(3);
    probe.onEnd = [&](const Outcome&) { stopping = true; };
    while (!stopping) {
        std::this_thread::yield();
        queue.enqueue(probe);
    }
    switchOn();
    answer(firstBlock);
    stopper.join();
    expectEnding(1, Status::Done);
    expectEnding(2, Status::Cancelled);
    EXPECT_EQ(countOf(ports->sent("Unit")), sixTrakPages);
}

} // namespace
} // namespace midihorst::test

// A controller that has nothing in common with the MIDIbox, to show that the queue drives any target.

#include "base/files.h"
#include "targets/target.h"
#include "tests/support/fake_ports.h"
#include "tests/support/fixtures.h"
#include "tests/support/patience.h"
#include "transfer/job_queue.h"

namespace midihorst::test {
namespace {

using Status = Outcome::Status;

// The name tag keeps one letter a slot. "F0 01 slot F7" reads it and "F0 02 slot letter F7" writes it;
// both are answered with "F0 letter F7".
constexpr Byte readCommand = 1;
constexpr Byte writeCommand = 2;

Byte initialOf(const Device& device)
{
    return static_cast<Byte>(device.entry.name().front().toLatin1());
}

/// Reads the slot, keeps what it held in a file, and only then writes.
class TagSession : public Session {
public:
    TagSession(const Upload& upload, Milliseconds timeout, QString backupPath)
        : m_slot(static_cast<Byte>(upload.slot.index)), m_letter(initialOf(*upload.device)),
          m_timeout(timeout), m_backupPath(std::move(backupPath))
    {
    }

    std::optional<midi::Message> poll(Instant now) override
    {
        const bool waiting = m_sent > countOf(m_answers);
        m_timedOut = waiting && now >= m_deadline;
        if (waiting || finished())
            return std::nullopt;
        m_deadline = now + m_timeout;
        return ++m_sent == 1 ? midi::Message{0xF0, readCommand, m_slot, 0xF7}
                             : midi::Message{0xF0, writeCommand, m_slot, m_letter, 0xF7};
    }
    void receive(ByteView message, Instant /*now*/) override { m_answers.push_back(message[1]); }
    [[nodiscard]] Instant deadline() const override { return m_deadline; }
    [[nodiscard]] bool finished() const override { return m_timedOut || m_answers.size() == 2; }
    [[nodiscard]] bool timedOut() const override { return m_timedOut; }
    [[nodiscard]] Progress progress() const override { return {countOf(m_answers), 2}; }

    Result<void> persist() override
    {
        return m_answers.size() == 1 ? writeFile(m_backupPath, asChars(m_answers)) : Result<void>();
    }

    Outcome end(Result<void> driven) override
    {
        if (!driven)
            return {Status::Failed, driven.error().text()};
        if (m_timedOut)
            return {Status::Failed, "The tag is silent."};
        return finished() ? Outcome{Status::Done, "Tagged."} : Outcome{Status::Cancelled, "Not tagged."};
    }

private:
    Byte m_slot;
    Byte m_letter;
    Milliseconds m_timeout;
    QString m_backupPath;
    int m_sent = 0;
    Bytes m_answers;
    Instant m_deadline;
    bool m_timedOut = false;
};

class NameTag : public Target {
public:
    explicit NameTag(QString backupPath) : m_backupPath(std::move(backupPath)) {}

    [[nodiscard]] int slotCount() const override { return 40; }
    [[nodiscard]] Assessment assess(const Device& /*device*/) const override { return {}; }
    [[nodiscard]] Result<std::vector<OutputFile>> files(const Device& device, Slot slot,
                                                        const QString& path) const override
    {
        return std::vector<OutputFile>{{path, {initialOf(device)}},
                                       {path + ".slot", {static_cast<Byte>(slot.number())}}};
    }
    [[nodiscard]] Result<std::unique_ptr<Session>> openSession(const Upload& upload,
                                                               const SessionContext& context) const override
    {
        return std::make_unique<TagSession>(upload, context.route.timing.timeout, m_backupPath);
    }
    [[nodiscard]] SlotSurvey survey(const Route& /*route*/) const override { return {}; }
    [[nodiscard]] Result<Destination> builtInUnit(const QString& /*memoryPath*/) const override
    {
        return fail("There is no simulated tag.");
    }

private:
    QString m_backupPath;
};

class SecondTarget : public testing::Test {
protected:
    SecondTarget()
    {
        ports->onSend("Tag", [this](const midi::Message& message) {
            if (message[1] == writeCommand) {
                backupAtWrite = readFile(backupPath).value_or("none");
                letters.at(message[2]) = message[3];
            }
            ports->inject("Tag", {0xF0, letters.at(message[2]), 0xF7});
        });
    }

    Job job(Milliseconds timeout = patience)
    {
        return uploadJob({std::make_shared<NameTag>(backupPath), {ports, "Tag", "Tag", {.timeout = timeout}}},
                         {sixTrak, Slot::numbered(33)});
    }

    QTemporaryDir folder;
    QString backupPath = folder.filePath("backup");
    std::shared_ptr<const Device> sixTrak = std::make_shared<Device>(reportExamples().devices[0]);
    std::shared_ptr<FakePorts> ports = std::make_shared<FakePorts>(FakePorts{"Tag"});
    Bytes letters = Bytes(40, 'x');
    QByteArray backupAtWrite;
    Inbox inbox;
};

TEST_F(SecondTarget, TheQueueDrivesItAndItsBackupIsOnDiskBeforeItWrites)
{
    std::vector<int> steps;
    BlockingQueue<Outcome> outcomes;
    Job tagging = job();
    tagging.onProgress = [&](Progress progress) { steps.push_back(progress.done); };
    tagging.onEnd = [&](const Outcome& outcome) { outcomes.push(outcome); };
    JobQueue queue;
    queue.enqueue(tagging);
    EXPECT_EQ(nextFrom(outcomes).message, "Tagged.");
    EXPECT_EQ(ports->sent("Tag"), (midi::Burst{hex("F0 01 20 F7"), hex("F0 02 20 53 F7")}));
    EXPECT_EQ(backupAtWrite, "x");
    EXPECT_EQ(steps, (std::vector{0, 1, 2}));
    EXPECT_EQ(ports->openPorts(), 0);
}

TEST_F(SecondTarget, NothingIsWrittenIfTheBackupFails)
{
    backupPath = folder.path();
    const Outcome outcome = run(job(), inbox);
    EXPECT_EQ(outcome.status, Status::Failed);
    EXPECT_THAT(outcome.message, HasText(backupPath));
    EXPECT_EQ(ports->sent("Tag"), midi::Burst{hex("F0 01 20 F7")});
}

TEST_F(SecondTarget, SilenceIsToldFromAnUnpluggedPort)
{
    ports->onSend("Tag", [](const midi::Message&) {});
    EXPECT_EQ(run(job(Milliseconds(1)), inbox).message, "The tag is silent.");
    ports->onSend("Tag", [this](const midi::Message&) { ports->unplug("Tag"); });
    EXPECT_THAT(run(job(Milliseconds(1)), inbox).message, HasText("\"Tag\" was unplugged"));
}

TEST_F(SecondTarget, ItHasTheLastWordOnACancelledJob)
{
    ports->onSend("Tag", [this](const midi::Message&) { inbox.close(); });
    const Outcome outcome = run(job(), inbox);
    EXPECT_EQ(outcome.status, Status::Cancelled);
    EXPECT_EQ(outcome.message, "Not tagged.");
}

TEST_F(SecondTarget, AllItsFilesAreWritten)
{
    const QString path = folder.filePath("synth.tag");
    must(saveFiles(NameTag({}), *sixTrak, Slot::numbered(33), path));
    EXPECT_EQ(must(readFile(path)), "S");
    EXPECT_EQ(must(readFile(path + ".slot")), "\x21");
}

} // namespace
} // namespace midihorst::test

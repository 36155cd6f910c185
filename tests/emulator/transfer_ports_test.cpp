#include "emulator/transfer_ports.h"
#include "tests/support/fake_ports.h"
#include "tests/support/fixtures.h"
#include "tests/support/patience.h"

#include <thread>

namespace midihorst::test {
namespace {

class BorrowedTransferPorts : public testing::Test {
protected:
    Result<std::unique_ptr<TransferPorts>> borrow(const TransferPortNames& names)
    {
        return borrowTransferPorts(
            system, names, [this](const midi::Message& message) { heard.push_back(message); },
            [this](const QString& trouble) { reports << trouble; });
    }

    /// The system tells of a change on a thread of its own.
    void awaitReport(TransferPorts& ports) const
    {
        const qsizetype before = reports.size();
        for (const Instant deadline = Clock::now() + patience;
             reports.size() == before && Clock::now() < deadline;) {
            must(ports.maintain());
            std::this_thread::yield();
        }
    }

    const std::shared_ptr<FakePorts> system{new FakePorts{"Loop A", "Loop B"}};
    const midi::Message question = hex("F0 7D 01 F7");
    const midi::Message answer = hex("F0 7D 02 F7");
    midi::Burst heard;
    QStringList reports;
};

TEST_F(BorrowedTransferPorts, ListenOnOneAndAnswerOnTheOther)
{
    const auto ports = must(borrow({.input = "Loop A", .output = "Loop B"}));
    system->inject("Loop A", question);
    system->inject("Loop B", answer);
    must(ports->reply(answer));
    EXPECT_EQ(heard, midi::Burst{question});
    EXPECT_EQ(system->sent("Loop B"), midi::Burst{answer});
    EXPECT_TRUE(system->sent("Loop A").empty());
    EXPECT_TRUE(reports.isEmpty());
}

TEST_F(BorrowedTransferPorts, MustWorkAtFirst)
{
    EXPECT_THAT(borrow({"Loop C", "Loop B"}).error().cause, HasText("no MIDI input \"Loop C\""));
    EXPECT_THAT(borrow({"Loop A", "Loop"}).error().cause, HasText("matches several"));
    system->setBusy("Loop B");
    EXPECT_THAT(borrow({"Loop A", "Loop B"}).error().cause, HasText("busy"));
    EXPECT_EQ(system->openPorts(), 0);
}

TEST_F(BorrowedTransferPorts, WorkAgainOnceTheDriverIsBack)
{
    const auto ports = must(borrow({"Loop A", "Loop B"}));
    system->unplug("Loop A");
    awaitReport(*ports);
    system->plug("Loop A");
    awaitReport(*ports);
    EXPECT_THAT(reports, testing::ElementsAre(HasText("no MIDI input \"Loop A\""), ""));
    system->inject("Loop A", question);
    EXPECT_EQ(heard, midi::Burst{question});
}

} // namespace
} // namespace midihorst::test

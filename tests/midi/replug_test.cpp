#include "midi/held_port.h"
#include "midi/shared_ports.h"
#include "tests/support/fake_ports.h"
#include "tests/support/fixtures.h"
#include "tests/support/patience.h"

#include <QEventLoop>
#include <QThreadPool>
#include <QTimer>

#include <atomic>

namespace midihorst::test {
namespace {

using testing::ElementsAre;

class Replug : public testing::Test {
protected:
    ~Replug() override { QThreadPool::globalInstance()->waitForDone(); }

    midi::Connection::Report noting()
    {
        return [this](const QString& trouble) {
            reports << trouble;
            loop.quit();
        };
    }

    /// Runs the event loop until there is a report.
    QString nextReport()
    {
        QTimer limit;
        limit.callOnTimeout(&loop, &QEventLoop::quit);
        limit.start(patience);
        // Not processEvents(): on Windows it waits for more even after it has delivered the report.
        if (reports.isEmpty())
            loop.exec();
        return reports.isEmpty() ? "No report came." : reports.takeFirst();
    }

    std::shared_ptr<FakePorts> fake{new FakePorts{"Synth"}};
    std::shared_ptr<midi::SharedPorts> shared = std::make_shared<midi::SharedPorts>(fake);
    QStringList reports;
    QEventLoop loop;
    const midi::Message note = hex("90 3C 40");
};

TEST_F(Replug, TheObserverFindsAChangeUnasked)
{
    std::atomic<int> scans = 0;
    midi::PortObserver observer([&](const std::vector<midi::Link>&) -> Result<midi::PortScan> {
        return ++scans < 3 ? midi::PortScan{} : midi::PortScan{.inputs = {{"Keys", "Keys"}}};
    });
    BlockingQueue<int> told;
    const auto subscription = observer.subscribe([&] { told.push(scans); });
    EXPECT_GE(nextFrom(told), 3);
}

TEST_F(Replug, AHeldOutputTellsOfItsAbsenceAndSendsAgain)
{
    midi::HeldPort port(shared, "Synth", noting());
    EXPECT_EQ(nextReport(), "");
    fake->unplug("Synth");
    EXPECT_THAT(nextReport(), HasText("There is no MIDI output"));
    fake->plug("Synth");
    EXPECT_EQ(nextReport(), "");
    port.send({note});
    EXPECT_THAT(fake->waitForSent("Synth", 1), ElementsAre(note));
}

TEST_F(Replug, AHeldInputHearsAgainAfterAReplugThatNoListingShows)
{
    BlockingQueue<midi::Message> heard;
    const midi::HeldPort port(
        shared, "Synth", [&](const midi::Message& message) { heard.push(message); }, noting());
    EXPECT_EQ(nextReport(), "");
    fake->replug("Synth");
    EXPECT_THAT(nextReport(), HasText("was unplugged"));
    EXPECT_EQ(nextReport(), "");
    fake->inject("Synth", note);
    EXPECT_EQ(nextFrom(heard), note);
}

TEST_F(Replug, ABusyPortIsTriedAgain)
{
    fake->setBusy("Synth");
    const midi::HeldPort port(shared, "Synth", noting());
    EXPECT_THAT(nextReport(), HasText("busy"));
    fake->setBusy("Synth", false);
    EXPECT_EQ(nextReport(), "");
}

TEST_F(Replug, APortIsFollowedToItsNewNumber)
{
    fake->plug(midi::Direction::Out, {"UM-ONE 24:0", "UM-ONE"});
    midi::Connection connection(shared, "UM-ONE", {}, noting());
    connection.refresh();
    fake->unplug("UM-ONE 24:0");
    fake->plug(midi::Direction::Out, {"UM-ONE 28:0", "UM-ONE"});
    connection.refresh();
    connection.send({note});
    EXPECT_THAT(reports, ElementsAre("", HasText("was unplugged"), ""));
    EXPECT_THAT(fake->sent("UM-ONE 28:0"), ElementsAre(note));
    EXPECT_EQ(fake->openPorts(), 1);
}

TEST_F(Replug, AnotherPortsComingLeavesAConnectionAlone)
{
    midi::Connection connection(shared, "Synth", {}, noting());
    connection.refresh();
    fake->plug("Keys");
    fake->setBusy("Synth");
    connection.refresh();
    EXPECT_THAT(reports, ElementsAre(""));
}

TEST_F(Replug, ASenderLearnsOfTheGapThoughAnotherUserOpenedThePortAgain)
{
    const auto transfer = must(shared->connectOutput("Synth"));
    fake->replug("Synth");
    const auto other = must(shared->connectOutput("Synth"));
    EXPECT_FALSE(transfer->checkConnected());
    EXPECT_FALSE(transfer->send({hex("C0 01")}));
    must(other->send({note}));
    EXPECT_THAT(fake->sent("Synth"), ElementsAre(note));
}

} // namespace
} // namespace midihorst::test

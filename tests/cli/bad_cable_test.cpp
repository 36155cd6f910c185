#include "app/common/settings.h"
#include "emulator/programming.h"
#include "midi/rtmidi_system.h"
#include "tests/cli/cli_fixture.h"
#include "tests/support/jack_server.h"
#include "tests/support/patience.h"
#include "transfer/ledger.h"
#include "transfer/ledger_format.h"

#include <csignal>
#include <random>

#ifdef Q_OS_LINUX

namespace midihorst::test {
namespace {

/// `send` in a process of its own, and a faulty controller in ours, with real RtMidi ports between them.
class BadCable : public CliFixture {
protected:
    /// What goes back for the block with this number, counted from 1.
    using Behaviour = std::function<midi::Burst(int number, const midi::Message& block)>;

    BadCable()
    {
        QFile::remove(ledger);
        behave([this](int, const midi::Message& block) { return store(block); });
        m_output = must(m_system.createOutput("Unit out"));
        m_input = must(m_system.createInput("Unit in", [this](const midi::Message& block) {
            const std::scoped_lock lock(m_mutex);
            std::ignore = m_output->send(m_behaviour(++m_blocks, block));
        }));
    }

    ~BadCable() override
    {
        QFile::remove(ledger);
        settingsStore().clear();
    }

    void behave(Behaviour behaviour)
    {
        const std::scoped_lock lock(m_mutex);
        m_behaviour = std::move(behaviour);
        m_blocks = 0;
    }

    /// Only for a Behaviour.
    midi::Burst store(const midi::Message& block, const Profile& profile = defaultProfile())
    {
        const auto reply = storeBlock(block, m_memory, profile);
        return reply ? midi::Burst{*reply} : midi::Burst{};
    }

    /// Falls silent at this block, and tells when it has come.
    void stallAt(int last)
    {
        behave([this, last](int number, const midi::Message& block) {
            if (number == last)
                stalled.push(number);
            return number < last ? store(block) : midi::Burst{};
        });
    }

    /// Keeps transfers short: slots 1 and 2 hold the first example but for so many pages, and the ledger
    /// knows it.
    void leaveMissing(int pages)
    {
        const std::scoped_lock lock(m_mutex);
        std::ranges::fill(m_memory, blankByte);
        KnownContents contents;
        for (const Slot slot : {Slot{0}, Slot{1}}) {
            const Image image = imageFor(slot);
            contents.slots[slot].dynamic = image.dynamic;
            for (const Page& page : std::span(image.pages).subspan(pages)) {
                contents.pages[page.address] = page.data;
                std::ranges::copy(page.data, m_memory.begin() + page.address);
            }
        }
        must(writeFile(ledger, ledgerSnapshot(contents, defaultProfile())));
    }

    bool isExact(int slot = 1)
    {
        const std::scoped_lock lock(m_mutex);
        return std::ranges::all_of(imageFor(Slot::numbered(slot)).pages, [&](const Page& page) {
            return std::equal(page.data.begin(), page.data.end(), m_memory.begin() + page.address);
        });
    }

    QStringList sendWith(const QString& flags = "--slot 1 --timeout 20000")
    {
        return QStringList{"send", examples, "--api", "jack", "--out", "Unit", "--in", "Unit"} +
               flags.split(' ');
    }

    void closePorts()
    {
        m_input.reset();
        m_output.reset();
    }

    static void signalTo(qint64 process, int number)
    {
        ASSERT_GT(process, 0);
        ASSERT_EQ(kill(static_cast<pid_t>(process), number), 0);
    }

    JackServer server;
    const QString ledger = Ledger::pathOf("Unit in:in");
    BlockingQueue<int> stalled;

private:
    static Image imageFor(Slot slot)
    {
        return must(encode(reportExamples().devices[0], slot, defaultProfile()));
    }

    midi::RtMidiSystem m_system{midi::Api::Jack};
    std::mutex m_mutex;
    Bytes m_memory = Bytes(0xC0000, blankByte);
    Behaviour m_behaviour;
    int m_blocks = 0;
    std::unique_ptr<midi::Output> m_output;
    std::unique_ptr<midi::Input> m_input;
};

TEST_F(BadCable, FaultSchedulesEndExact)
{
    for (const unsigned seed : {1U, 2U}) {
        leaveMissing(30);
        behave([this, seed, rng = std::mt19937(seed), late = midi::Burst()](int number,
                                                                            midi::Message block) mutable {
            enum Fate { Lost, Damaged, Refused, ReplyLost, ReplyDamaged, Late, Doubled, Sound };
            const auto fate = number % 4 == 0 ? static_cast<Fate>((number / 4 + seed) % Sound) : Sound;
            if (fate == Damaged)
                block.at(11 + rng() % pageSize) ^= 0x10;
            if (fate == Refused)
                block.erase(block.begin() + 20);
            midi::Burst replies = fate == Lost ? midi::Burst() : store(block);
            if (fate == ReplyDamaged)
                replies.at(0).at(2) = 0x55;
            if (fate == Doubled)
                replies.push_back(store(block).at(0));
            midi::Burst back = std::exchange(late, {});
            back.insert(back.end(), {hex("F8"), hex("90 3C 40"), hex("F0 43 10 01 06 03 F7")});
            if (fate == Late)
                late = replies;
            else if (fate != ReplyLost)
                back.insert(back.end(), replies.begin(), replies.end());
            return back;
        });
        EXPECT_THAT(runCli(sendWith("--slot 1 --timeout 150")), Succeeds("acknowledged")) << seed;
        EXPECT_TRUE(isExact()) << seed;
    }
}

TEST_F(BadCable, AKilledOrInterruptedTransferResumes)
{
    for (const int signal : {SIGINT, SIGKILL}) {
        leaveMissing(40);
        stallAt(31);
        RunningCli sender(sendWith());
        nextFrom(stalled);
        signalTo(sender.processId(), signal);
        if (signal == SIGINT)
            EXPECT_THAT(sender.finish(), Fails("Slot 1 is incomplete"));
        else
            EXPECT_EQ(sender.finish().status, std::nullopt);
        EXPECT_FALSE(isExact());
        // JACK stands still for some seconds before it gives up on a killed client.
        const Instant deadline = Clock::now() + patience;
        while (!midi::RtMidiSystem(midi::Api::Jack).connectOutput("Unit in"))
            ASSERT_LT(Clock::now(), deadline);

        behave([this](int, const midi::Message& block) { return store(block); });
        // Ten pages are left, the last answered one is not yet vouched for, and three blocks flush out old
        // replies.
        const CliResult resumed = runCli(sendWith());
        EXPECT_THAT(resumed, Succeeds(": 14 blocks"));
        EXPECT_TRUE(isExact());
    }
}

TEST_F(BadCable, TwoProgramsTakeTurnsAndFullSendsEverything)
{
    leaveMissing(40);
    RunningCli first(sendWith());
    RunningCli second(sendWith("--slot 2 --timeout 20000"));
    EXPECT_THAT(first.finish(), Succeeds(": 40 blocks"));
    EXPECT_THAT(second.finish(), Succeeds(": 40 blocks"));
    EXPECT_TRUE(isExact(1) && isExact(2));
    EXPECT_EQ(Ledger::peek("Unit in:in", defaultProfile()).pages.size(), 2 * 424U);
    EXPECT_THAT(runCli(sendWith()), Succeeds(": 0 blocks"));
    EXPECT_THAT(runCli(sendWith() << "--full"), Succeeds(": 424 blocks"));
}

TEST_F(BadCable, AFrozenServerHangsNothing)
{
    stallAt(3);
    RunningCli sender(sendWith("--slot 1 --timeout 700"));
    nextFrom(stalled);
    closePorts();
    signalTo(server.processId(), SIGSTOP);
    EXPECT_THAT(sender.finish(), Fails("does not respond. Restart its server"));

    // Thawed, it would wait long for each client that is gone. A successor frees its place among JACK's
    // eight.
    signalTo(server.processId(), SIGKILL);
    server.stop();
    const JackServer successor;
}

TEST_F(BadCable, EachFaultIsNamedWithWhatToTry)
{
    Profile negated = defaultProfile();
    negated.replyChecksum = ReplyChecksum::NegatedSum;
    Profile newer = defaultProfile();
    newer.minorVersion = 1;
    using Block = const midi::Message&;
    const std::vector<std::tuple<Behaviour, QString, QString>> cases{
        {[](int, Block) { return midi::Burst{}; }, "no reply", "Check its power"},
        {[](int, Block) { return midi::Burst{hex("F0 54 00 F7")}; }, "replies are damaged", "another cable"},
        {[this, negated](int, Block block) { return store(block, negated); }, "checksum never matches",
         "change reply-checksum"},
        {[](int, Block block) { return midi::Burst{block}; }, "looped back", "switch off MIDI thru"},
        {[this, newer](int, Block block) { return store(block, newer); }, "minor protocol version",
         "Set \"minor\""},
    };
    for (const auto& [behaviour, cause, advice] : cases) {
        behave(behaviour);
        EXPECT_THAT(runCli(sendWith("--slot 1 --timeout 150")), testing::AllOf(Fails(cause), Fails(advice)));
    }
}

TEST_F(BadCable, SendUsesTheProfileFromThePreferences)
{
    const QString profile = profileWith(R"(<protocol major="2"/>)");
    must(saveSettings({.profilePath = profile}));
    EXPECT_THAT(runCli(sendWith()),
                testing::AllOf(Fails("(code 4)"), Fails("from the editor's preferences")));
    QFile::remove(profile);
    EXPECT_THAT(runCli(sendWith()), Fails("profile.xml: error"));
}

} // namespace
} // namespace midihorst::test

#endif

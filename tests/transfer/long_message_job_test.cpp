#include "tests/support/fake_ports.h"
#include "tests/support/fixtures.h"
#include "tests/support/long_sysex.h"
#include "transfer/job.h"

namespace midihorst::test {
namespace {

/// Sends one message, and has no patience at all for the reply.
class ImpatientSession : public Session {
public:
    ImpatientSession(bool wantsReply, std::vector<Instant>& polls) : m_wantsReply(wantsReply), m_polls(polls)
    {
    }

    std::optional<midi::Message> poll(Instant now) override
    {
        m_polls.push_back(now);
        return m_polls.size() == 1 ? std::optional(longSysEx(1000)) : std::nullopt;
    }
    void receive(ByteView /*message*/, Instant /*now*/) override { m_answered = true; }
    [[nodiscard]] Instant deadline() const override { return m_polls.empty() ? Instant() : m_polls.front(); }
    [[nodiscard]] bool finished() const override { return m_polls.size() > (m_wantsReply ? 1U : 0U); }
    [[nodiscard]] bool timedOut() const override { return m_wantsReply && finished() && !m_answered; }
    [[nodiscard]] Progress progress() const override { return {m_answered ? 1 : 0, 1}; }
    Result<void> persist() override { return {}; }

    Outcome end(Result<void> driven) override
    {
        if (!driven || timedOut())
            return {Outcome::Status::Failed, driven ? "No reply." : driven.error().text()};
        return {finished() ? Outcome::Status::Done : Outcome::Status::Cancelled};
    }

private:
    bool m_wantsReply;
    std::vector<Instant>& m_polls;
    bool m_answered = false;
};

/// A port on which a message leaves in two halves, and whose input says what the test wants.
class SlowCable : public FakePorts {
public:
    SlowCable() : FakePorts{"Unit"} {}

    Result<std::unique_ptr<midi::Input>> openInput(const midi::PortInfo& /*port*/, midi::Receiver to) override
    {
        receiver = std::move(to);
        return std::make_unique<In>(*this);
    }

    Result<std::unique_ptr<midi::Output>> openOutput(const midi::PortInfo& /*port*/) override
    {
        return std::make_unique<Out>(*this);
    }

    midi::Receiver receiver;
    std::function<std::optional<midi::Arrival>()> arriving = [] { return std::nullopt; };
    std::function<void()> halfway = [] {};

private:
    struct In : midi::Input {
        explicit In(SlowCable& owner) : cable(owner) {}
        [[nodiscard]] std::optional<midi::Arrival> arriving() const override { return cable.arriving(); }
        SlowCable& cable;
    };

    struct Out : midi::Output {
        explicit Out(SlowCable& owner) : cable(owner) {}
        Result<void> send(const midi::Burst& /*burst*/) override { return fail("Nobody watches."); }
        Result<midi::SendEnd> sendWatched(const midi::Burst& burst, const midi::SendWatcher& watcher) override
        {
            const std::size_t total = midi::byteCountOf(burst);
            watcher({0, total});
            cable.halfway();
            return watcher({total / 2, total}) == midi::SendOrder::Cancel ? midi::SendEnd::Cancelled
                                                                          : midi::SendEnd::Whole;
        }
        SlowCable& cable;
    };
};

class LongMessageJob : public testing::Test {
protected:
    Outcome runJob(bool wantsReply = true)
    {
        polls.clear();
        const Job job{[&](const SessionContext& /*context*/) -> Result<std::unique_ptr<Session>> {
                          return std::make_unique<ImpatientSession>(wantsReply, polls);
                      },
                      {cable, "Unit", "Unit"},
                      [this](Progress progress) { shares.push_back(progress.share()); }};
        return run(job, inbox);
    }

    std::shared_ptr<SlowCable> cable = std::make_shared<SlowCable>();
    Inbox inbox;
    std::vector<Instant> polls;
    std::vector<double> shares;
};

TEST_F(LongMessageJob, AReplyThatIsStillArrivingIsNotTimedOut)
{
    cable->arriving = [this, asked = 0]() mutable -> std::optional<midi::Arrival> {
        if (++asked < 5)
            return midi::Arrival{100, Instant()};
        cable->receiver(longSysEx(1000));
        return std::nullopt;
    };
    EXPECT_EQ(runJob().status, Outcome::Status::Done);
}

TEST_F(LongMessageJob, AReplyThatStallsIsTimedOut)
{
    cable->arriving = [asked = 0]() mutable {
        return ++asked < 4 ? std::optional(midi::Arrival{100, Instant()}) : std::nullopt;
    };
    EXPECT_EQ(runJob().message, "No reply.");
}

TEST_F(LongMessageJob, MessagesThatBeginTooLateHoldNothingUp)
{
    cable->arriving = [] { return midi::Arrival{100, Clock::now() + Milliseconds(1)}; };
    EXPECT_EQ(runJob().message, "No reply.");
}

TEST_F(LongMessageJob, TheTimeOfSendingDoesNotCountAgainstADeadline)
{
    Duration sending{};
    cable->halfway = [&] {
        const Instant start = Clock::now();
        // Work that takes a while.
        longSysEx(500'000);
        sending = Clock::now() - start;
    };
    runJob();
    ASSERT_EQ(polls.size(), 2U);
    EXPECT_LE(polls[1], Clock::now() - sending);
    EXPECT_THAT(shares, testing::Contains(0.5));
}

TEST_F(LongMessageJob, CancellingBreaksTheMessageOff)
{
    cable->halfway = [this] { inbox.close(); };
    EXPECT_EQ(runJob().status, Outcome::Status::Cancelled);
}

TEST_F(LongMessageJob, ALastMessageThatWasBrokenOffIsNoSuccess)
{
    cable->halfway = [this] { inbox.close(); };
    EXPECT_EQ(runJob(false).message, "Cancelled before all was sent.");
}

} // namespace
} // namespace midihorst::test

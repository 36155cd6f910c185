#include "tests/support/fixtures.h"
#include "tests/transfer/simulation.h"
#include "xml/profile_file.h"

namespace midihorst::test {
namespace {

Schedule randomMishaps(std::mt19937& rng, unsigned perThousand)
{
    return [&rng, perThousand](int) {
        return rng() % 1000 < perThousand ? static_cast<Mishap>(1 + rng() % mishapCount) : Mishap::None;
    };
}

Schedule scripted(const std::map<int, Mishap>& mishaps)
{
    return [mishaps](int number) { return mishaps.contains(number) ? mishaps.at(number) : Mishap::None; };
}

struct Tally {
    int done = 0;
    /// Done, with no undetectable fault on the way.
    int exact = 0;
};

class FaultSchedules : public testing::TestWithParam<ReplyChecksum> {
protected:
    FaultSchedules()
    {
        profile.replyChecksum = GetParam();
        // The first pages of each kind, for speed. Neighbours stay neighbours.
        std::map<SendStage, int> taken;
        std::ranges::copy_if(full, std::back_inserter(small),
                             [&](const Page& page) { return ++taken[page.stage] <= 8; });
    }

    /// Each schedule is a transfer under faults, perhaps broken off and resumed, and at last one over a sound
    /// cable.
    Tally play(const std::vector<Page>& pages, int schedules, unsigned perThousand,
               std::optional<int> changed, bool breakOff = false)
    {
        Tally tally;
        schedules *= std::max(1, qEnvironmentVariableIntValue("MIDIHORST_SOAK"));
        for (int seed = 0; seed < schedules; ++seed) {
            std::mt19937 rng(seed + 1000000 * (perThousand + static_cast<unsigned>(GetParam())));
            Simulation simulation(profile, static_cast<unsigned>(rng()));
            if (changed) {
                std::vector<Page> before = pages;
                for (int count = 0; count < *changed; ++count)
                    ++before[rng() % before.size()].data[rng() % pageSize];
                for (const Page& page : before)
                    simulation.preload(page);
            }
            simulation.blockSchedule = simulation.replySchedule = randomMishaps(rng, perThousand);
            try {
                bool done = breakOff && simulation.transfer(pages, 1 + rng() % 8);
                done = done || simulation.transfer(pages);
                tally.done += done ? 1 : 0;
                tally.exact += done && !simulation.excused() ? 1 : 0;
                simulation.blockSchedule = simulation.replySchedule = scripted({});
                // The first tries may still drown in what is left on the cables.
                for (int tries = 0; !done && tries < 8; ++tries)
                    done = simulation.transfer(pages);
                EXPECT_TRUE(done) << "seed " << seed;
            } catch (const std::runtime_error& error) {
                ADD_FAILURE() << "seed " << seed << ", rate " << perThousand << ": " << error.what();
            }
        }
        return tally;
    }

    static bool hasChecksums() { return GetParam() != ReplyChecksum::Ignored; }

    Profile profile = defaultProfile();
    const std::vector<Page> full = must(encode(reportExamples().devices[2], {}, profile)).pages;
    std::vector<Page> small;
};

TEST_P(FaultSchedules, AFullTransferMostlySurvivesALightlyFaultyCable)
{
    const Tally tally = play(full, 20, 10, {});
    EXPECT_GE(tally.done, 19);
    // Without checksums, hardly any of these escapes an undetectable fault. At a tenth of the rate, most do.
    if (hasChecksums())
        EXPECT_GE(tally.exact, 17);
    else
        EXPECT_GE(play(full, 20, 1, {}).exact, 11);
}

TEST_P(FaultSchedules, SoDoesADifferentialOne)
{
    const Tally tally = play(full, 40, 50, 3);
    EXPECT_GE(tally.done, 38);
    EXPECT_GE(tally.exact, hasChecksums() ? 37 : 30);
}

TEST_P(FaultSchedules, HeavyFaultsEndExactOrFailed)
{
    EXPECT_GE(play(small, 200, 100, {}).exact, hasChecksums() ? 160 : 60);
    EXPECT_GE(play(small, 500, 300, 2).exact, 150);
}

TEST_P(FaultSchedules, ABrokenOffTransferResumesAmongItsOldReplies)
{
    EXPECT_GE(play(small, 500, 200, 5, true).exact, 100);
}

TEST_P(FaultSchedules, ASoundCableCostsNoExtraBlock)
{
    Simulation simulation(profile, 1);
    EXPECT_TRUE(simulation.transfer(full));
    EXPECT_EQ(simulation.blocksSent(), countOf(full));
}

TEST_P(FaultSchedules, ALateOkForTheFirstTryDoesNotHideADamagedRetry)
{
    // Whichever later block is the retry, it is spoilt, and its own reply is lost.
    for (int first = 1; first <= countOf(small); ++first) {
        for (int retry = first + 1; retry <= first + 3; ++retry) {
            Simulation simulation(profile, 1);
            simulation.lateness = Milliseconds(600);
            simulation.blockSchedule = scripted({{retry, Mishap::Data}});
            simulation.replySchedule = scripted({{first, Mishap::Late}, {retry, Mishap::Lost}});
            EXPECT_TRUE(simulation.transfer(small));
            EXPECT_FALSE(simulation.excused());
        }
    }
}

TEST_P(FaultSchedules, NorDoesALateOkForARepeatedFence)
{
    const int last = countOf(small);
    Simulation simulation(profile, 1);
    simulation.lateness = Milliseconds(600);
    simulation.blockSchedule = scripted({{last, Mishap::Lost}, {last + 3, Mishap::Data}});
    simulation.replySchedule =
        scripted({{last, Mishap::Late}, {last + 1, Mishap::Late}, {last + 2, Mishap::Lost}});
    EXPECT_TRUE(simulation.transfer(small));
}

TEST_P(FaultSchedules, AnOkLeftOverFromTheLastTransferVouchesForNothing)
{
    Simulation simulation(profile, 1);
    simulation.blockSchedule = scripted({{2, Mishap::Data}});
    simulation.replySchedule = scripted({{2, Mishap::Lost}});
    EXPECT_FALSE(simulation.transfer(small, 1));
    EXPECT_TRUE(simulation.transfer(small));
    EXPECT_FALSE(simulation.excused());
}

INSTANTIATE_TEST_SUITE_P(EachRule, FaultSchedules,
                         testing::Values(ReplyChecksum::Sum, ReplyChecksum::NegatedSum,
                                         ReplyChecksum::Ignored));

} // namespace
} // namespace midihorst::test

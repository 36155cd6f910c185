// The session for units that can be read, against each simulated unit, in made-up time.

#include "base/files.h"
#include "targets/presets/faulty_unit.h"
#include "targets/presets/unit_session.h"
#include "targets/target_list.h"
#include "tests/support/dice.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"

#include <QDir>

namespace midihorst::test {
namespace {

using presets::Preset;
using presets::UnitFault;

std::shared_ptr<const presets::PresetTarget> presetTarget(TargetId id)
{
    const auto entry = std::ranges::find(allTargets(), id, &TargetEntry::id);
    if (entry == allTargets().end())
        throw std::runtime_error("There is no such target.");
    return entry->make({})->readable()->shared_from_this();
}

/// One control, whose checksum a BCR does not read back.
Device rolandKnob(const QString& name, int checksum = 2)
{
    Device device = deviceFrom(QString(R"(<bank><modul name1="Effects">
        <parameter name="Reverb" type="sysex" max="7" message="F0 41 10 42 12 40 01 30 00 00 F7"
          value-at="9" checksum="%1" checksum-from="6" checksum-at="10"/></modul></bank>)")
                                   .arg(checksum));
    device.entry.name1 = name;
    return device;
}

/// A unit with a port, and so with backups, of its own.
struct PresetBench {
    explicit PresetBench(TargetId id)
        : target(presetTarget(id)), unit(std::make_shared<presets::FaultyUnit>(*target))
    {
        static int count = 0;
        route = routeTo(unit, QString("Bench %1").arg(++count));
    }

    [[nodiscard]] Preset preset(const QString& name, int checksum = 2) const
    {
        return must(target->presetsOf(rolandKnob(name, checksum))).at(0);
    }
    [[nodiscard]] std::optional<Preset> stored(int index) const { return unit->model().stored({index}); }

    /// Whether the slot stores just that.
    [[nodiscard]] bool holds(int index, const Preset& wanted) const
    {
        const auto other = target->makeModel();
        other->store({index}, wanted);
        return stored(index) == other->stored({index});
    }

    [[nodiscard]] presets::Archive archive() const
    {
        return {target->model(), target->extension(), route.output};
    }

    /// The same slots behind a cable with these faults.
    void suffer(const std::vector<UnitFault>& faults)
    {
        const auto next = std::make_shared<presets::FaultyUnit>(*target, faults);
        for (int index = 0; index < target->slotCount(); ++index) {
            if (const auto held = stored(index))
                next->model().store({index}, *held);
        }
        unit = next;
        route = routeTo(unit, route.output);
    }

    /// To the slots from the first on.
    Outcome write(const std::vector<Preset>& wanted, BackupNeed need = BackupNeed::Any,
                  SendScope scope = SendScope::Changes)
    {
        presets::Mission mission{presets::Mission::Aim::Write, {}, scope, {need}};
        for (const Preset& each : wanted)
            mission.presets.emplace_back(Slot{countOf(mission.presets)}, each);
        const auto session = must(openUnitSession(target, mission, {route, {route.output, route.output}}));
        Instant now;
        midi::Burst replies;
        while (!session->finished() && unit->received() != cancelAfter) {
            const auto message = session->poll(now);
            if (const auto saved = session->persist(); !saved)
                return session->end(saved);
            if (!message) {
                now = std::max(now, session->deadline());
                continue;
            }
            std::ranges::copy(must(unit->receive(*message)), std::back_inserter(replies));
            // Late replies come before those to the next message.
            for (const midi::Message& reply :
                 unit->received() == lateAt ? midi::Burst() : std::exchange(replies, {}))
                session->receive(reply, now);
        }
        return session->end({});
    }

    std::shared_ptr<const presets::PresetTarget> target;
    std::shared_ptr<presets::FaultyUnit> unit;
    Route route;
    int cancelAfter = -1;
    int lateAt = -1;
};

Outcome runToItsEnd(const Job& job)
{
    Inbox inbox;
    return run(job, inbox);
}

MATCHER_P(IsDoneWith, words, "")
{
    *result_listener << arg.message.toStdString();
    return arg.status == Outcome::Status::Done && arg.message.contains(words);
}

MATCHER_P(HasFailedWith, words, "")
{
    *result_listener << arg.message.toStdString();
    return arg.status == Outcome::Status::Failed && arg.message.contains(words);
}

class PresetSession : public testing::TestWithParam<TargetId> {
protected:
    PresetBench bench{GetParam()};
    const Preset old = bench.preset("Old");
    const Preset fresh = bench.preset("New");
};

TEST_P(PresetSession, WritesAnUnchangedSlotOnlyWhenTold)
{
    ASSERT_THAT(bench.write({old}), IsDoneWith("Slot 1 now holds"));
    const Outcome again = bench.write({old});
    EXPECT_THAT(again, IsDoneWith("already holds"));
    EXPECT_EQ(again.blocksSent, 0);
    EXPECT_THAT(bench.write({old}, BackupNeed::Whole, SendScope::Everything), IsDoneWith("now holds"));
}

TEST_P(PresetSession, RestoresWhatWeSentAndKeepsWhatThatReplaces)
{
    bench.write({old});
    bench.write({fresh});
    const SlotSurvey survey = bench.target->survey(bench.route);
    EXPECT_EQ(survey.stateOf({0}).name, fresh.name);
    EXPECT_EQ(survey.stateOf({0}).certainty, SlotState::Certainty::Confirmed);
    const QString path = survey.backups.at(0).path;
    EXPECT_EQ(must(readFile(path)), old.content);

    EXPECT_THAT(runToItsEnd(bench.target->restoreJob(bench.route, {{Slot{0}, path}})),
                IsDoneWith("now holds"));
    EXPECT_TRUE(bench.holds(0, old));
    EXPECT_EQ(must(readFile(bench.archive().backups().at(0).path)), fresh.content);
    EXPECT_EQ(must(readFile(path)), old.content);
}

TEST_P(PresetSession, ARestoreThatBrokeOffIsFinishedAndThenUndoneAsAWhole)
{
    const Preset second = bench.preset("A/B (2)");
    bench.write({old, second});
    bench.write({fresh, fresh});
    const auto undo = [&] {
        std::map<Slot, QString> paths;
        for (const Backup& backup :
             presets::undoingTransferTo({1}, bench.target->survey(bench.route).backups))
            paths[backup.slot] = backup.path;
        return runToItsEnd(bench.target->restoreJob(bench.route, paths));
    };
    EXPECT_EQ(bench.target->survey(bench.route).backups.at(0).name, "A/B (2)");
    bench.suffer({{UnitFault::Kind::Refuse, 1}});
    ASSERT_THAT(undo(), HasFailedWith("Slot 2 was not changed"));
    bench.suffer({});
    ASSERT_THAT(undo(), IsDoneWith("Slot 2 now holds"));
    EXPECT_TRUE(bench.holds(0, old) && bench.holds(1, second));
    ASSERT_THAT(undo(), IsDoneWith("Slot 2 now holds"));
    EXPECT_TRUE(bench.holds(0, fresh) && bench.holds(1, fresh));
}

TEST_P(PresetSession, WhatARefusalLeftDoesNotHideTheBackup)
{
    bench.write({old});
    bench.suffer({{UnitFault::Kind::Refuse, 1}});
    ASSERT_EQ(bench.write({fresh}).status, Outcome::Status::Failed);
    bench.suffer({});
    ASSERT_THAT(bench.write({fresh}), IsDoneWith("now holds"));
    EXPECT_EQ(bench.target->survey(bench.route).backups.at(0).name, "Old");
}

TEST(PresetBackups, AnUndoLeavesOutOtherTransfersAndSlotsWrittenSince)
{
    const QDateTime early = QDateTime::fromSecsSinceEpoch(1000);
    const std::vector<Backup> all{{{5}, {}, early.addSecs(9), "e"},
                                  {{6}, {}, early, "d"},
                                  {{5}, {}, early, "c"},
                                  {{4}, {}, early, "b"},
                                  {{3}, {}, early.addSecs(-9), "a"}};
    for (const auto& [index, expected] : {std::pair(3, "a"), {4, "bd"}, {5, "e"}, {6, "bd"}, {7, ""}}) {
        QString paths;
        for (const Backup& backup : presets::undoingTransferTo({index}, all))
            paths += backup.path;
        EXPECT_EQ(paths, expected);
    }
}

TEST_P(PresetSession, StopsIfTheBackupCannotBeSavedUnlessToldToGoOn)
{
    bench.unit->model().store({0}, old);
    QDir().mkpath(QFileInfo(bench.archive().folder()).path());
    must(writeFile(bench.archive().folder(), "a file in the folder's place"));
    const Outcome stopped = bench.write({fresh});
    EXPECT_THAT(stopped, HasFailedWith("Slot 1 was not changed"));
    EXPECT_EQ(stopped.obstacle, Outcome::Obstacle::NoBackup);
    EXPECT_TRUE(bench.holds(0, old));
    EXPECT_THAT(bench.write({fresh}, BackupNeed::None), IsDoneWith("has no backup"));
    EXPECT_TRUE(bench.holds(0, fresh));
}

TEST_P(PresetSession, RefusesADeviceThatRunsPastTheLastSlot)
{
    const Upload upload{std::make_shared<Device>(fullDevice()), Slot::numbered(bench.target->slotCount())};
    EXPECT_THAT(runToItsEnd(uploadJob({bench.target, bench.route}, upload)),
                HasFailedWith("Nothing was written"));
    EXPECT_EQ(bench.unit->received(), 0);
}

TEST_P(PresetSession, NeverSaysWhatIsFalseAndNeverLosesAPreset)
{
    const std::vector<Preset> wanted{fresh, bench.preset("Next")};
    Preset scripted = old;
    scripted.script = bench.target->extension() == "epr" ? "print('x')" : "";
    const std::vector<Preset> former{scripted, bench.preset("Older")};
    bench.write(former);
    const int sentBefore = bench.unit->received();
    bench.write(wanted);
    const int messages = bench.unit->received() - sentBefore;

    std::set<Outcome::Status> seen;
    forRandomSeeds(60, [&](std::mt19937& rng) {
        Dice dice(rng);
        PresetBench trial(GetParam());
        const bool ours = dice.oneIn(3);
        if (ours)
            trial.write(former);
        for (int index = 0; index < 2; ++index) {
            if (!ours && !dice.oneIn(4))
                trial.unit->model().store({index}, former[index]);
        }
        const std::vector before{trial.stored(0), trial.stored(1)};
        std::vector<UnitFault> faults;
        for (int left = dice.below(3); left > 0; --left)
            faults.push_back({static_cast<UnitFault::Kind>(dice.below(6)), 1 + dice.below(messages)});
        trial.suffer(faults);
        trial.cancelAfter = dice.oneIn(4) ? dice.below(messages) : -1;
        trial.lateAt = dice.oneIn(4) ? dice.below(messages) : -1;
        const BackupNeed need = dice.oneIn(4) ? BackupNeed::None : BackupNeed::Any;

        const Outcome outcome = trial.write(wanted, need);
        SCOPED_TRACE(outcome.message.toStdString());
        seen.insert(outcome.status);
        for (int index = 0; index < 2; ++index) {
            const QString line = outcome.message.section('\n', index - 2, index - 2);
            ASSERT_TRUE(line.startsWith(QString("Slot %1 ").arg(index + 1)));
            const bool isNew = trial.holds(index, wanted[index]);
            const bool isOld = trial.stored(index) == before[index];
            EXPECT_TRUE(isNew || (outcome.status != Outcome::Status::Done && !line.contains(" now holds ") &&
                                  !line.contains("already holds")));
            EXPECT_TRUE(isOld || (!line.contains("not changed") && !line.contains("as it did before")));
            EXPECT_FALSE(isNew && line.contains("does not hold"));
            EXPECT_FALSE(before[index] && line.contains("empty"));
            if (isOld || !before[index] || (need == BackupNeed::None && line.contains("no backup")))
                continue;
            const QString path = line.section(" is kept in ", 1);
            const Preset kept{former[index].name, must(readFile(path)), must(presets::scriptBeside(path))};
            EXPECT_TRUE(kept == former[index] ||
                        (!ours && outcome.warnings.join(' ').contains("may be incomplete") &&
                         trial.target->readsBackAs(former[index], kept)));
        }

        // Whatever happened, the next transfer mends it.
        trial.suffer({});
        trial.cancelAfter = trial.lateAt = -1;
        EXPECT_THAT(trial.write(wanted), IsDoneWith("Slot 2"));
        EXPECT_TRUE(trial.holds(0, wanted[0]) && trial.holds(1, wanted[1]));
    });
    EXPECT_EQ(seen.size(), 3U);
}

INSTANTIATE_TEST_SUITE_P(Units, PresetSession, testing::Values(TargetId::Electra, TargetId::Bcr2000),
                         [](const auto& unit) {
                             return presets::plainFileName(modelName(unit.param)).toStdString();
                         });

TEST(PresetUnits, AnotherModelIsNamedAndLeftAlone)
{
    for (const auto& [there, meant] : {std::pair(TargetId::Bcf2000, TargetId::Bcr2000),
                                       std::pair(TargetId::ElectraMini, TargetId::Electra)}) {
        PresetBench bench(there);
        bench.target = presetTarget(meant);
        EXPECT_THAT(bench.write({bench.preset("New")}),
                    HasFailedWith("is the " + modelName(there) + ", not"));
        EXPECT_EQ(bench.unit->received(), 1);
        EXPECT_EQ(must(bench.target->identify(bench.route)).model, there);
    }
}

TEST(PresetUnits, ABcrGetsAChangeThatItCannotReadBack)
{
    PresetBench bench(TargetId::Bcr2000);
    const Preset summed = bench.preset("Same", 1);
    const Preset negated = bench.preset("Same", 2);
    bench.write({summed});
    EXPECT_THAT(bench.write({negated}, BackupNeed::Whole), IsDoneWith("now holds"));
    EXPECT_TRUE(bench.holds(0, negated));
    EXPECT_EQ(must(readFile(bench.archive().backups().at(0).path)), summed.content);
}

TEST(PresetUnits, SomeoneElsesBcrPresetMayHaveAnIncompleteBackup)
{
    PresetBench bench(TargetId::Bcr2000);
    bench.unit->model().store({0}, bench.preset("Theirs"));
    const Outcome asked = bench.write({bench.preset("New")}, BackupNeed::Whole);
    EXPECT_THAT(asked, HasFailedWith("may be incomplete"));
    EXPECT_EQ(asked.obstacle, Outcome::Obstacle::DoubtfulBackup);

    QStringList said;
    const auto warn = [&](const QString& warning) {
        said << warning;
        EXPECT_TRUE(bench.holds(0, bench.preset("Theirs")));
    };
    const Upload upload{
        std::make_shared<Device>(rolandKnob("New")), {0}, SendScope::Changes, {BackupNeed::Any, warn}};
    EXPECT_THAT(runToItsEnd(uploadJob({bench.target, bench.route}, upload)), IsDoneWith("now holds"));
    EXPECT_THAT(said, testing::ElementsAre(HasText("may be incomplete")));
}

} // namespace
} // namespace midihorst::test

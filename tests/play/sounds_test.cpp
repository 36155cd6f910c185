#include "play/sounds/history.h"
#include "play/sounds/patches.h"
#include "tests/play/sounds_fixture.h"

namespace midihorst::test {
namespace {

using Recalling = WithSounds;

const char* const voiceRequest =
    "><dump match='F0 7D 0n' send-header='F0 7D 0n' codec='3' length='4' checksum='2'/>";

TEST_F(Recalling, ASoundHasTheKnownValuesAndNoTriggers)
{
    load(module(cc("Cutoff", 74) + "<parameter type='program'/>" + cc("Step", 3, "mode='rel1'") +
                "<parameter type='note' number='60'/>" +
                cc("Panic", 123, "control='switch' action='toggle'") + cc("Pedal", 64, "control='switch'") +
                cc("Untouched", 9)));
    for (int index = 0; index < 6; ++index) {
        player.turn(first.with(index), 5, now);
        player.press(first.with(index), now);
    }
    EXPECT_EQ(saved().values, (std::vector<SoundValue>{{"Main", "Cutoff", "cc 74", 1, 5, 5},
                                                       {"Main", "Pedal", "cc 64", 1, 0, 0}}));
}

TEST_F(Recalling, SendsWhatDiffersOrIsNotKnownToBeTheSame)
{
    const QString modules = module(cc("A", 1) + cc("B", 2) + cc("C", 3));
    load(modules);
    set(first, 0);
    set(second, 20);
    const Sound sound = saved();
    EXPECT_EQ(recall(sound), "");
    set(second, 21);
    set(third, 30);
    EXPECT_EQ(recall(sound), "B0 02 14");
    hear("C0 05");
    EXPECT_EQ(recall(sound), "B0 01 00, B0 02 14") << "after a program change";
    load(modules, "gap='50'>");
    player.recall(map->match(sound).snapshot, now);
    EXPECT_EQ(countOf(player.takeOutput()), 1);
    EXPECT_GE(player.deadline().value() - now, std::chrono::milliseconds(50));
    EXPECT_EQ(sent(), "B0 02 14");
}

TEST_F(Recalling, FindsParametersAfterTheTemplateHasChanged)
{
    load(module(cc("Cutoff", 74) + cc("Pan", 10)) + module(cc("Cutoff", 74, "channel='2'"), "Two"));
    set(first, 90);
    set(second, 3);
    set({0, 1, 0}, 91);
    const Sound sound = saved();
    const QString two = module(cc("Cutoff", 74, "channel='2'"), "Two");
    struct Case {
        QString modules;
        const char* sent;
        const char* remark;
    };
    for (const auto& [modules, expected, remark] : std::initializer_list<Case>{
             {two + module(cc("New", 5) + cc("Pan", 10)) + module(cc("Cutoff", 74), "Filter"),
              "B1 4A 5B, B0 0A 03, B0 4A 5A", ""},
             {module(cc("Pan", 74) + cc("Cutoff", 10)) + two, "B0 4A 5A, B0 0A 03, B1 4A 5B", ""},
             {module(cc("Cutoff", 74, "channel='2'") + cc("Place", 10, "channel='2'")) +
                  module(cc("Cutoff", 74, "channel='3'"), "Two"),
              "B1 4A 5A, B1 0A 03, B2 4A 5B", ""},
             {module(cc("Cutoff", 74) + cc("Pan", 10, "min='-64' max='63'")) + two,
              "B0 4A 5A, B0 0A 03, B1 4A 5B", ""},
             {module(cc("Cutoff", 74, "max='50'") + cc("Pan", 10)) + two, "B0 4A 32, B0 0A 03, B1 4A 5B",
              "no longer fits: Main > Cutoff."},
             {module(cc("Cutoff", 75) + cc("Pan", 10)) + two, "B0 4B 5A, B0 0A 03, B1 4A 5B",
              "another message: Main > Cutoff."},
             {module(cc("Other", 11)) + two, "B1 4A 5B", "no longer has them: Main > Cutoff, Main > Pan."}}) {
        SCOPED_TRACE(modules.toStdString());
        load(modules);
        EXPECT_EQ(recall(sound), expected);
        EXPECT_THAT(remarks, HasText(remark));
        EXPECT_EQ(remarks.isEmpty(), *remark == 0);
    }
}

TEST_F(Recalling, TheFrozenSampleRecallsOnAnotherChannelAndDeviceId)
{
    load(module("<parameter type='nrpn' channel='3' number='1' bits='14' min='-100' max='100' sign='twos'/>"
                "<parameter type='sysex' channel='3' message='F0 7D 1n 11 vv F7' field='3-4' max='3'/>"
                "<parameter type='editbuffer' buffer-at='2'/>" +
                cc("", 74, "channel='3' buffer-at='1'")) +
             module("<dump kind='message' message='F0 7D 4F 01 F7'/><parameter type='sysex' message='F0 7D "
                    "dd 5D vv F7'/>"),
         "device-id='9'><dump channel='3' match='F0 7D 0n' send-header='F0 7D 0n' codec='3' length='4' "
         "checksum='2'/>");
    EXPECT_EQ(recall(must(loadMhs(sourcePath("tests/data/sound-1/every-attribute.mhs"))).sound),
              "F0 7D 02 5A 05 01 02 1E F7, B2 63 00, B2 62 01, B2 06 7F, B2 26 7F, F0 7D 12 11 10 F7, "
              "F0 7D 4F 01 F7, F0 7D 09 5D 03 F7");
    EXPECT_EQ(remarks, "");
}

TEST_F(Recalling, TheWholeBufferGoesWhereItIsShorterOrTheOnlyWay)
{
    const auto edit = [](int at) {
        return QString("<parameter type='sysex' message='F0 7D 10 0%1 vv F7' buffer-at='%1'/>").arg(at);
    };
    const QString modules =
        module(edit(1) + edit(2) + "<parameter name='Drive' type='editbuffer' buffer-at='3'/>");
    const char* const dump = "F0 7D 00 01 02 03 04 76 F7";
    load(modules, voiceRequest);
    hear(dump);
    Sound sound = saved();
    for (const auto& [state, expected] : {std::pair(dump, ""),
                                          {"F0 7D 00 00 02 03 04 77 F7", "F0 7D 10 01 01 F7"},
                                          {"F0 7D 00 00 00 03 04 79 F7", dump},
                                          {"F0 7D 00 01 02 00 04 79 F7", dump},
                                          {"F0 7D 00 01 02 03 00 7A F7", dump}}) {
        hear(state);
        EXPECT_EQ(recall(sound), expected) << state;
    }
    load(modules, voiceRequest);
    sound.values[0].sent = 9;
    EXPECT_EQ(recall(sound), "F0 7D 00 09 02 03 04 6E F7") << "a value outranks the buffer";

    load(modules, voiceRequest);
    sound.dumps[0].bytes[4] = 0;
    EXPECT_EQ(recall(sound), "F0 7D 10 01 09 F7, F0 7D 10 02 02 F7");
    EXPECT_THAT(remarks, testing::AllOf(HasText("damaged"), HasText("read first: Main > Drive")));
}

TEST_F(Recalling, WithoutASendHeaderItSaysWhatStaysDifferent)
{
    load(module(cc("A", 1, "buffer-at='1'")), "><dump match='F0 7D' codec='3' length='2'/>");
    hear("F0 7D 01 02 F7");
    const Sound sound = saved();
    hear("F0 7D 03 04 F7");
    EXPECT_EQ(recall(sound), "B0 01 01");
    EXPECT_THAT(remarks, HasText("no send header"));
}

TEST_F(Recalling, AWordGoesOnceAndSharedOutValuesEachOnTheirOwn)
{
    const QString word = "<parameter type='sysex' message='F0 7D 11 vv F7' ";
    const QString modules =
        module(word + "field='3-4' max='3'/>" + word + "field='0' max='1'/>" + cc("Low", 5, "max='63'") +
               cc("High", 5, "max='63' zero='64'") + cc("Again", 5, "max='63'"));
    load(modules);
    for (int index = 0; index < 4; ++index)
        set(first.with(index), 1);
    const Sound sound = saved();
    load(modules, "gap='20'>");
    EXPECT_EQ(recall(sound), "F0 7D 11 09 F7, B0 05 41, B0 05 01");
}

TEST_F(Recalling, SelectsEachPartOnce)
{
    const auto part = [](int number) {
        return module(QString("<dump kind='message' message='F0 7D 4F 0%1 F7'/>").arg(number) + cc("A", 1) +
                      cc("B", 2));
    };
    load(part(0) + part(1));
    for (const Place place : {first, second, Place{0, 1, 0}})
        set(place, place.module + 1);
    const Sound sound = saved();
    load(part(1) + part(0));
    EXPECT_EQ(recall(sound), "F0 7D 4F 01 F7, B0 01 02, F0 7D 4F 00 F7, B0 01 01, B0 02 01");
}

using Varying = WithSounds;

TEST_F(Varying, MorphingBlendsKnobsAndFlipsListsAndSwitches)
{
    load(module(cc("Knob", 1) +
                "<parameter type='cc' number='2' "
                "max='2'><label>Saw</label><label>Tri</label><label>Sine</label></parameter>" +
                cc("Switch", 3, "control='switch' action='toggle'") + cc("Half known", 4, "start='100'")));
    const Snapshot from{{{first, 20}, {second, 0}, {third, 0}}};
    const Snapshot to{{{first, 120}, {second, 2}, {third, 1}, {first.with(3), 0}}};
    EXPECT_EQ(morphed(player.device(), from, to, 40).positions,
              (PlacePositions{{first, 60}, {second, 0}, {third, 0}, {first.with(3), 60}}));
    EXPECT_EQ(morphed(player.device(), from, to, 50).positions,
              (PlacePositions{{first, 70}, {second, 2}, {third, 1}, {first.with(3), 50}}));
    EXPECT_EQ(morphed(player.device(), from, to, 100).positions, to.positions);
}

TEST_F(Varying, RandomisingKeepsToItsAmountAndItsLocks)
{
    load(module(cc("Free", 1) + cc("Twin of the locked", 2) + cc("Locked", 2) +
                "<parameter type='pitchbend'/>" + cc("Pedal", 64, "control='switch' action='toggle'")));
    std::mt19937 rng(1);
    std::set<int> seen;
    for (int count = 0; count < 40; ++count) {
        EXPECT_TRUE(randomised(*map, {}, 0, {}, rng).isEmpty());
        for (const auto& [place, position] : randomised(*map, {{first, 60}}, 10, {third}, rng).positions) {
            EXPECT_EQ(place, first);
            seen.insert(position);
        }
    }
    EXPECT_THAT(seen, testing::Each(testing::AllOf(testing::Ge(54), testing::Le(67))));
    EXPECT_GT(countOf(seen), 8);
}

TEST_F(Varying, RandomisingLeavesWhatIsNoPartOfThePatch)
{
    const auto moved = [this](const QString& parameters) {
        load(module(parameters), voiceRequest);
        std::mt19937 rng(1);
        std::set<Place> places;
        for (int count = 0; count < 10; ++count) {
            for (const auto& [place, position] : randomised(*map, {}, fullAmount, {}, rng).positions)
                places.insert(place);
        }
        return places;
    };
    const QString two = cc("A", 1, "buffer-at='1'") + cc("Operators on", 2);
    EXPECT_EQ(moved(two + cc("C", 3, "buffer-at='2'")), (std::set{first, third}));
    EXPECT_EQ(moved(two + cc("C", 3)), (std::set{first, second, third})) << "the dump is hardly described";
    EXPECT_EQ(moved(cc("R1", 1, "envelope='rate1'") + cc("L1", 2, "envelope='level1'") +
                    cc("R2", 3, "envelope='rate2'") + cc("L2", 4, "envelope='level2'")),
              (std::set{first, second, third}))
        << "the level after the release stays";
}

TEST_F(Varying, UndoTakesBackAStepButNotWhatTheSynthHasTold)
{
    load(module(cc("A", 1, "start='7'") + cc("B", 2) + cc("C", 3)));
    SoundHistory history(map);
    hear("B0 02 10");
    history.commit(player);
    EXPECT_FALSE(history.state().canUndo);
    set(first, 20);
    set(first, 21);
    history.commit(player, {first});
    set(third, 1);
    history.overlook(player, {third});
    history.recall(player, startValues(player.device()), now);
    EXPECT_EQ(sent(), "B0 01 07, B0 02 00, B0 03 00");
    EXPECT_TRUE(history.undo(player, now).isEmpty());
    EXPECT_EQ(sent(), "B0 01 15, B0 02 10, B0 03 01");
    EXPECT_THAT(history.undo(player, now).join(' '), HasText("start value"));
    EXPECT_EQ(sent(), "B0 01 07");
    EXPECT_FALSE(history.state().canUndo);

    const Device moved = soundDevice(module(cc("C", 3) + cc("Renamed", 1)));
    player.setDevice(moved, now);
    history.setMap(std::make_shared<SoundMap>(moved), player);
    history.redo(player, now);
    EXPECT_EQ(sent(), "B0 01 15");
    set(first, 9);
    history.commit(player, {first});
    EXPECT_FALSE(history.state().canRedo);
}

TEST_F(Varying, UndoBringsBackThePatchThatADumpReplaced)
{
    load(module(cc("A", 1, "buffer-at='1'")), voiceRequest);
    SoundHistory history(map);
    for (const char* dump : {"F0 7D 00 01 02 03 04 76 F7", "F0 7D 00 01 02 03 00 7A F7"}) {
        hear(dump);
        history.commit(player);
    }
    history.undo(player, now);
    EXPECT_EQ(sent(), "F0 7D 00 01 02 03 04 76 F7");
}

TEST_F(Varying, AAndBEachKeepTheirEdits)
{
    load(module(cc("A", 1) + cc("B", 2)));
    SoundHistory history(map);
    const auto mix = [&](int amount) {
        history.commit(player);
        history.mix(player, amount, now);
        return sent();
    };
    set(first, 10);
    EXPECT_EQ(mix(100), "");
    set(first, 30);
    EXPECT_EQ(mix(0), "B0 01 0A");
    EXPECT_EQ(mix(50), "B0 01 14");
    EXPECT_EQ(mix(100), "B0 01 1E");
    history.undo(player, now);
    EXPECT_EQ(sent(), "B0 01 14");
    EXPECT_EQ(history.state().mix, 50);
}

using PatchFiles = WithSounds;

TEST_F(PatchFiles, OpensSinglePatchesOfAnyChannelAndSavesThemWithTheirChecksum)
{
    load(module(cc("A", 1, "buffer-at='1'")),
         "><dump match='F0 7D 0n ?? ' codec='3' length='2' checksum='2'/>");
    const Patches found =
        must(patchesIn(*map, {hex("F0 7D 05 33 01 02 7D F7"), hex("F0 7D 00 00 03 04 00 F7"),
                              hex("F0 7E 00 F7"), hex("F0 7D 00 00 03 04 79 F7")}));
    ASSERT_EQ(countOf(found.patches), 2);
    EXPECT_EQ(countOf(found.remarks), 2);
    EXPECT_EQ(recall(found.patches[1].sound), "B0 01 03");
    Snapshot snapshot = map->match(found.patches[0].sound).snapshot;
    snapshot.positions[first] = 16;
    EXPECT_EQ(toHex(must(syxOf(*map, snapshot))), "F0 7D 00 33 10 02 6E F7");
    EXPECT_FALSE(syxOf(*map, player.snapshot())) << "nothing was read";
}

TEST_F(PatchFiles, SaysWhatElseAFileIs)
{
    load(module(cc("A", 1)), voiceRequest);
    Bytes bank = hex("F0 7D 20");
    bank.resize(200);
    bank.push_back(sysExEnd);
    for (const auto& [message, words] : {std::pair(bank, "a bank"),
                                         {hex("F0 7D 20 01 F7"), "same maker"},
                                         {hex("F0 43 00 01 F7"), "another maker"},
                                         {hex("F0 7D 00 01 F7"), "wrong length"},
                                         {hex("B0 01 02"), "no SysEx"}}) {
        const auto found = patchesIn(*map, {message});
        ASSERT_FALSE(found);
        EXPECT_THAT(found.error().cause, HasText(words));
    }
}

TEST(Dx7Patch, IsNamedByItsLetters)
{
    const SoundMap map(must(loadMhp(sourcePath("templates/yamaha-dx7.mhp"))).collection.devices.at(0));
    // The name is the last ten of the voice's 155 bytes.
    Bytes data(145);
    append(data, asBytes("E.PIANO 1 "));
    Bytes dump = hex("F0 43 04 00 01 1B");
    append(dump, data);
    dump.insert(dump.end(), {checksumOf(Checksum::NegatedSum, data), sysExEnd});
    EXPECT_EQ(must(patchesIn(map, {dump})).patches.at(0).name, "E.PIANO 1");
}

} // namespace
} // namespace midihorst::test

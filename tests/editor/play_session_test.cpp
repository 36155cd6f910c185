#include "app/editor/mapping/mapping_pane.h"
#include "app/editor/playing/play_session.h"
#include "app/editor/playing/ports_bar.h"
#include "base/files.h"
#include "tests/editor/synth_port_test.h"

#include <QSignalSpy>

namespace midihorst::editor {
namespace {

class PlaySessionTest : public SynthPortTest {
protected:
    static constexpr Place cutoff{0, 0, 0};
    static constexpr Place depth{0, 0, 1};

    PlaySessionTest()
    {
        Collection collection;
        Device& device = collection.devices.emplace_back();
        device.entry.name1 = "Small";
        device.parameter(cutoff) = {.name = "Cutoff", .message = ControlChange{74}};
        device.parameter(depth) = {.name = "Depth", .message = ControlChange{1}, .start = 20};
        document().reset(std::move(collection));
        session.open(0);
        eventually([&] { return ports->openPorts() == 2; });
    }

    bool settles()
    {
        return eventually([&] { return session.isSettled(); });
    }

    PlaySession session{document(), *environment};
};

TEST_F(PlaySessionTest, SendsNothingButMovesAndEchoesNothing)
{
    EXPECT_EQ(session.position(depth), 20);
    EXPECT_FALSE(session.isKnown(depth));
    ports->inject("Synth", test::hex("B0 4A 30"));
    EXPECT_TRUE(eventually([&] { return session.position(cutoff) == 0x30 && session.isKnown(cutoff); }));
    session.moveTo(depth, 20);
    session.sendNotes({test::hex("90 3C 64")});
    session.close();
    expectNext("B0 01 14, 90 3C 64, 80 3C 00");
    EXPECT_TRUE(eventually([&] { return ports->openPorts() == 0; }));
}

TEST_F(PlaySessionTest, NoNoteHangsOnTheOldPortAndNoValueIsLostInTheGap)
{
    document().edit("Gap", 0, [](Device& device) { device.gap = 30; });
    session.sendNotes({test::hex("90 3C 64")});
    change([](Settings& settings) { settings.play.synthOutput = "Other"; });
    expectNext("90 3C 64, 80 3C 00");
    session.moveTo(cutoff, 1);
    session.moveTo(depth, 2);
    session.close();
    expectNext("B0 4A 01, B0 01 02", "Other");
}

TEST_F(PlaySessionTest, AFloodIsAFewSignalsAndADragIsNeverPulledBack)
{
    QSignalSpy changes(&session, &PlaySession::valuesChanged);
    for (int count = 0; count <= 3000; ++count)
        ports->inject("Synth", midi::controlChange(1, 74, count % 100));
    session.moveTo(cutoff, 120);
    EXPECT_EQ(session.position(cutoff), 120);
    EXPECT_TRUE(settles());
    EXPECT_EQ(session.position(cutoff), 120);
    EXPECT_EQ(changes.count(), 1);
}

TEST_F(PlaySessionTest, FollowsTheDocumentAndKeepsItsKey)
{
    PortsBar bar(session);
    bar.show();
    type("Channel", "3", &bar);
    session.moveTo(cutoff, 5);
    expectNext("B2 4A 05");

    const QString key = session.templateKey();
    document().insertDevices("Insert", 0, {Device()});
    document().edit("Rename", 1, [](Device& device) { device.entry.name1 = "Large"; });
    EXPECT_EQ(session.device().entry.name(), "Large");
    session.open(0);
    EXPECT_NE(session.templateKey(), key);
    session.open(1);
    EXPECT_EQ(session.templateKey(), key);
    document().removeDevices("Delete", {1});
    EXPECT_FALSE(session.isOpen());
}

TEST_F(PlaySessionTest, AKnobIsLearntFollowsAMoveAndIsKept)
{
    MappingPane pane(session);
    pane.show();
    change([](Settings& settings) { settings.play.knobs = "Other"; });
    session.setFocus(depth);
    session.setLocked(depth, true);
    click("Learn a knob", &pane);
    EXPECT_THAT(shownText(&pane), test::HasText("Turn the knob for \"Depth\""));
    ASSERT_TRUE(settles());
    for (const int value : {40, 41, 42, 43, 44, 43})
        ports->inject("Other", midi::controlChange(5, 21, value));
    ASSERT_TRUE(eventually([&] { return session.mapping().assignments.size() == 1; }));

    constexpr Place moved{1, 2, 3};
    document().edit("Move", 0,
                    [&](Device& device) { std::swap(device.parameter(depth), device.parameter(moved)); });
    EXPECT_EQ(session.lockedPlaces(), std::set{moved});
    session.close();
    session.open(0);
    session.moveTo(moved, 100);
    ASSERT_TRUE(settles());
    ports->inject("Other", test::hex("B4 15 10"));
    EXPECT_TRUE(eventually([&] { return session.knobPosition(moved) == 0x10; }));
    ports->inject("Other", test::hex("B4 15 65"));
    expectNext("B0 01 64, B0 01 65");

    session.close();
    const QString path = dataPath("knobs") + '/' + session.templateKey() + ".json";
    test::must(writeFile(path, "{"));
    session.open(0);
    EXPECT_THAT(shownText(&pane), test::HasText(path));
    session.close();
    EXPECT_EQ(test::must(readFile(path)), "{");
    QFile::remove(path);
}

} // namespace
} // namespace midihorst::editor

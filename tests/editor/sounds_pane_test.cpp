#include "app/editor/sounds/sound_keeper.h"
#include "app/editor/sounds/sounds_pane.h"
#include "model/channel_change.h"
#include "tests/editor/synth_port_test.h"
#include "xml/mhs.h"

#include <QDir>
#include <QListWidget>
#include <QMimeData>
#include <QSlider>

namespace midihorst::editor {
namespace {

class SoundsPaneTest : public SynthPortTest {
protected:
    static constexpr Place cutoff{0, 0, 0};
    static constexpr Place depth{0, 0, 1};

    SoundsPaneTest()
    {
        Collection collection;
        Device& device = collection.devices.emplace_back();
        device.entry.name1 = "Sounding";
        device.parameter(cutoff) = {.name = "Cutoff", .message = ControlChange{74}};
        device.parameter(depth) = {.name = "Depth", .message = ControlChange{1}, .start = 20};
        document().reset(std::move(collection));
        session.open(0);
        QDir(keeper.shelf().folder()).removeRecursively();
        pane = std::make_unique<SoundsPane>(session, nullptr);
        pane->show();
        eventually([&] { return ports->openPorts() == 2; });
    }
    ~SoundsPaneTest() override
    {
        session.close();
        QThreadPool::globalInstance()->waitForDone();
    }

    void drag(Place place, std::initializer_list<int> positions)
    {
        session.beginGesture(place);
        for (const int position : positions)
            session.moveTo(place, position);
        session.endGesture();
    }
    QListWidget& list() { return *pane->findChild<QListWidget*>(); }
    void clickRow(int row)
    {
        QTest::mouseClick(list().viewport(), Qt::LeftButton, {},
                          list().visualItemRect(list().item(row)).center());
    }

    PlaySession session{document(), *environment};
    SoundKeeper& keeper = SoundKeeper::of(session);
    std::unique_ptr<SoundsPane> pane;
};

TEST_F(SoundsPaneTest, SavesRecallsAndUndoesAGestureAsOneStep)
{
    drag(cutoff, {5});
    click("Save", pane.get());
    ASSERT_TRUE(eventually([&] { return list().count() == 1; }));
    QWidget* editor = list().indexWidget(list().currentIndex());
    ASSERT_TRUE(editor);
    QTest::keyClicks(editor, "Bell");
    QTest::keyClick(editor, Qt::Key_Return);
    EXPECT_TRUE(eventually([&] { return keeper.shelf().sounds().at(0).name == "Bell"; }));

    drag(cutoff, {6, 7});
    clickRow(0);
    expectNext("B0 4A 05, B0 4A 06, B0 4A 07, B0 4A 05");
    EXPECT_TRUE(eventually([&] { return keeper.state().canUndo; }));
    click("Undo", pane.get());
    click("Undo", pane.get());
    expectNext("B0 4A 07, B0 4A 05");
    EXPECT_TRUE(eventually([&] { return keeper.state().canRedo; }));
    click("Redo", pane.get());
    expectNext("B0 4A 07");
}

TEST_F(SoundsPaneTest, ComparesMorphsAndRandomisesAroundALock)
{
    drag(cutoff, {10});
    click("B", pane.get());
    drag(cutoff, {110});
    click("A", pane.get());
    expectNext("B0 4A 0A, B0 4A 6E, B0 4A 0A");
    pane->findChild<QSlider*>()->setValue(25);
    expectNext("B0 4A 23");

    QMenu menu;
    pane->extendMenu(menu, cutoff);
    menu.actions().at(0)->trigger();
    type("How far to randomise", "100", pane.get());
    // One draw in 128 leaves a value where it is.
    for (int count = 0; count < 6; ++count)
        click("Randomise", pane.get());
    EXPECT_TRUE(eventually([&] { return session.isSettled() && session.isKnown(depth); }));
    EXPECT_EQ(session.position(cutoff), 35);
}

TEST_F(SoundsPaneTest, TheSoundIsKeptWhilePlayingAndOfferedButNotSentNextTime)
{
    drag(cutoff, {5});
    ASSERT_TRUE(eventually([&] { return !keeper.shelf().played().empty(); })) << "as a crash would leave it";
    EXPECT_EQ(test::must(loadMhs(keeper.shelf().played().at(0).path)).sound.values.at(0).sent, 5);
    drag(cutoff, {6});
    session.close();
    session.open(0);
    EXPECT_TRUE(eventually([&] { return session.isSettled() && ports->openPorts() == 2; }));
    ASSERT_EQ(list().count(), 1);
    EXPECT_EQ(spelled(ports->sent("Synth")), "B0 4A 05, B0 4A 06");
    clickRow(0);
    expectNext("B0 4A 05, B0 4A 06, B0 4A 06");
}

TEST_F(SoundsPaneTest, AnotherChannelDoesNotLoseTheSound)
{
    drag(cutoff, {5});
    drag(depth, {6});
    ASSERT_TRUE(eventually([&] { return !keeper.shelf().played().empty(); }));
    document().edit("Channel", 0, [](Device& device) { moveToChannel(device, 2); });
    ASSERT_TRUE(eventually([&] { return list().count() == 1; }));
    drag(cutoff, {7});
    clickRow(0);
    expectNext("B0 4A 05, B0 01 06, B1 4A 07, B1 4A 05, B1 01 06");
}

TEST_F(SoundsPaneTest, ADroppedSoundJoinsTheListAndIsNotSent)
{
    test::must(saveMhs({"Sounding", {{"", "Cutoff", "cc 74", 1, 9, 9}}}, scratchPath("Glass.mhs")));
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(scratchPath("Glass.mhs"))});
    QDragEnterEvent enter({}, Qt::CopyAction, &data, {}, {});
    QDropEvent drop({}, Qt::CopyAction, &data, {}, {});
    QCoreApplication::sendEvent(pane.get(), &enter);
    QCoreApplication::sendEvent(pane.get(), &drop);
    ASSERT_TRUE(eventually([&] { return list().count() == 1; }));
    EXPECT_EQ(list().item(0)->text(), "Glass");
    EXPECT_TRUE(ports->sent("Synth").empty());
}

} // namespace
} // namespace midihorst::editor

#include "app/editor/keys/keys_bar.h"
#include "app/editor/keys/piano.h"
#include "app/editor/playing/play_session.h"
#include "tests/editor/synth_port_test.h"

#include <QApplication>
#include <QLineEdit>
#include <QListView>
#include <QTreeView>
#include <QVBoxLayout>

namespace midihorst::editor {
namespace {

class Keys : public SynthPortTest {
protected:
    Keys()
    {
        session.open(0);
        auto* column = new QVBoxLayout(&frame);
        column->addWidget(search);
        column->addWidget(bar);
        frame.resize(1200, 120);
        frame.show();
        frame.activateWindow();
        EXPECT_TRUE(QTest::qWaitForWindowActive(&frame));
        piano = static_cast<Piano*>(field("Piano keys", &frame));
        piano->setFocus();
    }

    /// `depth` runs from 0 at the key's top to 1.
    QPoint on(int note, double depth)
    {
        const QRectF area = piano->areaOf(note);
        return QPointF(area.center().x(), area.top() + depth * area.height()).toPoint();
    }

    PlaySession session{document(), *environment};
    QWidget frame;
    QLineEdit* search = new QLineEdit;
    KeysBar* bar = new KeysBar(session);
    Piano* piano = nullptr;
};

TEST_F(Keys, TheMousePlaysLouderFurtherDownAndSlides)
{
    QTest::mousePress(piano, Qt::LeftButton, {}, on(60, 0.95));
    QTest::mouseMove(piano, on(61, 0.95));
    QTest::mouseRelease(piano, Qt::LeftButton, {}, {-50, -50});
    expectNext("90 3C 7F, 90 3D 7F, 80 3C 40, 80 3D 40");
    QTest::mouseClick(piano, Qt::LeftButton, {}, on(61, 0.03));
    ASSERT_TRUE(eventually([&] { return ports->sent("Synth").size() == 6; }));
    EXPECT_LT(ports->sent("Synth")[4][2], 30);
}

TEST_F(Keys, TheComputersKeysPlayByTheirPlace)
{
    // On a German keyboard, with X11's codes: Z lies above H, and Y is the first of the lowest row.
    for (const auto& [key, code] : {std::pair(Qt::Key_Z, 29U), {Qt::Key_Y, 52U}, {Qt::Key_Odiaeresis, 47U}}) {
        for (const auto type : {QEvent::KeyPress, QEvent::KeyRelease}) {
            QKeyEvent event(type, key, {}, code, 0, 0);
            QApplication::sendEvent(piano, &event);
        }
    }
    expectNext("90 38 64, 80 38 40, 90 34 64, 80 34 40");
}

TEST_F(Keys, AHeldKeyIsOneNoteEvenIfItsRepeatsAreNotMarked)
{
    for (bool press = false; const quint64 time : {1000U, 1600U, 1600U, 1640U, 1640U, 1650U, 1660U, 1700U}) {
        press = !press;
        QKeyEvent event(press ? QEvent::KeyPress : QEvent::KeyRelease, Qt::Key_A, {});
        event.setTimestamp(time);
        QApplication::sendEvent(piano, &event);
    }
    QTest::keyClick(piano, Qt::Key_S);
    expectNext("90 30 64, 80 30 40, 90 30 64, 80 30 40, 90 32 64, 80 32 40");
}

TEST_F(Keys, TypingPlaysNothingAndNoNoteSticks)
{
    QTest::keyPress(piano, Qt::Key_A);
    click("Octave up", &frame);
    search->setFocus();
    QTest::keyClicks(search, "sd");
    QTest::keyRelease(search, Qt::Key_A);
    EXPECT_EQ(search->text(), "sd");
    piano->setFocus();
    QTest::keyClick(piano, Qt::Key_S, Qt::ControlModifier);
    QTest::keyPress(piano, Qt::Key_A);
    window->activateWindow();
    expectNext("90 30 64, 80 30 40, 90 3C 64, 80 3C 40");
}

TEST_F(Keys, HoldKeepsAChordUntilItsNotesArePlayedAgain)
{
    click("Hold notes", &frame);
    QTest::keyClicks(piano, "adga");
    expectNext("90 30 64, 90 34 64, 90 37 64, 80 30 40");
    click("Hold notes", &frame);
    expectNext("80 34 40, 80 37 40");
    click("Hold notes", &frame);
    QTest::keyClicks(piano, "a");
    delete bar;
    expectNext("90 30 64, 80 30 40");
}

TEST_F(Keys, NotesGoToTheChannelInFocus)
{
    document().edit({}, 0, [](Device& device) {
        device.parameter({0, 1, 0}) = {.message = ControlChange{7}, .channel = 10};
    });
    ASSERT_TRUE(eventually([&] { return session.device().parameter({0, 1, 0}).channel == 10; }));
    session.setFocus({0, 1});
    QTest::keyPress(piano, Qt::Key_A);
    session.setFocus({});
    QTest::keyRelease(piano, Qt::Key_A);
    expectNext("99 30 64, 89 30 40");
}

TEST_F(Keys, AllNotesOffStopsThePhrase)
{
    click("Phrase", &frame);
    const auto sentOne = [&](const midi::Message& message) {
        return eventually([&] { return std::ranges::count(ports->sent("Synth"), message) > 0; });
    };
    EXPECT_TRUE(sentOne({0x90, 36, 110}));
    click("All notes off", &frame);
    EXPECT_TRUE(sentOne({0xBF, 123, 0}));
    for (const QToolButton* button : frame.findChildren<QToolButton*>())
        EXPECT_FALSE(button->isChecked());
}

TEST_F(WindowTest, FromTheFirstStartFourClicksPlayASynth)
{
    ports->plug("Interface");
    document().reset({});
    int clicks = 0;
    const auto clickRow = [&](const QString& list, const QString& text, QWidget* dialog) {
        auto* view = static_cast<QAbstractItemView*>(field(list, dialog));
        QModelIndexList rows;
        ASSERT_TRUE(eventually([&] {
            rows =
                view->model()->match(view->model()->index(0, 0), Qt::DisplayRole, text, 1, Qt::MatchContains);
            return !rows.isEmpty();
        }));
        ASSERT_TRUE(view->viewport()->rect().contains(view->visualRect(rows[0]).center()));
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(rows[0]).center());
        ++clicks;
    };
    onDialog([&](QWidget* dialog) {
        clickRow("Templates", "DX7", dialog);
        clickRow("To the synth", "Interface", dialog);
        ASSERT_TRUE(eventually([&] { return findField("Devices", dialog); }));
        click("Start playing", dialog);
        ++clicks;
    });
    click("Play a synth");
    EXPECT_EQ(++clicks, 4);

    EXPECT_TRUE(std::ranges::any_of(QApplication::topLevelWidgets(), [](const QWidget* each) {
        return each->isVisible() && each->windowTitle() == "Play YAMAHA DX7";
    }));
    EXPECT_EQ(environment->settings().play.synthInput, "Interface");
    EXPECT_TRUE(document().assessment(0).problems.empty());
    EXPECT_FALSE(document().isModified());
    window->playSession().moveTo({0, 0, 0}, 31);
    const midi::Burst algorithm32{{0xF0, 0x43, 0x10, 0x01, 0x06, 0x1F, 0xF7}};
    EXPECT_TRUE(eventually([&] { return ports->sent("Interface") == algorithm32; }));
}

TEST_F(WindowTest, ABankIsNamedInItsPaneAndARenamedParameterLosesItsShortName)
{
    document().setCurrent(Node::at(0, {0}));
    type("Name", "Voice");
    EXPECT_EQ(titleOf(document().collection(), Node::at(0, {0})), "Voice");
    document().undoStack().undo();
    EXPECT_FALSE(document().isModified());
    EXPECT_EQ(document().device(0).banks[0].name, "");

    document().setCurrent(Node::at(0, {0, 0, 0}));
    type("Name", "Cutoff frequency");
    type("Short name", "Freq");
    EXPECT_EQ(parameter(0, {0, 0, 0}).shortName, "Freq");
    type("Name", "Resonance");
    EXPECT_EQ(parameter(0, {0, 0, 0}).shortName, "");
}

} // namespace
} // namespace midihorst::editor

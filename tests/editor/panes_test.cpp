// Working in the panes from the keyboard.

#include "app/editor/tree/device_tree.h"
#include "tests/editor/window_test.h"

#include <QApplication>
#include <QClipboard>
#include <QStatusBar>

namespace midihorst::editor {
namespace {

class Panes : public WindowTest {
protected:
    Panes() { clickNode(Node::at(0, {0, 0, 0})); }

    const Parameter& cutoff() { return parameter(0, {0, 0, 0}); }
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = Qt::ControlModifier)
    {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }
};

TEST_F(Panes, EnterGoesToTheNextLabelAndDeleteClearsOne)
{
    field("Labels")->setFocus();
    keys("Saw\nSquare\n\nNoise\n");
    EXPECT_EQ(cutoff().labels.join(','), "Saw,Square,,Noise");
    press(Qt::Key_Up, {});
    press(Qt::Key_Delete, {});
    EXPECT_EQ(cutoff().labels.join(','), "Saw,Square");
}

TEST_F(Panes, TheClipboardWorksOnLabelsAndLeavesTheParameters)
{
    Device expected = document().device(0);
    field("Labels")->setFocus();
    QGuiApplication::clipboard()->setText("Saw\tSquare\r\nNoise\r\n");
    press(Qt::Key_V);
    press(Qt::Key_X);
    EXPECT_EQ(QGuiApplication::clipboard()->text(), "Saw");
    expected.parameter({0, 0, 0}).labels = {"", "Square", "Noise"};
    EXPECT_TRUE(document().device(0) == expected);
    EXPECT_EQ(document().undoStack().count(), 2);

    QGuiApplication::clipboard()->setText(QString("x\n").repeated(129));
    press(Qt::Key_V);
    EXPECT_TRUE(document().device(0) == expected);
    EXPECT_THAT(window->statusBar()->currentMessage(), test::HasText("129 labels are too many"));
}

TEST_F(Panes, UndoInAFieldWalksTheDocumentsHistory)
{
    const Parameter before = cutoff();
    type("CC number", "99");
    type("Name", "Other");
    const Parameter after = cutoff();
    field("Name")->setFocus();
    press(Qt::Key_Z);
    field("CC number")->setFocus();
    press(Qt::Key_Z);
    EXPECT_TRUE(cutoff() == before);
    EXPECT_FALSE(document().isModified());
    press(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
    press(Qt::Key_Y);
    EXPECT_TRUE(cutoff() == after);
}

TEST_F(Panes, TheValueAndTheChecksumFindTheirPlaces)
{
    choose("Type", "SysEx");
    type("Message", "F0 41 10 42 12 40 01 30 00 00 F7");
    choose("Checksum", "Negated sum (Roland, Yamaha)");
    EXPECT_THAT(shownText(), test::HasText("Min: F0 41 10 42 12 40 01 30 00 0F F7"));
    EXPECT_THAT(shownText(), test::HasText("Max: F0 41 10 42 12 40 01 30 7F 10 F7"));
}

TEST_F(Panes, ExportsShortcutWorksInAField)
{
    field("Name")->setFocus();
    onDialog([this](QWidget* dialog) {
        EXPECT_EQ(dialog->windowTitle(), "Export");
        click("Cancel", dialog);
    });
    press(Qt::Key_E);
}

TEST_F(Panes, ANewDeviceShowsItsModules)
{
    document().reveal(Node::at(1), Field::Message, 0);
    trigger("New device");
    const DeviceTree& tree = window->workbench().tree();
    const Node module = Node::at(document().deviceCount() - 1, {0, 0});
    EXPECT_TRUE(tree.viewport()->rect().contains(tree.visualRect(tree.treeModel().indexOf(module))));
    click("Bank 1\nunused");
    EXPECT_TRUE(document().current() == module.parent());
}

} // namespace
} // namespace midihorst::editor

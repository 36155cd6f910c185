#include "app/editor/panes/label_model.h"
#include "app/editor/tree/device_tree.h"
#include "tests/editor/drag_point.h"
#include "tests/editor/window_test.h"
#include "xml/mhp.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QDropEvent>
#include <QLineEdit>
#include <QListView>
#include <QStatusBar>
#include <QTableView>

#include <random>

namespace midihorst::editor {
namespace {

using test::HasText;

class RearrangingTest : public WindowTest {
protected:
    static Node knob(int index, int device = 0) { return Node::at(device, Place::ofParameter(index)); }
    DeviceTree& tree() { return window->workbench().tree(); }
    QString status() { return window->statusBar()->currentMessage(); }
    const Device& original(int index) { return examples.devices.at(index); }

    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = Qt::ControlModifier)
    {
        QTest::keyClick(QApplication::focusWidget(), key, modifiers);
    }

    /// The names in the first module.
    QString names(int device = 0)
    {
        QStringList list;
        for (const Parameter& each : document().device(device).module({0, 0}).parameters)
            list << each.name;
        while (!list.empty() && list.back().isEmpty())
            list.removeLast();
        return list.join(',');
    }

    QString deviceNames()
    {
        QStringList list;
        for (const Device& device : document().collection().devices)
            list << device.entry.name1;
        return list.join(',');
    }

    /// Sends what the window system would send, and gives the action that was taken.
    static Qt::DropAction drop(const QMimeData* data, DeviceTree& view, Node target,
                               Qt::KeyboardModifiers keys)
    {
        const QModelIndex index = view.treeModel().indexOf(target);
        view.scrollTo(index);
        const QPoint at =
            target.isValid() ? view.visualRect(index).center() : QPoint(9, view.viewport()->height() - 2);
        const Qt::DropActions offered = keys ? Qt::CopyAction : Qt::DropActions(Qt::MoveAction);
        const auto send = [&](auto&& event) {
            QApplication::sendEvent(view.viewport(), &event);
            return event.isAccepted() ? event.dropAction() : Qt::IgnoreAction;
        };
        if (!data || !send(QDragEnterEvent(DragPoint(at), offered, data, Qt::LeftButton, keys)) ||
            !send(QDragMoveEvent(DragPoint(at), offered, data, Qt::LeftButton, keys)))
            return Qt::IgnoreAction;
        return send(QDropEvent(at, offered, data, Qt::LeftButton, keys));
    }

    void dragTo(Node target, Qt::KeyboardModifiers keys = {})
    {
        drop(tree().dragHandlers().dataToDrag().get(), tree(), target, keys);
    }

    void expectOneUndoStep()
    {
        EXPECT_NE(document().collection(), examples);
        document().undoStack().undo();
        EXPECT_EQ(document().collection(), examples);
    }

    const Collection examples = test::reportExamples();
};

TEST_F(RearrangingTest, PastingOverUsedPlacesSaysWhatWasReplaced)
{
    clickNode(knob(0));
    clickNode(knob(2), Qt::ControlModifier);
    press(Qt::Key_C);
    const MhpFile copied = test::must(parseMhp(QGuiApplication::clipboard()->text().toUtf8(), {}));
    EXPECT_EQ(copied.collection.devices.at(0).parameter({0, 0, 1}), original(0).parameter({0, 0, 2}));
    clickNode(knob(1, 1));
    press(Qt::Key_V);
    EXPECT_EQ(names(1), "Cutoff,Cutoff,Keyboard");
    EXPECT_THAT(status(), HasText("Replaced Cutoff EB with Cutoff, Keyboard"));
    EXPECT_EQ(document().selection(), (std::vector{knob(1, 1), knob(2, 1)}));
    expectOneUndoStep();
}

TEST_F(RearrangingTest, EveryLevelGoesToTheFirstFreePlaceOfAParent)
{
    const Node display = knob(0).parent();
    const std::vector<std::pair<Node, int>> firstParameters{
        {knob(0), 2}, {display, 8}, {display.parent(), 16}, {Node::at(0, {0}), 256}};
    for (const auto& [source, first] : firstParameters) {
        clickNode(source);
        press(Qt::Key_X);
        EXPECT_TRUE(isUnused(document().collection(), source));
        expectOneUndoStep();
        clickNode(Node::at(1));
        press(Qt::Key_V);
        EXPECT_EQ(parameter(1, Place::ofParameter(first)), original(0).parameter({0, 0, 0})) << first;
        expectOneUndoStep();
    }
}

TEST_F(RearrangingTest, WhatDoesNotFitIsRefused)
{
    clickNode(knob(0));
    clickNode(knob(8), Qt::ShiftModifier);
    press(Qt::Key_C);
    clickNode(knob(14));
    press(Qt::Key_V);
    EXPECT_THAT(status(), HasText("It takes 9 places, but there are only 2 from here to its end"));
    clickNode(knob(0).parent());
    press(Qt::Key_V);
    EXPECT_THAT(status(), HasText("It takes 9 places, but 5 are free"));
    clickNode(Node::at(1), Qt::ControlModifier);
    press(Qt::Key_X);
    EXPECT_THAT(status(), HasText("one kind"));
    for (const auto& [text, reason] : {std::pair{"<midihorst><device>", "Clipboard:1"},
                                       {"<midihorst type='export' version='1'/>", "no device"},
                                       {"Dear diary", "nothing that can be pasted"}}) {
        QGuiApplication::clipboard()->setText(text);
        press(Qt::Key_V);
        EXPECT_THAT(status(), HasText(reason));
    }
    EXPECT_EQ(document().undoStack().count(), 0);
}

TEST_F(RearrangingTest, PlainTextGivesDevicesOrRows)
{
    clickNode(knob(3));
    QGuiApplication::clipboard()->setText("name\tnumber\nAttack\t24\n");
    answerDialog("Paste");
    press(Qt::Key_V);
    // Without a window manager, the focus does not come back by itself.
    window->activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(window.get()));
    EXPECT_EQ(names(), "Cutoff,Resonance,Keyboard,Attack");
    expectOneUndoStep();
    QGuiApplication::clipboard()->setText("<?xml version='1.0' encoding='ISO-8859-1'?>"
                                          "<midihorst version='1'><device name1='Möbius'/></midihorst>");
    press(Qt::Key_V);
    EXPECT_EQ(deviceNames(), "SEQUENTIAL,Möbius,OBERHEIM,EVERY");
    expectOneUndoStep();
}

TEST_F(RearrangingTest, DuplicatesClearsAndRenames)
{
    clickNode(knob(1));
    press(Qt::Key_D);
    EXPECT_EQ(names(), "Cutoff,Resonance,Keyboard,Resonance");
    press(Qt::Key_F2, {});
    QTest::keyClicks(QApplication::focusWidget(), "Peak");
    press(Qt::Key_Return, {});
    EXPECT_TRUE(eventually([&] { return names() == "Cutoff,Resonance,Keyboard,Peak"; }));
    clickNode(Node::at(1));
    press(Qt::Key_D);
    EXPECT_EQ(deviceNames(), "SEQUENTIAL,OBERHEIM,OBERHEIM,EVERY");
    clickNode(knob(0), Qt::ControlModifier);
    press(Qt::Key_Delete, {});
    EXPECT_EQ(deviceNames(), "SEQUENTIAL,OBERHEIM,EVERY");
    EXPECT_EQ(names(), ",Resonance,Keyboard,Peak");
    EXPECT_EQ(document().undoStack().count(), 4);
}

TEST_F(RearrangingTest, TextFieldsKeepTheirKeys)
{
    clickNode(knob(0));
    field("Type")->setFocus();
    press(Qt::Key_Delete, {});
    field("Name")->setFocus();
    for (const Qt::Key key : {Qt::Key_A, Qt::Key_C})
        press(key);
    EXPECT_EQ(QGuiApplication::clipboard()->text(), "Cutoff");
    press(Qt::Key_Home, {});
    press(Qt::Key_Delete, {});
    press(Qt::Key_V);
    EXPECT_EQ(parameter(0, {0, 0, 0}).name.left(10), "Cutoffutof");
}

TEST_F(RearrangingTest, TheTreeTakesTheSelectionBackWithTheFocus)
{
    clickNode(knob(0));
    field("Name")->setFocus();
    document().setSelection({knob(1), knob(2)});
    tree().setFocus();
    EXPECT_EQ(document().selection(), std::vector{knob(0)});
}

TEST_F(RearrangingTest, TheKeysWorkOnTheRowsOfAModulesTable)
{
    const Node module = Node::at(0, {0, 0});
    clickNode(module);
    const auto tables = window->findChildren<QTableView*>();
    const auto table = std::ranges::find_if(tables, &QWidget::isVisible);
    ASSERT_NE(table, tables.end());
    (*table)->setFocus();
    press(Qt::Key_Down, {});
    press(Qt::Key_X);
    EXPECT_EQ(names(), "Cutoff,,Keyboard");
    press(Qt::Key_Down, {});
    press(Qt::Key_Down, {});
    press(Qt::Key_V);
    press(Qt::Key_D);
    EXPECT_EQ(names(), "Cutoff,,Keyboard,Resonance,Resonance");
    press(Qt::Key_Delete, {});
    EXPECT_EQ(names(), "Cutoff,,Keyboard,,Resonance");
    EXPECT_EQ(document().current(), module);
    EXPECT_TRUE((*table)->hasFocus());
}

TEST_F(RearrangingTest, DraggingLosesNothing)
{
    clickNode(knob(0));
    dragTo(knob(1, 1));
    EXPECT_EQ(names(0), "Cutoff EB,Resonance,Keyboard");
    EXPECT_EQ(parameter(1, {0, 0, 1}), original(0).parameter({0, 0, 0}));
    expectOneUndoStep();
    tree().selectNodes({knob(0), knob(1)});
    dragTo(knob(1));
    EXPECT_EQ(names(), "Keyboard,Cutoff,Resonance");
    expectOneUndoStep();
    tree().selectNodes({knob(0)});
    dragTo(knob(4), Qt::ControlModifier);
    EXPECT_EQ(names(), "Cutoff,Resonance,Keyboard,,Cutoff");
    expectOneUndoStep();
}

TEST_F(RearrangingTest, DraggingReordersDevices)
{
    for (const auto& [from, to, order] : {std::tuple{0, Node::at(1), "OBERHEIM,SEQUENTIAL,EVERY"},
                                          {2, Node::at(0), "EVERY,SEQUENTIAL,OBERHEIM"},
                                          {0, Node{}, "OBERHEIM,EVERY,SEQUENTIAL"}}) {
        tree().selectNodes({Node::at(from)});
        dragTo(to);
        EXPECT_EQ(deviceNames(), order);
        expectOneUndoStep();
    }
}

TEST_F(RearrangingTest, AnotherWindowGetsCopies)
{
    MainWindow other(*environment);
    other.show();
    DeviceTree& otherTree = other.workbench().tree();
    clickNode(Node::at(1));
    EXPECT_NE(drop(tree().dragHandlers().dataToDrag().get(), otherTree, {}, {}), Qt::IgnoreAction);
    ASSERT_EQ(other.document().collection().devices, std::vector{original(1)});
    clickNode(Node::at(2, {0, 0}));
    press(Qt::Key_C);
    other.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&other));
    otherTree.setFocus();
    press(Qt::Key_V);
    EXPECT_EQ(other.document().device(0).module({0, 1}), original(2).module({0, 0}));
    EXPECT_EQ(document().collection(), examples);
}

TEST_F(RearrangingTest, TheTreeLeavesFilesToTheWindow)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(scratchPath("a.mhp"))});
    // The window would accept them.
    window->setAcceptDrops(false);
    QDragEnterEvent event(DragPoint(5, 5), Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(tree().viewport(), &event);
    EXPECT_FALSE(event.isAccepted());
}

TEST_F(RearrangingTest, RandomEditsUndoAndRedoByteForByte)
{
    std::mt19937 rng(2006);
    const auto below = [&](int limit) { return static_cast<int>(rng() % limit); };
    const auto anyNode = [&] {
        Node node =
            knob(below(2) * 256 * below(2) + below(2) * 16 + below(10), below(document().deviceCount()));
        for (int steps = below(8) - 3; steps > 0; --steps)
            node = node.parent();
        return node;
    };
    const auto shortcut = [](Qt::Key key) { return [key] { press(key); }; };
    const auto typeInto = [&](const char* label) {
        return [&, label] {
            if (findField(label))
                type(label, QString::number(1 + below(16)));
        };
    };
    const std::vector<std::function<void()>> edits{
        shortcut(Qt::Key_X),
        shortcut(Qt::Key_C),
        shortcut(Qt::Key_V),
        shortcut(Qt::Key_V),
        shortcut(Qt::Key_D),
        typeInto("Name"),
        typeInto("Name"),
        typeInto("Channel"),
        [] { press(Qt::Key_Delete, {}); },
        [&] { dragTo(anyNode()); },
        [&] { dragTo(anyNode()); },
        [&] { dragTo(anyNode(), Qt::ControlModifier); },
        [&] { trigger(below(2) ? "New device" : "Delete device"); }};
    QGuiApplication::clipboard()->clear();
    for (int step = 0; step < 800; ++step) {
        if (document().deviceCount() < 2)
            document().insertDevices("Import", 0, examples.devices);
        const Node first = anyNode();
        const Node second = anyNode();
        tree().setFocus();
        tree().selectNodes(first.level == second.level && first != second ? std::vector{first, second}
                                                                          : std::vector{first});
        edits.at(below(countOf(edits)))();
    }
    QUndoStack& stack = document().undoStack();
    const QByteArray last = toMhp(document().collection());
    EXPECT_GT(stack.count(), 200);
    stack.setIndex(0);
    EXPECT_EQ(toMhp(document().collection()), toMhp(examples));
    stack.setIndex(stack.count());
    EXPECT_EQ(toMhp(document().collection()), last);
}

TEST_F(RearrangingTest, TheModelsKeepQtsRules)
{
    // The tester walks every line at each change, so one device is enough.
    document().reset({{original(0)}, {}});
    constexpr auto fatal = QAbstractItemModelTester::FailureReportingMode::Fatal;
    clickNode(knob(2));
    type("Search", "key");
    const auto models = window->findChildren<QAbstractItemModel*>();
    const auto labels =
        std::ranges::find_if(models, [](auto* model) { return dynamic_cast<LabelModel*>(model) != nullptr; });
    ASSERT_NE(labels, models.end());
    const QAbstractItemModelTester treeTester(&tree().treeModel(), fatal);
    const QAbstractItemModelTester labelTester(*labels, fatal);
    const QAbstractItemModelTester resultTester(qobject_cast<QListView*>(field("Search results"))->model(),
                                                fatal);
    EXPECT_TRUE((*labels)->setData((*labels)->index(1, 0), "some"));
    clickNode(Node::at(0));
    press(Qt::Key_D);
    clickNode(Node::at(0));
    press(Qt::Key_X);
    document().undoStack().setIndex(0);
    EXPECT_EQ(document().collection().devices, std::vector{original(0)});
}

} // namespace
} // namespace midihorst::editor

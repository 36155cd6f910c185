// Channels, types, labels, descriptions and drags, as the window offers them.

#include "app/editor/parts/dragged_parts.h"
#include "app/editor/preview/display_widget.h"
#include "app/editor/table/parameter_table.h"
#include "model/channel_change.h"
#include "model/names.h"
#include "tests/editor/drag_point.h"
#include "tests/editor/window_test.h"
#include "xml/mhp.h"

#include <QApplication>
#include <QHeaderView>
#include <QLabel>
#include <QStatusBar>

namespace midihorst::editor {
namespace {

class EditingInWindow : public WindowTest {
protected:
    EditingInWindow()
    {
        Device device;
        device.parameter({0, 0, 0}) = {.name = "Cutoff", .message = ControlChange{74}};
        device.parameter({0, 0, 1}) = {
            .name = "Algorithm", .message = SysEx{test::hex("F0 43 10 01 06 00 F7"), Convert::OneByte, 6}};
        document().reset({{device}, {}});
        clickNode(knob(0));
    }

    static Node knob(int index) { return Node::at(0, {0, 0, index}); }
    const Parameter& at(int index) { return parameter(0, {0, 0, index}); }

    void openTemplate(const QString& name)
    {
        document().reset(test::must(loadMhp(test::sourcePath("templates/" + name))).collection);
        clickNode(Node::at(0));
    }

    ParameterTable* openTable()
    {
        clickNode(Node::at(0, {0, 0}));
        auto* table = dynamic_cast<ParameterTable*>(field("Parameter table"));
        table->setFocus();
        return table;
    }

    void dropOn(QWidget* widget, QPoint point, Node part, Qt::KeyboardModifiers modifiers = {})
    {
        const DraggedParts data(document(), {part});
        const auto send = [&](QDropEvent&& event) { QApplication::sendEvent(widget, &event); };
        const Qt::DropActions offered = Qt::MoveAction | Qt::CopyAction;
        send(QDragEnterEvent(DragPoint(point), offered, &data, Qt::LeftButton, modifiers));
        send(QDragMoveEvent(DragPoint(point), offered, &data, Qt::LeftButton, modifiers));
        send(QDropEvent(point, offered, &data, Qt::LeftButton, modifiers));
    }
};

TEST_F(EditingInWindow, SetChannelAsksBeforeMergingGeneralMidi)
{
    openTemplate("general-midi.mhp");
    for (const bool merge : {false, true}) {
        onDialog([this](QWidget* dialog) {
            for (const QLabel* label : dialog->findChildren<QLabel*>())
                EXPECT_GE(label->height(), label->heightForWidth(label->width()));
            choose("Parameters", "All, merging 16 channels", dialog);
            click("OK", dialog);
        });
        answerDialog(merge ? "Merge channels" : "Cancel");
        trigger("Set channel");
        EXPECT_EQ(countOf(channelsInUse(document().device(0))), merge ? 1 : 16);
    }
}

TEST_F(EditingInWindow, SetChannelSaysThatAFixedChannelInSysExStays)
{
    const QByteArray dx7 = R"(<midihorst version="1"><device><bank><modul>
        <parameter name="Feedback" type="sysex" message="F0 43 10 01 07 00 F7" value-at="6" max="7"/>
        </modul></bank></device></midihorst>)";
    document().reset(test::must(parseMhp(dx7, "dx7.mhp")).collection);
    onDialog([this](QWidget* dialog) {
        EXPECT_THAT(shownText(dialog), test::HasText("They keep channel 1, which is set in byte 3"));
        click("OK", dialog);
    });
    trigger("Set channel");
}

TEST_F(EditingInWindow, SetChannelReachesAnNInMessagesAndDumps)
{
    clickNode(knob(1));
    type("Message", "F0 43 1n 01 06 vv F7");
    document().reveal(Node::at(0), Field::None, 0);
    click("Add request");
    type("Message", "F0 43 2n 00 F7");
    onDialog([this](QWidget* dialog) {
        type("Channel", "3", dialog);
        click("OK", dialog);
    });
    trigger("Set channel");
    EXPECT_EQ(at(1).channel, 3);
    EXPECT_EQ(document().device(0).entry.dumps.at(0).channel, 3);
}

TEST_F(EditingInWindow, OtherTypesAndOffKeepNumberAndMessage)
{
    const Device before = document().device(0);
    for (const int index : {0, 1}) {
        clickNode(knob(index));
        choose("Type", nameOf(Type::PitchBend));
        choose("Type", nameOf(Type::Off));
    }
    choose("Type", nameOf(Type::SysEx));
    ParameterTable* table = openTable();
    table->setCurrentIndex(table->model()->index(0, static_cast<int>(Column::Type)));
    keys("cc\n");
    EXPECT_TRUE(document().device(0) == before);
}

TEST_F(EditingInWindow, LabelsAreTypedByRange)
{
    field("Labels")->setFocus();
    keys("0-2 Saw\nSine\n");
    EXPECT_EQ(at(0).labels.join(','), "Saw,Saw,Saw,Sine");
    keys("4-200 Noise\n");
    EXPECT_THAT(shownText(), test::HasText("the values go from 0 to 127"));
    EXPECT_EQ(at(0).labels.size(), 4);
}

TEST_F(EditingInWindow, ADescriptionKeepsItsLines)
{
    field("Description")->setFocus();
    keys("One\nTwo");
    EXPECT_EQ(at(0).description, "One\nTwo");
    EXPECT_EQ(document().undoStack().count(), 1);

    ParameterTable* table = openTable();
    table->setCurrentIndex(table->model()->index(0, static_cast<int>(Column::Description)));
    QTest::keyClick(table, Qt::Key_F2);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_End, Qt::ControlModifier);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return, Qt::ShiftModifier);
    keys("Three\n");
    EXPECT_EQ(at(0).description, "One\nTwo\nThree");

    clickNode(knob(0));
    trigger("Copy");
    clickNode(knob(2));
    trigger("Paste");
    const MhpFile saved = test::must(parseMhp(toMhp(document().collection()), {}));
    EXPECT_EQ(saved.collection.devices.at(0).parameter({0, 0, 2}).description, "One\nTwo\nThree");
}

TEST_F(EditingInWindow, ADropOnARowSwapsAndWhatWasSetAsideFollows)
{
    choose("Type", nameOf(Type::Off));
    ParameterTable* table = openTable();
    dropOn(table->viewport(), table->visualRect(table->model()->index(1, 0)).center(), knob(0));
    EXPECT_EQ(at(0).name, "Algorithm");
    clickNode(knob(1));
    choose("Type", nameOf(Type::ControlChange));
    EXPECT_EQ(at(1), (Parameter{.name = "Cutoff", .message = ControlChange{74}}));
}

TEST_F(EditingInWindow, ADropOnARowsHeadingIsReported)
{
    const QHeaderView* headings = openTable()->verticalHeader();
    dropOn(headings->viewport(), {2, headings->sectionViewportPosition(4) + 2}, knob(0));
    EXPECT_EQ(at(4).name, "Cutoff");
    EXPECT_EQ(window->statusBar()->currentMessage(), "Moved Cutoff.");
}

TEST_F(EditingInWindow, ADropOnTheDisplayMovesOrCopiesInOneUndoStep)
{
    const Device before = document().device(0);
    auto* displays = window->findChild<DisplayWidget*>();
    for (const bool copies : {false, true}) {
        dropOn(displays, displays->areaOf(9).center().toPoint(), knob(0),
               copies ? Qt::ControlModifier : Qt::NoModifier);
        EXPECT_EQ(at(9).name, "Cutoff");
        EXPECT_EQ(at(0).isUnused(), !copies);
        document().undoStack().undo();
        EXPECT_TRUE(document().device(0) == before);
    }
}

} // namespace
} // namespace midihorst::editor

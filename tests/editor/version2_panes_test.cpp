// The settings of version 2, typed as from a manual.

#include "app/editor/panes/bit_picker.h"
#include "app/editor/print/sheet.h"
#include "app/editor/table/parameter_table.h"
#include "tests/editor/window_test.h"
#include "xml/mhp.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>

namespace midihorst::editor {
namespace {

using test::HasText;

class Version2Panes : public WindowTest {
protected:
    Version2Panes()
    {
        document().reset({{Device{}}, {}});
        start(0);
    }

    void start(int index, const QString& message = {})
    {
        clickNode(Node::at(0, {0, 0, index}));
        type("Name", QString("Knob %1").arg(index));
        if (!message.isEmpty()) {
            choose("Type", "SysEx");
            type("Message", message);
        }
    }
    const Parameter& at(int index) { return parameter(0, {0, 0, index}); }
    QString textOf(const QString& label) { return field(label)->property("text").toString(); }
    QString choiceIn(const QString& label) { return qobject_cast<QComboBox*>(field(label))->currentText(); }
    void dragOverBits(int from, int to)
    {
        auto* picker = qobject_cast<BitPicker*>(field("Bits of the value")->parentWidget());
        QCoreApplication::processEvents();
        QTest::mousePress(picker, Qt::LeftButton, {}, picker->areaOf(from).center());
        QTest::mouseRelease(picker, Qt::LeftButton, {}, picker->areaOf(to).center());
    }
    void expectThatItIsSavedAsItIs()
    {
        const MhpFile saved = test::must(parseMhp(toMhp(document().collection()), {}));
        EXPECT_TRUE(saved.collection.devices.at(0) == document().device(0));
    }
};

TEST_F(Version2Panes, ARolandMessageIsEnough)
{
    start(0, "f0 41 dd 16 12 04 00 25 vv cs f7");
    type("Device ID", "10h");
    type("Maximum", "80");
    EXPECT_THAT(shownText(), HasText("Max: F0 41 10 16 12 04 00 25 50 07 F7"));
    EXPECT_EQ(textOf("Message"), "F0 41 dd 16 12 04 00 25 vv cs F7");
    EXPECT_FALSE(findField("Channel") || findField("Step"));
    expectThatItIsSavedAsItIs();
}

TEST_F(Version2Panes, ItAsksForWhatDoesNotFollow)
{
    start(0, "F0 3E 00 dd 60 00 03 vv vv cs F7");
    EXPECT_EQ(choiceIn("Value format"), "Choose…");
    choose("Value format", "Two nibbles, high first");
    EXPECT_EQ(choiceIn("Checksum"), "Choose…");
    choose("Checksum", "Sum");
    type("Checksum from byte", "6");
    type("Maximum", "200");
    EXPECT_THAT(shownText(), HasText("Max: F0 3E 00 00 60 00 03 0C 08 17 F7"));
}

TEST_F(Version2Panes, TheTableTakesAMessageTypedOrPasted)
{
    clickNode(Node::at(0, {0, 0}));
    auto* table = dynamic_cast<ParameterTable*>(field("Parameter table"));
    table->setFocus();
    keys("Cutoff\tF0 41 dd 16 12 04 00 25 vv cs F7\nReso\t");
    QGuiApplication::clipboard()->setText("F0 41 dd 16 12 04 00 26 vv cs F7\n");
    trigger("Paste");
    EXPECT_EQ(table->model()->index(1, static_cast<int>(Column::Number)).data(Qt::EditRole),
              "F0 41 dd 16 12 04 00 26 vv cs F7");
    EXPECT_FALSE(hasErrors(document().assessment(0).problems));
    keys("F0 3E 00 dd 60 vv cs F7\n");
    EXPECT_THAT(shownText(), HasText("Choose that under All settings"));
}

TEST_F(Version2Panes, RareSettingsUnfoldWhereTheyAreInUse)
{
    start(1, "F0 43 1n 01 06 vv F7");
    type("Channel", "3");
    click("More settings");
    type("0 is sent as", "-1");
    type("Maximum", "32");
    EXPECT_THAT(shownText(), HasText("Min: F0 43 12 01 06 00 F7\nMax: F0 43 12 01 06 1F F7"));
    click("More settings");
    document().reveal(Node::at(0, {0, 0, 1}), Field::Zero);
    EXPECT_EQ(QApplication::focusWidget(), field("0 is sent as"));

    clickNode(Node::at(0, {0, 0, 0}));
    EXPECT_FALSE(findField("0 is sent as"));
    clickNode(Node::at(0, {0, 0, 1}));
    type("0 is sent as", "");
    EXPECT_FALSE(at(1).zero);
    EXPECT_TRUE(findField("0 is sent as"));
}

TEST_F(Version2Panes, ThePreviewGoesFromTheLowestShownValue)
{
    choose("Type", "NRPN");
    choose("Resolution", "14 bits");
    click("More settings");
    choose("Negative values", "Two's complement");
    type("Minimum", "-1");
    type("Maximum", "100");
    choose("Part of the envelope", "Level 2");
    EXPECT_THAT(shownText(), HasText("B0 06 7F, B0 26 7F\nMax: B0 63 00, B0 62 00, B0 06 00, B0 26 64"));
    EXPECT_EQ(at(0).envelope, EnvelopePart::Level2);
    expectThatItIsSavedAsItIs();
}

TEST_F(Version2Panes, FieldsArePickedOnTheByte)
{
    start(0, "F0 41 32 0n 11 vv F7");
    click("More settings");
    dragOverBits(4, 3);
    type("Start value", "2");
    EXPECT_EQ(sheetCellOf(at(0)).settings, "F0 41 32 0n 11 vv F7 · Ch. 1 · bits 3-4 · 0 … 3");
    start(1, "F0 41 32 0n 11 vv F7");
    type("Bits of the value", "0");
    EXPECT_THAT(shownText(), HasText("Max: F0 41 32 00 11 11 F7"));
    dragOverBits(0, 0);
    EXPECT_FALSE(at(1).field);
    EXPECT_EQ(at(1).max, 127);
}

TEST_F(Version2Panes, AListIsTypedCutAndPasted)
{
    click("More settings");
    click("Each label sends its own value");
    auto* labels = qobject_cast<QTableView*>(field("Labels"));
    labels->setFocus();
    keys("Saw\n43=Square\nNoise\n");
    labels->setCurrentIndex(labels->model()->index(2, 1));
    keys("200\n");
    EXPECT_THAT(shownText(), HasText("Type a number from 0 to 127."));
    keys("\b\b\b85\n");
    EXPECT_EQ(sheetCellOf(at(0)).labels, "0=Saw, 43=Square, 85=Noise");
    EXPECT_THAT(shownText(), HasText("Max: B0 00 55"));

    labels->setCurrentIndex(labels->model()->index(1, 0));
    trigger("Cut");
    trigger("Paste");
    EXPECT_EQ(sheetCellOf(at(0)).labels, "0=Saw, 85=Noise, 43=Square");
    clickNode(Node::at(0, {0, 0, 0}));
    trigger("Copy");
    clickNode(Node::at(0, {0, 0, 5}));
    trigger("Paste");
    EXPECT_TRUE(at(5) == at(0));
}

TEST_F(Version2Panes, WhatTheMidiBoxLeavesOutLeadsToItsSetting)
{
    click("More settings");
    type("Step", "3");
    click("More settings");
    clickNode(Node::at(0));
    type("Gap in ms", "25");
    QStringList reached;
    for (const Problem& loss : Problems(document().assessment(0).losses)) {
        document().reveal(Node::at(0, loss.place), loss.field, loss.dump);
        reached << QApplication::focusWidget()->accessibleName();
    }
    EXPECT_EQ(reached.join(", "), "Gap in ms, Step");
}

TEST_F(Version2Panes, TheDevicesSettingsAreUndone)
{
    clickNode(Node::at(0));
    type("Device ID", "16");
    type("Gap in ms", "25");
    document().undoStack().undo();
    EXPECT_EQ(std::pair(document().device(0).deviceId, document().device(0).gap), std::pair(16, 0));
    document().undoStack().redo();
    EXPECT_EQ(document().device(0).gap, 25);
    clickNode(Node::at(0, {0, 0}));
    EXPECT_FALSE(findField("Device ID"));
}

TEST_F(Version2Panes, ARequestHasAMatchAndANameThatItsParametersFollow)
{
    type("Edit buffer value", "3");
    document().reveal(Node::at(0), Field::None, 0);
    click("Add request");
    type("Message", "F0 41 dd 16 11 04 00 00 00 01 76 cs F7");
    type("Reply begins with", "F0 41 dd 16 12 04 00 00");
    type("Data bytes", "246");
    type("Buffer name", "Tone");
    const Dump& request = document().device(0).entry.dumps.at(0);
    EXPECT_EQ(request.message.filledIn({1, 16}), test::hex("F0 41 10 16 11 04 00 00 00 01 76 05 F7"));
    EXPECT_EQ(textOf("Message"), "F0 41 dd 16 11 04 00 00 00 01 76 cs F7");
    EXPECT_EQ(textOf("Reply header bytes"), "8");
    EXPECT_EQ(at(0).buffer, "Tone");
    expectThatItIsSavedAsItIs();
}

TEST_F(Version2Panes, AnEditLiftsTheLimitsOfVersion1)
{
    Device device;
    device.parameter({0, 0, 0}) = {.message = ControlChange{}, .max = 9, .scale = 3, .heldToVersion1 = true};
    document().reset({{device}, {}});
    clickNode(Node::at(0, {0, 0, 0}));
    type("Maximum", "42");
    EXPECT_THAT(shownText(), HasText("Max: B0 00 7E"));
    document().undoStack().undo();
    EXPECT_TRUE(document().device(0) == device);
}

} // namespace
} // namespace midihorst::editor

#include "app/editor/clipboard/paste_rows.h"
#include "app/editor/table/parameter_table.h"
#include "tests/editor/window_test.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace midihorst::editor {
namespace {

class TableTest : public WindowTest {
protected:
    TableTest()
    {
        document().reset({std::vector<Device>(1), {}});
        open(Node::at(0, {0, 0}));
    }

    void open(Node node)
    {
        clickNode(node);
        table = dynamic_cast<ParameterTable*>(field("Parameter table"));
        new QAbstractItemModelTester(table->model(), QAbstractItemModelTester::FailureReportingMode::Fatal,
                                     table);
        table->setFocus();
    }

    QModelIndex cell(int row, Column column) { return table->model()->index(row, static_cast<int>(column)); }
    void clickCell(int row, Column column, Qt::KeyboardModifiers modifiers = {})
    {
        QTest::mouseClick(table->viewport(), Qt::LeftButton, modifiers,
                          table->visualRect(cell(row, column)).center());
    }
    const Parameter& at(int index) { return parameter(0, Place::ofParameter(index)); }
    bool paste(int index, const QString& text)
    {
        return pasteRows(window->workbench(), Node::at(0, Place::ofParameter(index)), text);
    }
    void expectMessage(const QString& part)
    {
        onDialog([this, part](QWidget* dialog) {
            EXPECT_TRUE(shownText(dialog).contains(part)) << shownText(dialog).toStdString();
            click("OK", dialog);
        });
    }

    ParameterTable* table = nullptr;
};

TEST_F(TableTest, IsFilledFromTheKeyboardAlone)
{
    keys("Cutoff\t21\t\t5\nReso\t16h\nWave\t2:44\nDCO\tF0 10 06 06 15 00 F7\nKick\t36\tno\n");
    EXPECT_EQ(at(0).name, "Cutoff");
    EXPECT_TRUE(at(0).message == ParameterMessage(ControlChange{21}));
    EXPECT_TRUE(at(1).message == ParameterMessage(ControlChange{22}));
    EXPECT_EQ(at(1).channel, 5);
    EXPECT_TRUE(at(2).message == ParameterMessage(Nrpn{300}));
    EXPECT_TRUE(at(3).message ==
                ParameterMessage(SysEx{{0xF0, 0x10, 6, 6, 0x15, 0, 0xF7}, Convert::OneByte, 6}));
    EXPECT_TRUE(at(4).message == ParameterMessage(Note{36}));
    EXPECT_TRUE(table->currentIndex() == cell(5, Column::Name));
    EXPECT_EQ(cell(3, Column::Channel).data().toString(), "");
    EXPECT_FALSE(cell(3, Column::Channel).flags().testFlag(Qt::ItemIsEditable));
}

TEST_F(TableTest, ALongListRunsOnIntoTheNextModule)
{
    for (int index = 0; index < 30; ++index)
        keys(QString("P%1\t%1\n").arg(index).toStdString());
    for (int index = 0; index < 30; ++index) {
        EXPECT_EQ(at(index).name, QString("P%1").arg(index));
        EXPECT_EQ(numberOf(at(index)), index);
    }
    EXPECT_TRUE(document().current() == Node::at(0, {0, 1}));
}

TEST_F(TableTest, TheLastRowLeadsOnOnlyFromItsName)
{
    const Node left = Node::at(0, {0, 0}).child(0);
    open(left);
    keys("1\n2\n3\n4\n5\n6\n7\n8\n9\n");
    EXPECT_EQ(at(8).name, "9");
    open(left);
    clickCell(7, Column::Max);
    keys("99\n");
    EXPECT_TRUE(document().current() == left);

    const Node last = Node::at(0, {3, 15});
    open(last);
    clickCell(15, Column::Name);
    keys("End\n");
    EXPECT_TRUE(document().current() == last);
}

TEST_F(TableTest, SysExRowsShowWhatTellsThemApart)
{
    keys("Cutoff\tF0 10 06 06 15 00 F7\nShort\tF0 01 F7\n");
    EXPECT_EQ(cell(0, Column::Number).data().toString(), "… 06 15");
    EXPECT_EQ(cell(0, Column::Number).data(Qt::EditRole).toString(), "F0 10 06 06 15 vv F7");
    EXPECT_EQ(cell(1, Column::Number).data().toString(), "F0 01 F7");
}

TEST_F(TableTest, RefusedTextStaysInItsEditor)
{
    keys("Cutoff\t300\n");
    EXPECT_TRUE(shownText().contains("Cutoff, Number: Type a number from 0 to 127."));
    EXPECT_EQ(numberOf(at(0)), 0);
    keys("30\n");
    EXPECT_EQ(numberOf(at(0)), 30);
    EXPECT_FALSE(shownText().contains("Type a number"));
    EXPECT_TRUE(table->currentIndex() == cell(1, Column::Name));
}

TEST_F(TableTest, AnEditElsewhereKeepsTheTyping)
{
    keys("Cut");
    document().edit("", 0, [](Device& device) { device.parameter({0, 0, 0}).description = "Filter"; });
    keys("off\n");
    EXPECT_EQ(at(0).name, "Cutoff");
}

TEST_F(TableTest, TypingDoesNotFollowToAnotherModule)
{
    keys("Cut");
    document().setCurrent(Node::at(0, {0, 1}));
    keys("\n");
    EXPECT_TRUE(document().device(0).module({0, 1}).isUnused());
}

TEST_F(TableTest, F2AndDeleteWorkOnTheCell)
{
    keys("Cutoff\n");
    clickCell(0, Column::Description);
    QTest::keyClick(table, Qt::Key_F2);
    keys("Filter\n");
    EXPECT_EQ(at(0).description, "Filter");
    clickCell(0, Column::Description);
    QTest::keyClick(table, Qt::Key_Delete);
    EXPECT_EQ(at(0).description, "");
    EXPECT_EQ(at(0).name, "Cutoff");
}

TEST_F(TableTest, MarksProblems)
{
    keys("Far too long a name\n");
    EXPECT_TRUE(cell(0, Column::Name).data(Qt::BackgroundRole).isValid());
    EXPECT_FALSE(cell(0, Column::Name).data(Qt::ToolTipRole).toString().isEmpty());
    EXPECT_FALSE(cell(0, Column::Max).data(Qt::BackgroundRole).isValid());
}

TEST_F(TableTest, SetsAllMarkedRowsInOneStep)
{
    keys("A\nB\nC\n");
    const Device before = document().device(0);
    clickCell(1, Column::Scale);
    clickCell(3, Column::Scale, Qt::ShiftModifier);
    clickCell(3, Column::Scale, Qt::ControlModifier);
    clickCell(0, Column::Scale, Qt::ControlModifier);
    EXPECT_EQ(document().selection().size(), 3U);
    keys("2\n");
    for (const int row : {0, 1, 2})
        EXPECT_EQ(at(row).max, 63);
    trigger("Undo");
    EXPECT_TRUE(document().device(0) == before);
}

TEST_F(TableTest, TheRightDisplayHasRowsNineToSixteen)
{
    open(Node::at(0, {0, 0}).child(1));
    EXPECT_EQ(table->model()->rowCount(), 8);
    keys("Ninth\n");
    EXPECT_EQ(at(8).name, "Ninth");
    QTest::mouseDClick(table->verticalHeader()->viewport(), Qt::LeftButton, {}, {5, 5});
    EXPECT_TRUE(document().current() == Node::at(0, {0, 0, 8}));
}

TEST_F(TableTest, FillsNumbersOrNone)
{
    keys("A\n\nB\nC\n");
    table->selectAll();
    const auto startAt = [this](const QString& number) {
        onDialog([this, number](QWidget* dialog) {
            type("First number", number, dialog);
            click("OK", dialog);
        });
    };
    startAt("126");
    expectMessage("C would get 128");
    trigger("Fill with rising numbers");
    EXPECT_EQ(numberOf(at(0)), 0);
    startAt("20");
    trigger("Fill with rising numbers");
    EXPECT_EQ(numberOf(at(0)), 20);
    EXPECT_TRUE(at(1).isUnused());
    EXPECT_EQ(numberOf(at(3)), 22);
}

TEST_F(TableTest, SetsTheChannelOfRowsOrOfTheDevice)
{
    onDialog([this](QWidget* dialog) { click("Paste", dialog); });
    ASSERT_TRUE(paste(15, "A\t1\nB\t2\n"));
    clickCell(15, Column::Name);
    for (const bool whole : {false, true}) {
        onDialog([this, whole](QWidget* dialog) {
            type("Channel", "9", dialog);
            if (whole) {
                click("For the whole device", dialog);
                choose("Parameters", "All, merging 2 channels", dialog);
            }
            click("OK", dialog);
        });
        if (whole)
            answerDialog("Merge channels");
        trigger("Set channel");
        EXPECT_EQ(at(15).channel, 9);
        EXPECT_EQ(at(16).channel, whole ? 9 : 1);
    }
    EXPECT_TRUE(at(0).isUnused());
}

TEST_F(TableTest, PastesByHeadingsIntoFollowingModules)
{
    onDialog([&](QWidget* dialog) {
        EXPECT_THAT(static_cast<QPlainTextEdit*>(field("Report", dialog))->toPlainText(),
                    test::HasText("Line 3: Column B (Number)"));
        click("Paste", dialog);
    });
    ASSERT_TRUE(paste(15, "Max\tNumber\tName\tType\r\n1023\t300\tCutoff\tnrpn\r\n63\tmany\tReso\tCC\r\n"));
    EXPECT_TRUE(at(15).message == ParameterMessage(Nrpn{300}));
    EXPECT_EQ(at(15).max, 1023);
    EXPECT_EQ(at(16).name, "Reso");
    EXPECT_EQ(at(16).max, 63);
    trigger("Undo");
    EXPECT_TRUE(document().device(0) == Device{});
}

TEST_F(TableTest, PastesAColumnAsWhatTheUserChooses)
{
    onDialog([&](QWidget* dialog) {
        auto* meaning = static_cast<QComboBox*>(field("Column B is taken for", dialog));
        EXPECT_EQ(meaning->currentText(), "CC");
        meaning->setCurrentText("NRPN");
        static_cast<QAbstractButton*>(field("Column B is in hex", dialog))->click();
        EXPECT_TRUE(document().device(0) == Device{});
        click("Paste", dialog);
    });
    ASSERT_TRUE(paste(0, "Function\tCC\nCutoff\t47\n"));
    EXPECT_TRUE(at(0).message == ParameterMessage(Nrpn{0x47}));
}

TEST_F(TableTest, PastingOffersTheOptionsThatItsRemarksName)
{
    onDialog([&](QWidget* dialog) {
        choose("CC or NRPN", "NRPN", dialog);
        choose("NRPN data", "Low byte (CC 38)", dialog);
        click("Paste", dialog);
    });
    ASSERT_TRUE(paste(0, "Name\tCC\tNRPN\nCutoff\t74\t300\n"));
    EXPECT_TRUE(at(0).message == ParameterMessage(Nrpn{300}));
    EXPECT_EQ(at(0).bits, Bits::Fourteen);
}

TEST_F(TableTest, PastesFromTheCursorsColumn)
{
    ASSERT_TRUE(paste(0, "A\nB\n"));
    clickCell(0, Column::Number);
    ASSERT_TRUE(paste(0, "7\n10\n"));
    EXPECT_EQ(at(1).name, "B");
    EXPECT_EQ(numberOf(at(1)), 10);
}

TEST_F(TableTest, PasteStopsAtTheDevicesEndAndIgnoresProse)
{
    clickNode(Node::at(0));
    EXPECT_FALSE(paste(0, "Hello, world"));
    EXPECT_FALSE(paste(0, "\n\n"));
    onDialog([&](QWidget* dialog) {
        EXPECT_THAT(static_cast<QPlainTextEdit*>(field("Report", dialog))->toPlainText(),
                    test::HasText("From row 2 on"));
        click("Paste", dialog);
    });
    EXPECT_TRUE(paste(parametersPerDevice - 1, "A;1\nB;2"));
    EXPECT_EQ(at(parametersPerDevice - 1).name, "A");
}

} // namespace
} // namespace midihorst::editor

// What the editor shows while a template is typed: displays, bytes, problems and memory.

#include "app/editor/panes/byte_strip.h"
#include "app/editor/preview/display_widget.h"
#include "model/sysex_bytes.h"
#include "tests/editor/window_test.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QProgressBar>
#include <QSignalSpy>
#include <QTreeView>

namespace midihorst::editor {
namespace {

using Feedback = WindowTest;
using test::HasText;

TEST_F(Feedback, DisplaysShowWhatTheControllerWill)
{
    auto* displays = window->findChild<DisplayWidget*>();
    EXPECT_EQ(displays->shown().cells[0].top, "Filter");
    QTest::mouseClick(displays, Qt::LeftButton, {}, displays->areaOf(0).center().toPoint());
    EXPECT_EQ(displays->shown().cells[2], (Cell{"Keyboard", "off", 0.0}));
    QTest::mouseClick(displays, Qt::LeftButton, {}, displays->areaOf(9).center().toPoint());
    type("Name", "Far too long a name");
    EXPECT_EQ(displays->shown().cells[9], (Cell{"Far too lo", "0", 0.0}));
}

TEST_F(Feedback, OfTheSettingsOnlyTheLanguageRewordsTheProblems)
{
    const QSignalSpy changes(&document(), &Document::deviceChanged);
    Settings settings = environment->settings();
    settings.play.keyboard = "Keys";
    environment->setSettings(settings);
    EXPECT_EQ(changes.count(), 0);
    settings.language = Language::English;
    environment->setSettings(settings);
    EXPECT_EQ(changes.count(), document().deviceCount());
}

TEST_F(Feedback, BytesAndTheirMarks)
{
    clickNode(Node::at(2, {0, 0, 7}));
    EXPECT_THAT(shownText(),
                HasText("Min: F0 41 10 42 12 40 01 30 00 0F F7\nMax: F0 41 10 42 12 40 01 30 07 08 F7"));
    auto* strip = window->findChild<ByteStrip*>();
    EXPECT_EQ(markedBytesOf(std::get<SysEx>(parameter(2, {0, 0, 7}).message)).join(' '),
              "F0 41 10 42 12 40 01 30 vv cs F7");
    QTest::mouseClick(strip, Qt::LeftButton, {}, strip->areaOf(8).center());
    EXPECT_EQ(std::get<SysEx>(parameter(2, {0, 0, 7}).message).valueAt, 8);
}

TEST_F(Feedback, FieldsFollowTheTypeAndNrpnTakesHalves)
{
    clickNode(Node::at(0, {0, 0, 0}));
    EXPECT_FALSE(findField("Velocity"));
    choose("Type", "NRPN");
    type("or as MSB", "0x02");
    type("and LSB", "2Ch");
    EXPECT_EQ(numberOf(parameter(0, {0, 0, 0})), 300);
    choose("Type", "Note");
    EXPECT_TRUE(findField("Velocity"));
    EXPECT_FALSE(findField("Scale") || findField("Maximum") || findField("Mode"));
}

TEST_F(Feedback, AProblemLeadsToItsField)
{
    trigger("Problems");
    auto* list = qobject_cast<QTreeView*>(field("Problems"));
    const QAbstractItemModelTester tester(list->model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    document().edit("Break", 1, [](Device& device) { device.entry.dumps[0].length = 267; });
    const QModelIndex first = list->model()->index(0, 0);
    EXPECT_EQ(first.data().toString(), "OBERHEIM MATRIX1000 > Entry message 1");
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(first).center());
    EXPECT_EQ(QApplication::focusWidget(), field("Data bytes"));
    trigger("Delete device");
    EXPECT_THAT(list->model()->index(0, 0).data().toString(), HasText("EVERY TYPE"));
}

TEST_F(Feedback, ProblemsAndGaugeAreForTheChosenTargetWhichIsRemembered)
{
    Device device;
    device.module({0, 0}).entry.name1 = "Filter";
    device.parameter({0, 0, 0}) = {.name = "Cutoff frequency", .message = ControlChange{74}};
    document().reset({{device}, {}});
    EXPECT_EQ(document().assessment(0).problems.size(), 1U);
    choose("Controller", "Screen only");
    click("No problems");
    EXPECT_EQ(qobject_cast<QProgressBar*>(field("Room used"))->text(), "Room for 1023 knobs");

    window = std::make_unique<MainWindow>(*environment);
    document().reset({{device}, {}});
    EXPECT_TRUE(document().assessment(0).problems.empty());
    EXPECT_EQ(document().assessment(0, TargetId::MidiBox).problems.size(), 1U);
}

TEST_F(Feedback, TheGaugeCountsSixBytesALabel)
{
    auto* gauge = qobject_cast<QProgressBar*>(field("Room used"));
    const int before = gauge->value();
    clickNode(Node::at(0, {0, 0, 2}));
    type("Maximum", "3");
    EXPECT_EQ(gauge->value(), before + 6);
    EXPECT_THAT(gauge->text(), HasText(QString("%1 labels").arg((16384 - before - 6) / 6)));
}

} // namespace
} // namespace midihorst::editor

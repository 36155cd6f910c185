#include "app/editor/monitor/monitor_model.h"
#include "base/files.h"
#include "tests/editor/window_test.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QGuiApplication>
#include <QScrollBar>
#include <QTabWidget>
#include <QTableView>
#include <QThreadPool>

namespace midihorst::editor {
namespace {

class MonitorTest : public WindowTest {
protected:
    MonitorTest()
    {
        ports->plug("Synth");
        Settings settings = environment->settings();
        settings.play = {"Synth", "Synth", {}, {}};
        environment->setSettings(settings);
        trigger("MIDI monitor");
        for (QWidget* widget : window->findChildren<QWidget*>()) {
            if (widget->windowTitle() == "MIDI monitor")
                monitor = widget;
        }
        table = monitor->findChild<QTableView*>();
        new QAbstractItemModelTester(table->model(), QAbstractItemModelTester::FailureReportingMode::Fatal,
                                     table);
        EXPECT_TRUE(eventually([this] { return shownText(monitor).contains("Listening on"); }));
    }

    bool shows(int rows)
    {
        return eventually([&] { return table->model()->rowCount() == rows; });
    }

    QWidget* monitor = nullptr;
    QTableView* table = nullptr;
};

TEST_F(MonitorTest, FiltersPausesAndSavesWholeSysEx)
{
    for (const Bytes& message : midi::Burst{{0x91, 60, 1}, {0xF0, 0x10, 0xF7}, {0xF0, 0x41}})
        ports->inject("Synth", message);
    for (int tick = 0; tick < 11000; ++tick)
        ports->inject("Synth", {0xF8});
    click("Pause", monitor);
    ports->inject("Synth", {0xFA});
    ASSERT_TRUE(shows(3));
    choose("Shown channel", "Channel 1", monitor);
    EXPECT_TRUE(shows(2));
    answerFileDialog(scratchPath("dump.syx"));
    click("Save SysEx", monitor);
    EXPECT_EQ(readFile(scratchPath("dump.syx")).value_or(""), QByteArray("\xF0\x10\xF7"));
    click("Clear", monitor);
    EXPECT_TRUE(shows(0));
}

TEST_F(MonitorTest, CountsTheBytesOfASysExWhileItArrives)
{
    ports->setArriving(midi::Arrival{900});
    EXPECT_TRUE(eventually([this] { return shownText(monitor).contains("900 bytes so far"); }));
    ports->setArriving({});
    EXPECT_TRUE(eventually([this] { return !shownText(monitor).contains("so far"); }));
}

TEST_F(MonitorTest, AFloodIsBoundedAndFollowed)
{
    for (int count = 0; count < 12000; ++count)
        ports->inject("Synth", {0xB0, 1, low7(count)});
    ASSERT_TRUE(shows(10000));
    QScrollBar* bar = table->verticalScrollBar();
    EXPECT_GT(bar->value(), 9900);
    bar->setValue(100);
    ports->inject("Synth", {0xFA});
    EXPECT_TRUE(eventually([bar] { return bar->value() == 99; }));
}

TEST_F(MonitorTest, ClosingEndsTheNoteAndFreesThePorts)
{
    click("Send bank change", monitor);
    click("Send note", monitor);
    monitor->close();
    EXPECT_EQ(ports->waitForSent("Synth", 5),
              (midi::Burst{{0xB0, 0, 0}, {0xB0, 32, 0}, {0xC0, 0}, {0x90, 60, 100}, {0x80, 60, 0}}));
    EXPECT_TRUE(eventually([this] { return ports->openPorts() == 0; }));
}

TEST_F(MonitorTest, ANoteEndsByItselfAndIsListed)
{
    type("Channel", "16", monitor);
    click("Send note", monitor);
    ASSERT_TRUE(shows(2));
    table->selectRow(1);
    click("Copy", monitor);
    EXPECT_EQ(QGuiApplication::clipboard()->text().section('\t', 1).toStdString(),
              "Out\tSynth\t16\tNote off C4 (60), velocity 0\t8F 3C 00\n");
}

TEST_F(MonitorTest, LargeDumpsAreBoundedInBytes)
{
    Bytes dump(std::size_t{1} << 20);
    dump.front() = sysExStart;
    for (int count = 0; count < 10; ++count)
        ports->inject("Synth", dump);
    EXPECT_TRUE(shows(8));
}

TEST_F(MonitorTest, ListensAgainAfterAReplug)
{
    ports->unplug("Synth");
    ASSERT_TRUE(eventually([this] { return shownText(monitor).contains("Is it plugged in?"); }));
    ports->plug("Synth");
    ASSERT_TRUE(eventually([this] { return shownText(monitor).contains("Listening on"); }));
    ports->inject("Synth", {0xFA});
    EXPECT_TRUE(shows(1));
}

TEST_F(MonitorTest, WithoutAPortTheTestLeadsToPreferences)
{
    environment->setSettings({});
    onDialog([](QWidget* dialog) {
        const auto* tabs = dialog->findChild<QTabWidget*>();
        EXPECT_EQ(tabs->tabText(tabs->currentIndex()), "Synth");
        dialog->close();
    });
    click("Send note", monitor);
}

TEST_F(MonitorTest, TellsOfADeadSystemOnce)
{
    ports->setFailure("The server is gone.");
    Settings settings = environment->settings();
    settings.play.keyboard = "Keys";
    environment->setSettings(settings);
    ASSERT_TRUE(eventually([this] { return shownText(monitor).contains("The server is gone."); }));
    QThreadPool::globalInstance()->waitForDone();
    QCoreApplication::processEvents();
    EXPECT_EQ(shownText(monitor).count("The server is gone."), 1);
}

} // namespace
} // namespace midihorst::editor

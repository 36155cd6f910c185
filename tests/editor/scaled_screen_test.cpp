// What a scaled screen brings: little room, and text that is not a whole number of pixels wide.

#include "app/editor/look/screen_fit.h"
#include "app/editor/widgets/lines_edit.h"
#include "tests/editor/window_test.h"

#include <QApplication>
#include <QDialog>
#include <QScreen>
#include <QScrollBar>
#include <QToolBar>

namespace midihorst::editor {
namespace {

using ScaledScreen = WindowTest;

TEST_F(ScaledScreen, AWindowOpensNoLargerThanTheScreen)
{
    ScreenFit fit;
    QWidget large;
    const QSize screen = large.screen()->availableSize();
    large.resize(screen * 2);
    large.show();
    EXPECT_LT(large.width(), screen.width());
    EXPECT_LT(large.height(), screen.height());
    EXPECT_GT(large.height(), screen.height() * 3 / 4);

    QDialog wide;
    wide.resize(screen.width() * 2, 200);
    wide.show();
    EXPECT_EQ(wide.size(), QSize(large.width(), 200));
}

TEST_F(ScaledScreen, EveryToolWindowCanShrinkToFullHdAt200Percent)
{
    for (const char* item :
         {"Virtual MIDIbox", "MIDI monitor", "Phrase player", "Set list", "Log", "Transfer", "Manual"})
        trigger(item);
    QCoreApplication::processEvents();
    int shown = 0;
    for (const QWidget* tool : QApplication::topLevelWidgets()) {
        if (!tool->isVisible())
            continue;
        ++shown;
        // 960 by 540, less a frame.
        EXPECT_LE(tool->minimumWidth(), 952) << tool->windowTitle().toStdString();
        EXPECT_LE(tool->minimumHeight(), 500) << tool->windowTitle().toStdString();
    }
    EXPECT_EQ(shown, 8);
}

TEST_F(ScaledScreen, ANarrowToolBarDropsItsLabelsAndKeepsItsButtons)
{
    const auto* bar = window->findChild<QToolBar*>("toolbar");
    const int wide = window->width();
    window->resize(bar->sizeHint().width() - 20, 500);
    EXPECT_TRUE(eventually([&] { return bar->toolButtonStyle() == Qt::ToolButtonIconOnly; }));
    EXPECT_TRUE(eventually([&] { return bar->widgetForAction(action("Transfer"))->isVisible(); }));
    window->resize(wide, 500);
    EXPECT_TRUE(eventually([&] { return bar->toolButtonStyle() == Qt::ToolButtonTextUnderIcon; }));
}

TEST_F(ScaledScreen, WrappedTextComesToRestAtEveryWidth)
{
    LinesEdit edit;
    QFont unhinted = edit.font();
    unhinted.setHintingPreference(QFont::PreferNoHinting);
    edit.setFont(unhinted);
    edit.present(
        "Connect the output of the synth as well, and enter the device again after changing the patch. "
        "The parameters are sent as SysEx, and the modulation paths through the edit buffer.");
    edit.show();
    for (int width = 200; width < 500; ++width) {
        edit.resize(width, edit.height());
        for (int round = 0; round < 4; ++round) {
            QCoreApplication::sendPostedEvents(&edit);
            ASSERT_FALSE(edit.horizontalScrollBar()->isVisible()) << width;
        }
    }
}

} // namespace
} // namespace midihorst::editor

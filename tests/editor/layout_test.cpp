#include "app/editor/tree/device_tree.h"
#include "tests/editor/window_test.h"

#include <QApplication>
#include <QToolBar>

namespace midihorst::editor {
namespace {

class DockLayout : public WindowTest {
protected:
    QDockWidget* dock(const char* name) { return window->findChild<QDockWidget*>(name); }
    QRect pane()
    {
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
        return window->centralWidget()->geometry();
    }
    void restartWith(const QByteArray& layout)
    {
        settingsStore().setValue("editor/layout", layout);
        window = std::make_unique<MainWindow>(*environment);
        window->show();
    }
};

TEST_F(DockLayout, OutlastsANewThemeAndLanguage)
{
    window->resizeDocks({dock("tree")}, {330}, Qt::Horizontal);
    const int width = pane().width();
    Settings settings = environment->settings();
    settings.theme = Theme::Dark;
    for (const Language language : {settings.language, Language::German, Language::English}) {
        const QPointer old = window->centralWidget();
        settings.language = language;
        environment->setSettings(settings);
        ASSERT_TRUE(eventually([&] { return old.isNull(); }));
        EXPECT_EQ(pane().width(), width);
        EXPECT_EQ(dock("tree")->width(), 330);
        EXPECT_FALSE(dock("problems")->isVisible());
    }
}

TEST_F(DockLayout, NoSavedOneLeavesAPaneOutOfReach)
{
    dock("problems")->show();
    window->centralWidget()->setMinimumSize(1, 1);
    pane();
    window->resizeDocks({dock("tree")}, {2000}, Qt::Horizontal);
    window->resizeDocks({dock("problems")}, {2000}, Qt::Vertical);
    ASSERT_LT(pane().width(), 100);
    const QByteArray squeezed = window->saveState();
    dock("tree")->hide();
    const QByteArray treeless = window->saveState();
    for (const QByteArray& layout : {squeezed, treeless, squeezed.left(40), QByteArray("nonsense")}) {
        restartWith(layout);
        EXPECT_GT(pane().width(), window->width() / 3);
        EXPECT_GT(pane().height(), window->height() / 3);
        EXPECT_TRUE(window->workbench().tree().isVisible());
    }
}

TEST_F(DockLayout, ResetBringsBackTheFirstOne)
{
    const QRect first = pane();
    window->addDockWidget(Qt::RightDockWidgetArea, dock("tree"));
    dock("preview")->setFloating(true);
    dock("preview")->hide();
    dock("problems")->show();
    window->findChild<QToolBar*>("toolbar")->hide();
    ASSERT_NE(pane(), first);
    restartWith(window->saveState());
    ASSERT_NE(pane(), first);
    trigger("Reset layout");
    EXPECT_EQ(pane().topRight(), first.topRight());
    EXPECT_EQ(pane().width(), first.width());
    EXPECT_NEAR(pane().height(), first.height(), 1) << "Qt rounds a restored dock's share";
    EXPECT_TRUE(dock("preview")->isVisible() && !dock("preview")->isFloating());
}

class FoldedTree : public WindowTest {
protected:
    FoldedTree()
    {
        Device device;
        for (const int module : {0, 1, 5})
            device.module({0, module}).entry.name1 = "Used";
        document().reset({{device}, {}});
    }
    DeviceTree& tree() { return window->workbench().tree(); }
    std::vector<int> listed(int device, int bank)
    {
        tree().expand(tree().treeModel().indexOf(Node::at(device)));
        std::vector<int> rows;
        for (int row = 0; row < modulesPerBank; ++row) {
            if (!tree().isRowHidden(row, tree().treeModel().indexOf(Node::at(device, {bank}))))
                rows.push_back(row);
        }
        return rows;
    }
};

TEST_F(FoldedTree, ARunOfUnusedModulesIsOneLine)
{
    EXPECT_EQ(listed(0, 0), (std::vector{0, 1, 2, 5, 6}));
    EXPECT_EQ(listed(0, 1), std::vector{0});
    EXPECT_EQ(tree().treeModel().indexOf(Node::at(0, {0, 6}), TreeModel::SummaryColumn).data(), "10 free");

    document().edit("Name", 0, [](Device& device) { device.module({0, 6}).entry.name1 = "New"; });
    EXPECT_EQ(listed(0, 0), (std::vector{0, 1, 2, 5, 6, 7}));
    document().undoStack().undo();
    document().insertDevices("Insert", 0, std::vector<Device>(1));
    EXPECT_EQ(listed(0, 0), std::vector{0});
    EXPECT_EQ(listed(1, 0), (std::vector{0, 1, 2, 5, 6}));
}

TEST_F(FoldedTree, EveryFreePlaceStaysInReach)
{
    document().setCurrent(Node::at(0, {0, 12, 3}));
    document().edit("Name", 0, [](Device& device) { device.module({0, 0}).entry.name1 = "Other"; });
    EXPECT_EQ(listed(0, 0), (std::vector{0, 1, 2, 5, 6, 12}));

    trigger("All unused modules");
    EXPECT_EQ(listed(0, 3).size(), 16U);
    window = std::make_unique<MainWindow>(*environment);
    document().reset(test::reportExamples());
    EXPECT_EQ(listed(0, 3).size(), 16U);
    trigger("All unused modules");
    EXPECT_EQ(listed(0, 3), std::vector{0});
}

} // namespace
} // namespace midihorst::editor

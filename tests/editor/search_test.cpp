#include "app/editor/tree/device_tree.h"
#include "tests/editor/window_test.h"

#include <QApplication>
#include <QListView>

namespace midihorst::editor {
namespace {

using SearchPanelTest = WindowTest;

TEST_F(SearchPanelTest, JumpsToAResultAndReturnsToTheTree)
{
    clickNode(Node::at(0));
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_F, Qt::ControlModifier);
    QTest::keyClicks(QApplication::focusWidget(), "0x15");
    const QAbstractItemModel* results = qobject_cast<QListView*>(field("Search results"))->model();
    ASSERT_EQ(results->rowCount(), 2);
    EXPECT_THAT(results->index(1, 0).data().toString(),
                test::HasText("OBERHEIM MATRIX1000 > Bank 1 > Filter"));
    for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Down, Qt::Key_Escape})
        QTest::keyClick(QApplication::focusWidget(), key);
    EXPECT_EQ(document().current(), Node::at(1, {0, 0, 0}));
    EXPECT_TRUE(window->workbench().tree().hasFocus());
    EXPECT_EQ(findField("Search results"), nullptr);
}

TEST_F(SearchPanelTest, IsBoundedAndFollowsTheDocument)
{
    document().reset({std::vector(16, test::fullDevice()), {}});
    type("Search", "nrpn");
    EXPECT_THAT(shownText(), test::HasText("4096 matches. The best 200"));
    EXPECT_EQ(qobject_cast<QListView*>(field("Search results"))->model()->rowCount(), 200);
    document().reset({});
    EXPECT_THAT(shownText(), test::HasText("Nothing found."));
}

} // namespace
} // namespace midihorst::editor

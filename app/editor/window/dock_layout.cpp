#include "app/editor/window/dock_layout.h"

#include <QDockWidget>
#include <QLayout>

namespace midihorst::editor {

void applyDockLayout(const Workbench& bench, const QByteArray& layout, const QByteArray& fallback)
{
    QMainWindow& window = bench.window();
    // A widget added to a visible window is shown only later. Until then the docks would share its room.
    window.centralWidget()->show();
    if (!window.restoreState(layout))
        window.restoreState(fallback);
    if (window.isVisible())
        keepPanesInReach(bench);
}

void keepPanesInReach(const Workbench& bench)
{
    QMainWindow& window = bench.window();
    for (QDockWidget* dock : bench.docks()) {
        if (!dock->features().testFlag(QDockWidget::DockWidgetClosable))
            dock->show();
    }
    window.layout()->activate();
    const QWidget& pane = *window.centralWidget();
    const bool tooNarrow = pane.width() <= pane.minimumWidth();
    const bool tooLow = pane.height() <= pane.minimumHeight();
    const QSize fairShare = window.size() / 4;
    for (QDockWidget* dock : bench.docks()) {
        if (dock->isHidden() || dock->isFloating())
            continue;
        const Qt::DockWidgetArea area = window.dockWidgetArea(dock);
        const bool beside = area == Qt::LeftDockWidgetArea || area == Qt::RightDockWidgetArea;
        if (beside && tooNarrow && dock->width() > fairShare.width())
            window.resizeDocks({dock}, {fairShare.width()}, Qt::Horizontal);
        else if (!beside && tooLow && dock->height() > fairShare.height())
            window.resizeDocks({dock}, {fairShare.height()}, Qt::Vertical);
    }
    window.layout()->activate();
}

} // namespace midihorst::editor

#pragma once

#include "app/editor/panes/pane.h"

#include <QLabel>
#include <QScrollArea>
#include <QStackedWidget>

namespace midihorst::editor {

class DeviceTree;

/// The window's centre: the path of the current node, and the pane of its level.
class PaneStack : public QWidget {
public:
    PaneStack(Document& document, const DeviceTree& tree);

    /// What to show while there is no device.
    void setEmptyState(QWidget* widget);

private:
    /// Makes the pane if need be.
    QScrollArea* pageOf(Level level);
    Pane* currentPane();
    void refresh();

    Document& m_document;
    const DeviceTree& m_tree;
    QLabel* m_path;
    QStackedWidget* m_stack = new QStackedWidget;
    std::map<Level, QScrollArea*> m_pages;
    QScrollArea* m_emptyPage = new QScrollArea;
};

} // namespace midihorst::editor

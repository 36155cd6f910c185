#pragma once

#include "app/editor/tree/tree_model.h"

#include <QMimeData>
#include <QTreeView>

#include <functional>
#include <memory>

namespace midihorst::editor {

/// What dragging means. The view itself never adds or removes a row.
struct DragHandlers {
    /// The selection as data, or null if it cannot be dragged.
    std::function<std::unique_ptr<QMimeData>()> dataToDrag;
    /// Other data is always copied.
    std::function<bool(const QMimeData&)> canMove;
    /// The node is invalid below the last line.
    std::function<void(const QMimeData&, Node, Qt::DropAction)> drop;
};

/// Folded, a run of unused modules is one line: its first. Any other appears when something goes to it.
enum class UnusedModules { Folded, Listed };

/// The tree view. Its current line and selection are the document's.
class DeviceTree : public QTreeView {
public:
    explicit DeviceTree(Document& document);

    [[nodiscard]] TreeModel& treeModel() const { return *m_model; }
    [[nodiscard]] std::vector<Node> selectedNodes() const;
    /// The first becomes the current one, and is scrolled into view.
    void selectNodes(const std::vector<Node>& nodes);
    /// Brings the modules of the current device's first bank into view.
    void unfoldDevice();
    void setUnusedModules(UnusedModules shown);
    void scrollTo(const QModelIndex& index, ScrollHint hint = EnsureVisible) override;

    void setDragHandlers(DragHandlers handlers);
    [[nodiscard]] const DragHandlers& dragHandlers() const { return m_drag; }

protected:
    void focusInEvent(QFocusEvent* event) override;
    void startDrag(Qt::DropActions actions) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dragMoveEvent(QDragMoveEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] Qt::DropAction actionFor(const QDropEvent& event) const;
    void followDocument();
    void publishSelection();
    void foldDevice(int device);
    void foldBank(Node bank);
    void setModuleHidden(Node within, bool hidden);
    void revealModuleOf(Node node);

    Document& m_document;
    TreeModel* m_model;
    DragHandlers m_drag;
    UnusedModules m_unusedModules = UnusedModules::Folded;
    /// While rows come and go, the view moves its cursor to nodes whose numbers are about to change.
    bool m_shifting = false;
};

} // namespace midihorst::editor

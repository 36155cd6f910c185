#pragma once

#include "app/editor/document/document.h"

#include <QDropEvent>
#include <QRubberBand>

namespace midihorst::editor {

/// Lets parts be dragged from and onto a widget that shows them as cells, by the same rules as in the tree.
class DragSurface : public QObject {
public:
    struct PartArea {
        Node node;
        QRect area;
    };
    struct Handlers {
        /// What a drag from this point takes along; nothing leaves the mouse to the widget.
        std::function<std::vector<Node>(QPoint)> partsAt;
        std::function<std::optional<PartArea>(QPoint)> partAreaAt;
        /// Told where the parts have landed.
        std::function<void(const std::vector<Node>&)> dropped;
    };

    DragSurface(QWidget* widget, Document& document, Handlers handlers);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool holdPress(const QMouseEvent& press);
    void replayPress();
    bool dragIfFarEnough(const QMouseEvent& move);
    /// Accepts the event with the action that a drop would have, or ignores it.
    std::optional<PartArea> acceptDrag(QDropEvent& event);
    void drop(QDropEvent& event);

    QWidget* m_widget;
    Document& m_document;
    Handlers m_handlers;
    QRubberBand* m_marker;
    /// Kept from the widget until it turns out to be a click, which would change what is shown or marked.
    std::unique_ptr<QMouseEvent> m_heldPress;
    bool m_replaying = false;
};

} // namespace midihorst::editor

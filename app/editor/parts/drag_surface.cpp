#include "app/editor/parts/drag_surface.h"

#include "app/editor/parts/dragged_parts.h"
#include "app/editor/parts/rearrange.h"
#include "app/editor/widgets/typing.h"
#include "base/text.h"

#include <QApplication>
#include <QDrag>

namespace midihorst::editor {

DragSurface::DragSurface(QWidget* widget, Document& document, Handlers handlers)
    : QObject(widget), m_widget(widget), m_document(document), m_handlers(std::move(handlers)),
      m_marker(new QRubberBand(QRubberBand::Rectangle, widget))
{
    m_marker->hide();
    widget->setAcceptDrops(true);
    widget->installEventFilter(this);
}

bool DragSurface::eventFilter(QObject* /*watched*/, QEvent* event)
{
    switch (event->type()) {
    case QEvent::MouseButtonPress:
        return holdPress(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseMove:
        return dragIfFarEnough(*static_cast<QMouseEvent*>(event));
    case QEvent::MouseButtonRelease:
        replayPress();
        return false;
    case QEvent::DragEnter: {
        // Anything else, such as a file, is the window's.
        auto* enter = static_cast<QDropEvent*>(event);
        enter->setAccepted(dynamic_cast<const DraggedParts*>(enter->mimeData()) != nullptr);
        return enter->isAccepted();
    }
    case QEvent::DragMove: {
        const auto part = acceptDrag(*static_cast<QDropEvent*>(event));
        m_marker->setGeometry(part ? part->area : QRect());
        m_marker->setVisible(part.has_value());
        return true;
    }
    case QEvent::DragLeave:
        m_marker->hide();
        return true;
    case QEvent::Drop:
        m_marker->hide();
        drop(*static_cast<QDropEvent*>(event));
        return true;
    default:
        return false;
    }
}

bool DragSurface::holdPress(const QMouseEvent& press)
{
    m_heldPress.reset();
    if (m_replaying || press.button() != Qt::LeftButton || press.modifiers().testFlag(Qt::ShiftModifier) ||
        m_handlers.partsAt(press.position().toPoint()).empty())
        return false;
    m_heldPress.reset(press.clone());
    return true;
}

void DragSurface::replayPress()
{
    if (const auto press = std::move(m_heldPress)) {
        m_replaying = true;
        QApplication::sendEvent(m_widget, press.get());
        m_replaying = false;
    }
}

bool DragSurface::dragIfFarEnough(const QMouseEvent& move)
{
    if (!m_heldPress || !move.buttons().testFlag(Qt::LeftButton))
        return false;
    const QPoint start = m_heldPress->position().toPoint();
    if ((move.position().toPoint() - start).manhattanLength() < QApplication::startDragDistance())
        return true;
    m_heldPress.reset();
    commitTyping();
    Nodes parts = m_handlers.partsAt(start);
    const auto part = m_handlers.partAreaAt(start);
    if (parts.empty() || !part)
        return true;
    auto* drag = new QDrag(m_widget);
    drag->setMimeData(new DraggedParts(m_document, std::move(parts)));
    drag->setPixmap(m_widget->grab(part->area));
    // Beside the pointer, so that the place below it stays in sight.
    drag->setHotSpot({-12, -12});
    drag->exec(Qt::MoveAction | Qt::CopyAction, Qt::MoveAction);
    return true;
}

std::optional<DragSurface::PartArea> DragSurface::acceptDrag(QDropEvent& event)
{
    const auto* dragged = dynamic_cast<const DraggedParts*>(event.mimeData());
    const auto part = m_handlers.partAreaAt(event.position().toPoint());
    if (!dragged || !part || dragged->parts.front().level < part->node.level) {
        event.ignore();
        return {};
    }
    const bool moves = dragged->source == &m_document && !event.modifiers().testFlag(Qt::ControlModifier);
    event.setDropAction(moves ? Qt::MoveAction : Qt::CopyAction);
    event.accept();
    return part;
}

void DragSurface::drop(QDropEvent& event)
{
    const auto part = acceptDrag(event);
    if (!part)
        return;
    commitTyping();
    const auto& dragged = dynamic_cast<const DraggedParts&>(*event.mimeData());
    const auto result =
        event.dropAction() == Qt::MoveAction
            ? moveParts(m_document, dragged.parts, part->node)
            : readClip(dragged).and_then([&](Clip clip) {
                  return insertClip(m_document, Text::tr("Copy"), std::move(clip), part->node);
              });
    if (result)
        m_handlers.dropped(result->nodes);
    else
        QApplication::beep();
    QStatusTipEvent report(result ? result->report : result.error().text());
    // To the window itself, as a table's heading would swallow it.
    QApplication::sendEvent(m_widget->window(), &report);
}

} // namespace midihorst::editor

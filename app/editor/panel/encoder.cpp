#include "app/editor/panel/encoder.h"

#include "app/editor/look/hardware.h"

#include <QKeyEvent>

namespace midihorst::editor {
namespace {

constexpr int pixelsPerDetent = 4;
constexpr int degreesPerDetent = 15;
constexpr int detentsPerPage = 10;

bool isPushKey(const QKeyEvent& event)
{
    return event.key() == Qt::Key_Space || event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
}

int detentsOfKey(int key)
{
    switch (key) {
    case Qt::Key_Up:
    case Qt::Key_Right:
        return 1;
    case Qt::Key_Down:
    case Qt::Key_Left:
        return -1;
    case Qt::Key_PageUp:
        return detentsPerPage;
    case Qt::Key_PageDown:
        return -detentsPerPage;
    default:
        return 0;
    }
}

} // namespace

Encoder::Encoder(QWidget* parent) : QWidget(parent)
{
    setFocusPolicy(Qt::WheelFocus);
    setCursor(Qt::PointingHandCursor);
}

void Encoder::setMarked(bool marked)
{
    m_marked = marked;
    update();
}

void Encoder::turn(int detents)
{
    m_angle = (m_angle + detents * degreesPerDetent) % 360;
    update();
    Q_EMIT turned(detents);
}

void Encoder::travel(int travel, int perDetent)
{
    m_travel += travel;
    const int detents = m_travel / perDetent;
    m_travel %= perDetent;
    if (detents != 0)
        turn(detents);
}

void Encoder::setDown(bool down)
{
    if (std::exchange(m_down, down) == down)
        return;
    update();
    if (down)
        Q_EMIT pressed();
    else
        Q_EMIT released();
}

void Encoder::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(rect()).center());
    const double room = std::min(width(), height()) / 2.0 - 1;
    if (m_marked) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(hardware::ledColour);
        painter.drawEllipse(QPointF(), room, room);
    }
    const double radius = room * (m_down ? 0.76 : 0.84);
    hardware::drawKnob(painter, {-radius, -radius, 2 * radius, 2 * radius}, hasFocus());
    painter.rotate(m_angle);
    painter.setPen(Qt::NoPen);
    painter.setBrush(hasFocus() ? hardware::ledColour : hardware::captionColour);
    painter.drawEllipse(QPointF(0, -0.62 * radius), radius / 8, radius / 8);
}

void Encoder::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_travel = 0;
    m_dragFrom = m_draggable ? std::optional(event->pos()) : std::nullopt;
    setDown(true);
}

void Encoder::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_dragFrom)
        return;
    const QPoint moved = event->pos() - *m_dragFrom;
    m_dragFrom = event->pos();
    travel(moved.x() - moved.y(), pixelsPerDetent);
}

void Encoder::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_travel = 0;
    m_dragFrom.reset();
    setDown(false);
}

void Encoder::wheelEvent(QWheelEvent* event)
{
    if (!m_dragFrom)
        travel(event->angleDelta().y() * (event->inverted() ? -1 : 1), QWheelEvent::DefaultDeltasPerStep);
}

void Encoder::keyPressEvent(QKeyEvent* event)
{
    if (const int detents = detentsOfKey(event->key()))
        turn(detents);
    else if (!isPushKey(*event))
        event->ignore();
    else if (!event->isAutoRepeat())
        setDown(true);
}

void Encoder::keyReleaseEvent(QKeyEvent* event)
{
    if (!isPushKey(*event))
        event->ignore();
    else if (!event->isAutoRepeat())
        setDown(false);
}

void Encoder::focusOutEvent(QFocusEvent* event)
{
    // The key's release will go elsewhere, and a note would hang.
    m_dragFrom.reset();
    setDown(false);
    QWidget::focusOutEvent(event);
}

} // namespace midihorst::editor

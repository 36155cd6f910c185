#include "app/editor/surface/envelope_view.h"

#include "app/editor/playing/play_session.h"
#include "base/text.h"
#include "model/presentation.h"
#include "model/scaling.h"

#include <QMouseEvent>
#include <QPainter>

namespace midihorst::editor {

EnvelopeView::EnvelopeView(PlaySession& session, const SurfaceLook& look, Place place, const Module& module,
                           const QColor& accent, QWidget* parent)
    : QWidget(parent), m_session(session), m_look(look), m_place(place), m_module(module), m_accent(accent)
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setAccessibleName(Text::tr("Envelope"));
}

EnvelopeView::~EnvelopeView()
{
    endDrag();
}

double EnvelopeView::travelOf(int parameter) const
{
    const int last = std::max(Scaling(m_module.parameters.at(parameter)).lastPosition(), 1);
    return std::clamp(static_cast<double>(m_session.position(m_place.with(parameter))) / last, 0.0, 1.0);
}

EnvelopeShape EnvelopeView::shape() const
{
    return {m_module, [this](int parameter) { return travelOf(parameter); }};
}

QRectF EnvelopeView::plot() const
{
    return QRectF(rect()).adjusted(12, 12, -12, -12);
}

QPointF EnvelopeView::pointAt(QPointF inShape) const
{
    return plot().bottomLeft() + QPointF(inShape.x() * plot().width(), -inShape.y() * plot().height());
}

std::optional<int> EnvelopeView::cornerNear(QPointF point) const
{
    const EnvelopeShape outline = shape();
    std::optional<int> nearest;
    double reach = 2.0 * m_look.line;
    for (int index = 0; index < countOf(outline.corners()); ++index) {
        const EnvelopeShape::Corner& corner = outline.corners().at(index);
        const double distance = QLineF(point, pointAt(corner.at)).length();
        if ((corner.time || corner.level) && distance <= reach) {
            reach = distance;
            nearest = index;
        }
    }
    return nearest;
}

QString EnvelopeView::captionOf(const EnvelopeShape::Corner& corner) const
{
    QStringList parts;
    for (const std::optional<int>& index : {corner.time, corner.level}) {
        if (!index)
            continue;
        const Parameter& parameter = m_module.parameters.at(*index);
        parts << fullName(parameter) + ": " +
                     valueTextAt(parameter, m_session.position(m_place.with(*index)));
    }
    return parts.join('\n');
}

void EnvelopeView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), m_look.card);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(m_look.well);
    painter.drawRoundedRect(rect().adjusted(3, 3, -3, -3), 6, 6);

    const EnvelopeShape outline = shape();
    const auto isKnown = [this](std::optional<int> index) {
        return !index || m_session.isKnown(m_place.with(*index));
    };
    QPolygonF line;
    bool known = true;
    double height = 0;
    for (const EnvelopeShape::Corner& corner : outline.corners()) {
        if (&corner == &outline.corners().back() && outline.keyUp() < 1)
            line << pointAt({outline.keyUp(), height});
        line << pointAt(corner.at);
        height = corner.at.y();
        known = known && isKnown(corner.time) && isKnown(corner.level);
    }
    line << pointAt({1, height});

    const QPointF restFrom = pointAt({0, outline.rest()});
    const QPointF restTo = pointAt({1, outline.rest()});
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setBrush(blended(m_accent, m_look.well, known ? 0.2F : 0.06F));
    painter.drawPolygon(QPolygonF(line) << restTo << restFrom);
    painter.setPen(m_look.track);
    painter.drawLine(restFrom, restTo);
    painter.drawLine(pointAt({outline.keyUp(), 0}), pointAt({outline.keyUp(), 1}));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(known ? m_accent : blended(m_accent, m_look.well, 0.7F), known ? 2 : 1.5,
                        known ? Qt::SolidLine : Qt::DotLine, Qt::RoundCap, Qt::RoundJoin));
    // One long, thin outline is far slower to fill than its pieces.
    for (int index = 1; index < line.size(); ++index)
        painter.drawLine(line[index - 1], line[index]);

    for (int index = 0; index < countOf(outline.corners()); ++index) {
        const EnvelopeShape::Corner& corner = outline.corners().at(index);
        if (!corner.time && !corner.level)
            continue;
        const bool solid = isKnown(corner.time) && isKnown(corner.level);
        const double radius = index == m_corner ? 5.5 : 3.5;
        painter.setPen(QPen(solid ? m_accent : m_look.faintInk, 1.5));
        painter.setBrush(solid ? QColor(Qt::white) : m_look.well);
        painter.drawEllipse(pointAt(corner.at), radius, radius);
    }
    if (m_corner) {
        const EnvelopeShape::Corner& corner = outline.corners().at(*m_corner);
        const QString caption = captionOf(corner);
        painter.setFont(m_look.nameFont);
        const QRectF box = painter.boundingRect(
            plot(), Qt::AlignVCenter | (corner.at.x() < 0.5 ? Qt::AlignRight : Qt::AlignLeft), caption);
        painter.setPen(m_look.edge);
        painter.setBrush(m_look.card);
        painter.drawRoundedRect(box.adjusted(-4, -2, 4, 2), 4, 4);
        painter.setPen(m_look.ink);
        painter.drawText(box, Qt::TextDontClip, caption);
    }
}

void EnvelopeView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    endDrag();
    m_corner = cornerNear(event->position());
    m_session.setFocus(m_place);
    if (!m_corner)
        return;
    const EnvelopeShape::Corner corner = shape().corners().at(*m_corner);
    m_drag = {event->position(), corner.time ? travelOf(*corner.time) : 0,
              corner.level ? travelOf(*corner.level) : 0};
    m_session.beginGesture(m_place.with(corner.time.value_or(corner.level.value_or(0))));
}

void EnvelopeView::turn(std::optional<int> parameter, double& travel, double by)
{
    if (!parameter)
        return;
    travel += by;
    const Place place = m_place.with(*parameter);
    const int last = Scaling(m_module.parameters.at(*parameter)).lastPosition();
    const int position = qRound(std::clamp(travel, 0.0, 1.0) * last);
    if (position != m_session.position(place))
        m_session.moveTo(place, position);
}

void EnvelopeView::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_drag || !m_corner) {
        const std::optional<int> hovered = cornerNear(event->position());
        if (std::exchange(m_corner, hovered) != hovered)
            update();
        return;
    }
    const EnvelopeShape outline = shape();
    const EnvelopeShape::Corner& corner = outline.corners().at(*m_corner);
    const QPointF moved = (event->position() - std::exchange(m_drag->from, event->position())) /
                          (event->modifiers().testFlag(Qt::ShiftModifier) ? 5 : 1);
    turn(corner.time, m_drag->time,
         (corner.isRate ? -moved.x() : moved.x()) / (outline.timeSpan() * plot().width()));
    turn(corner.level, m_drag->level, -moved.y() / plot().height());
}

void EnvelopeView::mouseDoubleClickEvent(QMouseEvent* event)
{
    mousePressEvent(event);
    if (!m_drag || !m_corner)
        return;
    const EnvelopeShape::Corner corner = shape().corners().at(*m_corner);
    for (const std::optional<int>& index : {corner.time, corner.level}) {
        if (index)
            m_session.moveTo(m_place.with(*index), Scaling(m_module.parameters.at(*index)).startPosition());
    }
    endDrag();
}

void EnvelopeView::endDrag()
{
    if (std::exchange(m_drag, std::nullopt))
        m_session.endGesture();
}

void EnvelopeView::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        endDrag();
}

void EnvelopeView::leaveEvent(QEvent* /*event*/)
{
    if (!m_drag)
        m_corner.reset();
    update();
}

void EnvelopeView::hideEvent(QHideEvent* /*event*/)
{
    endDrag();
}

} // namespace midihorst::editor

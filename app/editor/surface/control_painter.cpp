#include "app/editor/surface/control_painter.h"

#include "app/editor/widgets/plain.h"

#include <QPixmapCache>
#include <QtMath>

namespace midihorst::editor {
namespace {

// In degrees, anticlockwise from three o'clock.
constexpr double dialStart = 225;
constexpr double dialSweep = -270;
// As shares of the knob's size.
constexpr double dialRadius = 0.44;
constexpr double dialThickness = 0.08;
constexpr double capRadius = 0.32;
/// Between the dots of an unknown value.
constexpr int dialGaps = 14;

QPen roundPen(const QColor& colour, double width)
{
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

QPointF towards(double degrees)
{
    return {std::cos(qDegreesToRadians(degrees)), -std::sin(qDegreesToRadians(degrees))};
}

/// Half a circle, clockwise from the angle.
void addRoundEnd(QPolygonF& outline, QPointF centre, double radius, double degrees)
{
    for (int step = 0; step <= 4; ++step)
        outline << centre + towards(degrees - 45 * step) * radius;
}

/// A dump redraws every knob, and Qt fills a ready outline much faster than it strokes a curve.
void fillDial(QPainter& painter, QPointF centre, double size, double from, double to)
{
    const double start = dialStart + std::min(from, to) * dialSweep;
    const double sweep = std::abs(to - from) * dialSweep;
    const double radius = dialRadius * size;
    const double half = dialThickness * size / 2;
    const int steps = qCeil(-sweep / 10);
    QPolygonF outline;
    addRoundEnd(outline, centre + towards(start) * radius, half, start + 180);
    for (int step = 1; step < steps; ++step)
        outline << centre + towards(start + sweep * step / steps) * (radius + half);
    addRoundEnd(outline, centre + towards(start + sweep) * radius, half, start + sweep);
    for (int step = steps - 1; step > 0; --step)
        outline << centre + towards(start + sweep * step / steps) * (radius - half);
    painter.drawPolygon(outline);
}

} // namespace

QRectF ControlPainter::centred(double width, double height) const
{
    return {area.center() - QPointF(width, height) / 2, QSizeF(width, height)};
}

QPointF ControlPainter::onDial(double travel, double radius) const
{
    return area.center() + towards(dialStart + travel * dialSweep) * radius * area.height();
}

QPen ControlPainter::outline() const
{
    return known ? QPen(blended(accent, look.well, 0.45F), 1)
                 : QPen(blended(look.faintInk, look.card, 0.7F), 1, Qt::DashLine);
}

/// With its track. Gradients are slow, and a dump redraws every knob, so it is kept as a picture.
void ControlPainter::cap(int firstLit, int lastLit) const
{
    const double size = area.height();
    const double ratio = painter.device()->devicePixelRatioF();
    const QString key = QString::asprintf("knob %d %d %d %x %d %d", qRound(size), qRound(100 * ratio),
                                          int{look.isDark}, known ? 0U : accent.rgb(), firstLit, lastLit);
    QPixmap picture;
    if (!QPixmapCache::find(key, &picture)) {
        picture = QPixmap(qCeil(size * ratio), qCeil(size * ratio));
        picture.setDevicePixelRatio(ratio);
        picture.fill(Qt::transparent);
        QPainter into(&picture);
        into.setRenderHint(QPainter::Antialiasing);
        into.translate(size / 2, size / 2);
        const double radius = capRadius * size;
        if (known) {
            into.setPen(Qt::NoPen);
            into.setBrush(look.track);
            fillDial(into, {}, size, 0, 1);
            QRadialGradient shadow({0, radius * 0.2}, radius * 1.25);
            shadow.setStops({{0.6, QColor(0, 0, 0, look.isDark ? 190 : 110)}, {1, Qt::transparent}});
            into.setBrush(shadow);
            into.drawEllipse(shadow.center(), shadow.radius(), shadow.radius());
            QLinearGradient metal(0, -radius, 0, radius);
            metal.setStops({{0, QColor(0x7A828F)}, {1, QColor(0x1D2025)}});
            into.setBrush(metal);
            into.drawEllipse(QPointF(), radius, radius);
            metal.setStops({{0, QColor(0x535A66)}, {1, QColor(0x30343C)}});
            into.setBrush(metal);
            into.drawEllipse(QPointF(), radius - 1.2, radius - 1.2);
        } else {
            into.setPen(QPen(blended(look.faintInk, look.card, 0.55F), 1));
            into.setBrush(blended(look.track, look.card, 0.3F));
            into.drawEllipse(QPointF(), radius - 0.5, radius - 0.5);
            into.setPen(Qt::NoPen);
            for (int dot = 0; dot <= dialGaps; ++dot) {
                into.setBrush(dot >= firstLit && dot <= lastLit ? blended(accent, look.card, 0.8F)
                                                                : look.track);
                into.drawEllipse(towards(dialStart + dialSweep * dot / dialGaps) * dialRadius * size,
                                 size * 0.035, size * 0.035);
            }
        }
        into.end();
        QPixmapCache::insert(key, picture);
    }
    painter.drawPixmap(centred(size, size).topLeft(), picture);
}

void ControlPainter::pointer(double travel) const
{
    const double angle = dialStart + travel * dialSweep;
    const double half = area.height() * 0.028;
    QPolygonF line;
    addRoundEnd(line, onDial(travel, capRadius - 0.06), half, angle + 90);
    addRoundEnd(line, onDial(travel, 0.1), half, angle - 90);
    painter.setBrush(known ? QColor(Qt::white) : look.faintInk);
    painter.drawPolygon(line);
}

void ControlPainter::knob(double travel, double origin) const
{
    painter.setPen(Qt::NoPen);
    if (known) {
        cap();
        painter.setBrush(accent);
        fillDial(painter, area.center(), area.height(), origin, travel);
    } else {
        cap(qRound(std::min(origin, travel) * dialGaps), qRound(std::max(origin, travel) * dialGaps));
    }
    pointer(travel);
}

void ControlPainter::endlessKnob(int detents) const
{
    cap();
    constexpr double travelPerDetent = 15 / -dialSweep;
    painter.setPen(roundPen(accent, area.height() * 0.13));
    painter.drawPoint(onDial(0.5 + detents * travelPerDetent, 0.19));
}

void ControlPainter::pickup(double travel) const
{
    painter.setPen(QPen(look.card, 1.5));
    painter.setBrush(look.ink);
    const double radius = area.height() * 0.09;
    painter.drawEllipse(onDial(travel, dialRadius), radius, radius);
}

void ControlPainter::toggle(bool on) const
{
    const QRectF slot = centred(area.height() * 0.94, area.height() * 0.5);
    const double radius = slot.height() / 2;
    painter.setPen(known ? QPen(Qt::NoPen) : outline());
    painter.setBrush(!known ? look.card : on ? accent : look.track);
    painter.drawRoundedRect(slot, radius, radius);
    painter.setPen(known ? QPen(QColor(0, 0, 0, 50), 1) : QPen(on ? accent : look.faintInk, 1.2));
    painter.setBrush(!known ? look.card : on || !look.isDark ? QColor(Qt::white) : look.softInk);
    painter.drawEllipse(QPointF(on ? slot.right() - radius : slot.left() + radius, slot.center().y()),
                        radius - 2.5, radius - 2.5);
}

void ControlPainter::list(const QString& text) const
{
    const QRectF box = centred(area.width() - 7, std::min(area.height(), 2.0 * look.line + 5));
    painter.setPen(outline());
    painter.setBrush(known ? blended(accent, look.well, 0.1F) : look.card);
    painter.drawRoundedRect(box, 5, 5);
    const QPointF corner = box.bottomRight() - QPointF(3, 3);
    painter.setPen(Qt::NoPen);
    painter.setBrush(known ? accent : blended(accent, look.card, 0.7F));
    painter.drawPolygon(QPolygonF{corner, corner - QPointF(5.5, 0), corner - QPointF(0, 5.5)});
    painter.setPen(known ? look.ink : look.faintInk);
    painter.setFont(known ? look.valueFont : look.unknownFont);
    const QRectF room = box.adjusted(2, 0, -2, 0);
    QTextOption wrapping(Qt::AlignCenter);
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    painter.drawText(room, painter.fontMetrics().elidedText(text, Qt::ElideRight, qRound(room.width() * 1.8)),
                     wrapping);
}

void ControlPainter::button(bool down, const QString& sign) const
{
    const QRectF pad = centred(area.height() * 0.94, area.height() * 0.66).translated(0, down ? 1 : 0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0, 0, 0, look.isDark ? 110 : 50));
    painter.drawRoundedRect(pad.translated(0, down ? 0.5 : 2), 5, 5);
    QLinearGradient face(pad.topLeft(), pad.bottomLeft());
    face.setStops({{0, down ? accent : QColor(0x565D69)}, {1, down ? accent.darker(120) : QColor(0x343841)}});
    painter.setBrush(face);
    painter.drawRoundedRect(pad, 5, 5);
    const QColor lamp = down ? QColor(Qt::white) : look.isDark ? accent : accent.lighter(150);
    painter.setPen(roundPen(lamp, 2.5));
    painter.setFont(look.titleFont);
    if (sign.isEmpty())
        painter.drawLine(pad.center() - QPointF(pad.width() / 6, 0),
                         pad.center() + QPointF(pad.width() / 6, 0));
    else
        painter.drawText(pad, Qt::AlignCenter, sign);
}

void ControlPainter::fault() const
{
    const QRectF ring = centred(area.height() * 0.6, area.height() * 0.6);
    painter.setPen(QPen(colourOf(Severity::Error, QPalette(look.card, look.card)), 1.5));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(ring);
    painter.setFont(look.titleFont);
    painter.drawText(ring, Qt::AlignCenter, "!");
}

void ControlPainter::lock() const
{
    const double unit = look.line / 13.0;
    const QRectF body(area.center().x() + area.height() / 2 + unit, area.top() + 3 * unit, 8 * unit,
                      6 * unit);
    painter.setPen(QPen(look.ink, 1.3 * unit));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(body.adjusted(1.7 * unit, -4 * unit, -1.7 * unit, -unit), 2.3 * unit, 2.3 * unit);
    painter.setPen(Qt::NoPen);
    painter.setBrush(look.ink);
    painter.drawRoundedRect(body, unit, unit);
}

} // namespace midihorst::editor

#include "app/editor/look/face_painter.h"

#include "app/editor/look/hardware.h"

#include <QTextLayout>

#include <algorithm>

namespace midihorst::editor {
namespace {

class FacePainter {
public:
    FacePainter(QPainter& painter, const Face& face, const FaceStyle& style)
        : m_painter(painter), m_style(style), m_isPanel(face.medium == Face::Medium::Panel),
          m_ink(style.onPaper ? QColor(Qt::black) : hardware::captionColour)
    {
    }

    void heading(const FaceHeading& heading)
    {
        const QRectF area = scaled(heading.bounds);
        const QColor colour = heading.colour ? QColor::fromRgb(*heading.colour) : QColor(0x8A, 0x93, 0xA0);
        QColor shade = colour;
        shade.setAlpha(heading.place == m_style.marked ? 150 : 80);
        m_painter.fillRect(area, m_style.onPaper ? QColor(0xDDDDDD) : shade);
        write(area, heading.text, m_isPanel ? std::min(heading.bounds.height() * 0.75, 3.4) : 15, QFont::Bold,
              m_ink, 1, Setting::InTheMiddle);
    }

    /// False if its words were cut.
    bool control(const FaceControl& control)
    {
        const bool used = control.place.parameter >= 0;
        const QColor colour = control.colour ? QColor::fromRgb(*control.colour) : hardware::ledColour;
        QRectF words = scaled(control.caption.isEmpty() ? control.bounds : control.caption);
        if (used && control.place == m_style.marked) {
            m_painter.setPen(QPen(m_ink, 1.5));
            m_painter.setBrush(QColor(255, 255, 255, 36));
            m_painter.drawRoundedRect(scaled(areaOf(control)).adjusted(-1, -1, 1, 1), 3, 3);
        }
        if (!m_isPanel)
            words = displayShape(control, colour);
        else if (!m_style.onPaper)
            words = panelShape(control, used ? colour : hardware::caseColour.lighter(170), words);
        const bool roomy = control.caption.height() > 10;
        const double size = !m_isPanel ? 17 : roomy ? 3 : 2.5;
        const bool ranged = m_style.onPaper && !control.range.isEmpty();
        const Written name =
            write(words, control.name, size, m_style.onPaper ? QFont::Bold : QFont::Normal, m_ink,
                  ranged && !roomy ? 1 : 2,
                  !m_isPanel && control.kind == FaceControl::Kind::Button ? Setting::InTheMiddle
                                                                          : Setting::AtTheTop);
        words.setTop(name.bottom);
        const Written range = write(words, control.range, m_isPanel ? 2.1 : 14, QFont::Normal,
                                    m_style.onPaper ? m_ink : m_ink.darker(140), 4, Setting::OnlyWhole);
        return name.whole && range.whole;
    }

private:
    /// On a screen, half a range says nothing, and the tooltip has it all.
    enum class Setting { AtTheTop, InTheMiddle, OnlyWhole };

    struct Written {
        double bottom = 0;
        bool whole = true;
    };

    [[nodiscard]] QRectF scaled(const QRectF& area) const
    {
        return {area.topLeft() * m_style.scale, area.size() * m_style.scale};
    }

    /// Gives the room for its words.
    QRectF displayShape(const FaceControl& control, const QColor& colour)
    {
        using enum FaceControl::Kind;
        const QRectF area = scaled(control.bounds);
        m_painter.setPen(QPen(colour, 1));
        if (control.kind == Button) {
            m_painter.setBrush(colour.darker(330));
            m_painter.drawRoundedRect(area.adjusted(1, 1, -1, -1), 3, 3);
            return area;
        }
        const QRectF bar(area.left() + 2, area.top() + 1, area.width() - 4,
                         std::max(area.height() / 10, 2.0));
        constexpr int parts = 6;
        const double part = bar.width() / parts;
        for (int index = 0; index < parts; ++index) {
            const bool lit = control.kind == CentredKnob ? index == 2 || index == 3
                                                         : index < (control.kind == List ? 1 : 2);
            const QRectF piece(bar.left() + index * part, bar.top(),
                               control.kind == List ? part - 2 : part + 0.5, bar.height());
            m_painter.fillRect(piece, lit ? colour : colour.darker(300));
        }
        return area.adjusted(0, bar.height() + 1, 0, 0);
    }

    /// Gives the room for its words. Where the caption is too low to read, that is the knob itself.
    QRectF panelShape(const FaceControl& control, const QColor& colour, const QRectF& caption)
    {
        using enum FaceControl::Kind;
        const QRectF area = scaled(control.bounds);
        m_painter.setPen(QPen(colour, 1.2));
        m_painter.setBrush(hardware::caseColour.darker(170));
        if (control.kind == Button) {
            m_painter.drawRoundedRect(area.adjusted(1, 1, -1, -1), 2, 2);
            return caption;
        }
        if (control.kind == Fader) {
            m_painter.drawLine(QPointF(area.center().x(), area.top()),
                               QPointF(area.center().x(), area.bottom()));
            m_painter.drawRoundedRect(
                QRectF(area.left(), area.bottom() - area.width(), area.width(), area.width()), 2, 2);
            return caption;
        }
        const bool holdsWords = caption.height() < 2 * smallestPixels && control.place.parameter >= 0;
        const double inset = holdsWords ? 0 : area.width() / 6;
        const QRectF knob = area.adjusted(inset, inset, -inset, -inset);
        if (holdsWords) {
            m_painter.drawRoundedRect(knob, knob.width() / 4, knob.width() / 4);
            return knob.adjusted(0, knob.height() / 6, 0, 0);
        }
        m_painter.drawEllipse(knob);
        const QPointF pointer =
            (control.kind == CentredKnob ? QPointF(0, -0.5) : QPointF(-0.35, 0.35)) * knob.width();
        m_painter.drawLine(knob.center() + pointer / 2, knob.center() + pointer);
        return caption;
    }

    /// Centred lines, as many as have room. The type shrinks a little before a line is cut.
    Written write(const QRectF& area, const QString& whole, double size, QFont::Weight weight,
                  const QColor& ink, int maxLines, Setting setting)
    {
        const bool inTheMiddle = setting == Setting::InTheMiddle;
        const QString text = whole.simplified();
        if (text.isEmpty())
            return {area.top()};
        const double width = area.width() - (m_style.onPaper ? m_style.scale : 2);
        QFont font;
        font.setWeight(weight);
        font.setHintingPreference(QFont::PreferNoHinting);
        QStringList lines;
        bool fits = false;
        int pixels = 0;
        for (const double shrunk : {1.0, 0.9, 0.8}) {
            pixels = std::max(qRound(size * shrunk * m_style.scale), smallestPixels);
            font.setPixelSize(pixels);
            const int room =
                std::max(static_cast<int>(area.height() / (pixels * leading) + 0.1), inTheMiddle ? 1 : 0);
            fits = wrap(text, font, width, std::min(maxLines, room), lines);
            if (fits)
                break;
        }
        if (!fits && setting == Setting::OnlyWhole && !m_style.onPaper)
            return {area.top(), false};
        const double height = pixels * leading;
        double top = inTheMiddle ? area.center().y() - height * countOf(lines) / 2 : area.top();
        m_painter.setFont(font);
        m_painter.setPen(ink);
        for (const QString& line : lines) {
            m_painter.drawText(QRectF(area.left(), top, area.width(), height),
                               Qt::AlignCenter | Qt::TextDontClip, line);
            top += height;
        }
        return {top, fits};
    }

    static bool wrap(const QString& text, const QFont& font, double width, int maxLines, QStringList& lines)
    {
        constexpr int moreThanFits = 400;
        const QFontMetricsF metrics(font);
        QTextLayout layout(text.left(moreThanFits), font);
        layout.beginLayout();
        lines.clear();
        bool fits = maxLines > 0;
        while (countOf(lines) < maxLines) {
            QTextLine line = layout.createLine();
            if (!line.isValid())
                break;
            line.setLineWidth(width);
            const bool isLast = countOf(lines) + 1 == maxLines;
            const QString part =
                layout.text().mid(line.textStart(), isLast ? -1 : line.textLength()).trimmed();
            // Neighbours often differ only in a number at the end.
            lines << metrics.elidedText(
                part, part.size() < 30 && part.right(1).toInt() > 0 ? Qt::ElideMiddle : Qt::ElideRight,
                width);
            fits = fits && lines.back() == part;
        }
        layout.endLayout();
        return fits;
    }

    static constexpr int smallestPixels = 9;
    static constexpr double leading = 1.15;

    QPainter& m_painter;
    const FaceStyle& m_style;
    bool m_isPanel;
    QColor m_ink;
};

} // namespace

QRectF areaOf(const FaceControl& control)
{
    return control.bounds | control.caption;
}

std::vector<const FaceControl*> paintFace(QPainter& painter, const Face& face, const FaceStyle& style)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    FacePainter parts(painter, face, style);
    for (const FaceHeading& heading : face.headings)
        parts.heading(heading);
    std::vector<const FaceControl*> cut;
    for (const FaceControl& control : face.controls) {
        if (!parts.control(control))
            cut.push_back(&control);
    }
    painter.restore();
    return cut;
}

} // namespace midihorst::editor

#include "app/editor/print/overlay.h"

#include "app/editor/look/face_painter.h"
#include "base/text.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

#include <algorithm>
#include <map>

namespace midihorst::editor {
namespace {

/// All other lengths are in millimetres.
constexpr int overlayDotsPerInch = 1016;
constexpr double overlayDots = 40;

QString placeOfStrip(const OverlayStrip& strip)
{
    if (strip.rowsAbove == 0)
        return Text::tr("Above the top row");
    if (strip.rowsBelow == 0)
        return Text::tr("Below the bottom row");
    return Text::tr("Between rows %1 and %2").arg(strip.rowsAbove).arg(strip.rowsAbove + 1);
}

/// Only what is written on the strip.
Face partOnStrip(Face panel, const QRectF& strip)
{
    std::erase_if(panel.headings,
                  [&](const FaceHeading& heading) { return !strip.contains(heading.bounds.center()); });
    std::erase_if(panel.controls, [&](const FaceControl& control) {
        return control.place.parameter < 0 || !strip.contains(control.caption.center());
    });
    return panel;
}

class OverlayPages {
public:
    OverlayPages(QPdfWriter& writer, const QString& title, const QString& measures)
        : m_writer(writer), m_painter(&writer), m_title(title), m_measures(measures),
          m_page(writer.width() / overlayDots, writer.height() / overlayDots)
    {
    }

    /// The first is the whole panel, and names the slot.
    void addSlot(std::span<const Face> panels)
    {
        m_slot = panels.front().title;
        m_strips = 0;
        m_left = (m_page.width() - panels.front().size.width()) / 2;
        beginPage();
        QStringList legend;
        for (const Face& panel : panels) {
            for (const OverlayStrip& strip : stripsOf(panel)) {
                const QString place = placeOfStrip(strip);
                addStrip(partOnStrip(panel, strip.area), strip.area,
                         &panel == &panels.front() ? place : QString("%1 · %2").arg(place, panel.title),
                         legend);
            }
        }
        legend.removeDuplicates();
        m_top += 2;
        for (const QString& entry : legend) {
            for (qsizetype from = 0; from < entry.size(); from += lettersToAPage) {
                const QString text = entry.mid(from, lettersToAPage);
                makeRoom(heightOf(text, smallType));
                m_top += write(m_top, text, smallType) + 0.6;
            }
        }
    }

private:
    static constexpr double smallType = 2.6;
    static constexpr double footHeight = 13;
    static constexpr int rulerLength = 100;
    static constexpr int lettersToAPage = 4000;

    static QRectF inDots(const QRectF& area)
    {
        return {area.topLeft() * overlayDots, area.size() * overlayDots};
    }

    void line(QPointF from, QPointF to) { m_painter.drawLine(from * overlayDots, to * overlayDots); }

    /// As wide as the panel, less `indent`.
    [[nodiscard]] QRectF column(double top, double indent = 0) const
    {
        return inDots({m_left + indent, top, m_page.width() - 2 * m_left - indent, m_page.height()});
    }

    void setType(double size, QFont::Weight weight)
    {
        QFont font;
        font.setPixelSize(qRound(size * overlayDots));
        font.setWeight(weight);
        font.setHintingPreference(QFont::PreferNoHinting);
        m_painter.setFont(font);
        m_painter.setPen(Qt::black);
    }

    double heightOf(const QString& text, double size)
    {
        setType(size, QFont::Normal);
        return m_painter.boundingRect(column(0), Qt::TextWordWrap, text).height() / overlayDots;
    }

    /// Gives the height.
    double write(double top, const QString& text, double size, QFont::Weight weight = QFont::Normal,
                 double indent = 0)
    {
        setType(size, weight);
        QRectF taken;
        m_painter.drawText(column(top, indent), Qt::TextWordWrap, text, &taken);
        return taken.height() / overlayDots;
    }

    void makeRoom(double height)
    {
        if (m_top + height > m_page.height() - footHeight)
            beginPage();
    }

    void beginPage()
    {
        if (std::exchange(m_begun, true))
            m_writer.newPage();
        m_top = write(0, QString("%1 · %2").arg(m_title.left(80), m_slot), 4.5, QFont::Bold) + 1;
        const double foot = m_page.height() - footHeight + 2;
        m_painter.setPen(QPen(Qt::black, 0.15 * overlayDots));
        line({m_left, foot}, {m_left + rulerLength, foot});
        for (int mark = 0; mark <= rulerLength; ++mark)
            line({m_left + mark, foot}, {m_left + mark, foot + (mark % 10 == 0 ? 3 : mark % 5 == 0 ? 2 : 1)});
        write(foot + 3.5, Text::tr("This ruler must measure 100 mm (3.94 in). If not, print at actual size."),
              2.3);
        write(foot - 1,
              Text::tr("Cut along the dashed lines. Rows of knobs, buttons and faders count from the top.") +
                  ' ' + m_measures,
              2.3, QFont::Normal, rulerLength + 12);
    }

    void addStrip(const Face& part, const QRectF& area, const QString& place, QStringList& legend)
    {
        constexpr double labelHeight = 3.6;
        constexpr double tabWidth = 8;
        const QString number = QString("%1.%2").arg(part.slotOffset + 1).arg(++m_strips);
        makeRoom(labelHeight + area.height());
        write(m_top + 0.4, QString("%1  %2").arg(number, place), 2.3);
        m_painter.save();
        m_painter.translate(QPointF(m_left, m_top + labelHeight - area.top()) * overlayDots);
        for (const FaceControl* cut : paintFace(m_painter, part, {.scale = overlayDots, .onPaper = true}))
            legend << (cut->range.isEmpty() ? cut->name : QString("%1:  %2").arg(cut->name, cut->range));
        // Once it is cut out, only this tells where it belongs.
        const QRectF tab(-tabWidth, area.top(), tabWidth, area.height());
        setType(2.3, QFont::Normal);
        m_painter.drawText(inDots(tab), Qt::AlignCenter, number);
        m_painter.setPen(QPen(Qt::gray, 0.12 * overlayDots, Qt::DashLine));
        m_painter.drawRect(inDots(area | tab));
        m_painter.restore();
        m_top += labelHeight + area.height() + 0.6;
    }

    QPdfWriter& m_writer;
    QPainter m_painter;
    const QString& m_title;
    const QString& m_measures;
    QSizeF m_page;
    QString m_slot;
    double m_left = 0;
    double m_top = 0;
    int m_strips = 0;
    bool m_begun = false;
};

} // namespace

std::vector<OverlayStrip> stripsOf(const Face& panel)
{
    // From each row's upper edge to its lower one. The panel's own lower edge ends the last strip.
    std::map<double, double> rows{{panel.size.height(), panel.size.height()}};
    for (const FaceControl& control : panel.controls)
        rows[control.bounds.top()] = control.bounds.bottom();
    std::vector<OverlayStrip> strips;
    double top = 0;
    int above = 0;
    for (const auto& [upper, lower] : rows) {
        const QRectF area(0, top, panel.size.width(), upper - top);
        if (const Face part = partOnStrip(panel, area); !part.headings.empty() || !part.controls.empty())
            strips.push_back({area, above, countOf(rows) - 1 - above});
        top = lower;
        ++above;
    }
    return strips;
}

QByteArray overlayOf(const std::vector<Face>& panels, const QString& title, const QString& measures,
                     const QPageSize& paper)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(title);
    writer.setCreator("Midihorst");
    writer.setResolution(overlayDotsPerInch);
    writer.setPageLayout({paper, QPageLayout::Landscape, {10, 10, 10, 10}, QPageLayout::Millimeter});
    {
        OverlayPages pages(writer, title, measures);
        for (auto first = panels.begin(); first != panels.end();) {
            const auto end = std::find_if(first, panels.end(), [&](const Face& panel) {
                return panel.slotOffset != first->slotOffset;
            });
            pages.addSlot({first, end});
            first = end;
        }
    }
    return buffer.data();
}

} // namespace midihorst::editor

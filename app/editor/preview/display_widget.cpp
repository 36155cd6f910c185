#include "app/editor/preview/display_widget.h"

#include "app/editor/look/hardware.h"
#include "base/text.h"

#include <QFontDatabase>
#include <QMouseEvent>

namespace midihorst::editor {
namespace {

// In the display's dots.
constexpr int glassWidth = 64;
constexpr int glassHeight = 240;
constexpr int bezel = 3;
constexpr int glyphWidth = 6;
constexpr int lineHeight = 8;
constexpr int rowHeight = 3 * lineHeight;
constexpr QSize bothDisplays(2 * glassWidth + 3 * bezel, glassHeight + 2 * bezel);

} // namespace

DisplayWidget::DisplayWidget()
{
    setAccessibleName(Text::tr("Displays"));
    setMinimumSize(bothDisplays);
}

QSize DisplayWidget::sizeHint() const
{
    return bothDisplays * 1.8;
}

void DisplayWidget::present(const Screen& screen, std::optional<int> marked)
{
    if (screen == m_screen && marked == m_marked)
        return;
    m_screen = screen;
    m_marked = marked;
    QStringList lines;
    for (const Cell& cell : screen.cells)
        lines << cell.top + ' ' + cell.bottom;
    setAccessibleDescription(lines.join('\n'));
    update();
}

double DisplayWidget::dot() const
{
    return std::min(static_cast<double>(width()) / bothDisplays.width(),
                    static_cast<double>(height()) / bothDisplays.height());
}

QRectF DisplayWidget::rowArea(int side, int row) const
{
    const double left = (width() - bothDisplays.width() * dot()) / 2;
    return {left + (bezel + side * (glassWidth + bezel)) * dot(), (bezel + row * rowHeight) * dot(),
            glassWidth * dot(), rowHeight * dot()};
}

QRectF DisplayWidget::areaOf(int cell) const
{
    return rowArea(cell / parametersPerDisplay, cell % parametersPerDisplay + 1);
}

void DisplayWidget::drawCell(QPainter& painter, const QRectF& area, const Cell& cell, bool inverted) const
{
    const QColor ink = inverted ? hardware::displayBackground : hardware::displayText;
    painter.fillRect(area.toAlignedRect(), inverted ? hardware::displayText : hardware::displayBackground);
    painter.setPen(ink);
    const double left = area.left() + 2 * dot();
    painter.drawText(QPointF(left, area.top() + (lineHeight + 1) * dot()), cell.top);
    painter.drawText(QPointF(left, area.top() + (2 * lineHeight + 2) * dot()), cell.bottom);
    if (cell.level) {
        QRectF bar(left, area.bottom() - 4 * dot(), nameLength * glyphWidth * dot(), 2 * dot());
        painter.fillRect(bar, QColor(ink.red(), ink.green(), ink.blue(), 50));
        bar.setWidth(bar.width() * *cell.level);
        painter.fillRect(bar, ink);
    }
}

void DisplayWidget::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    constexpr int foot = parametersPerDisplay + 1;
    const double edge = bezel * dot();
    hardware::drawCase(painter, rowArea(0, 0).united(rowArea(1, foot)).adjusted(-edge, -edge, edge, edge));
    painter.setRenderHint(QPainter::Antialiasing, false);
    QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    font.setPixelSize(static_cast<int>((lineHeight + 0.5) * dot()));
    font.setLetterSpacing(QFont::AbsoluteSpacing,
                          glyphWidth * dot() - QFontMetricsF(font).horizontalAdvance('0'));
    painter.setFont(font);
    for (int side = 0; side < 2; ++side) {
        drawCell(painter, rowArea(side, 0), m_screen.headers[side], true);
        drawCell(painter, rowArea(side, foot), m_screen.footers[side], m_screen.footers[side] != Cell{});
    }
    for (int cell = 0; cell < parametersPerModule; ++cell) {
        const QRectF area = areaOf(cell);
        drawCell(painter, area, m_screen.cells[cell], cell == m_marked);
        painter.fillRect(QRectF(area.left(), area.top(), area.width(), 1),
                         hardware::displayBackground.darker(115));
    }
}

void DisplayWidget::mousePressEvent(QMouseEvent* event)
{
    for (int cell = 0; cell < parametersPerModule; ++cell) {
        if (event->button() == Qt::LeftButton && areaOf(cell).contains(event->position()))
            Q_EMIT cellClicked(cell);
    }
}

} // namespace midihorst::editor

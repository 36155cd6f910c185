#include "app/editor/panes/byte_strip.h"

#include "app/editor/look/hardware.h"
#include "base/text.h"
#include "model/rules.h"
#include "model/sysex_bytes.h"

#include <QMouseEvent>

namespace midihorst::editor {

ByteStrip::ByteStrip()
{
    setToolTip(Text::tr("vv is the value and cs the checksum, over the underlined bytes. Click a byte to put "
                        "the value there."));
}

void ByteStrip::present(const SysEx& sysEx)
{
    m_sysEx = sysEx;
    fitHeight();
    update();
}

void ByteStrip::resizeEvent(QResizeEvent* /*event*/)
{
    fitHeight();
}

void ByteStrip::fitHeight()
{
    const QRect last = areaOf(std::max(m_sysEx.bytes.size(), 1));
    setFixedHeight(last.top() + 2 * last.height());
}

QRect ByteStrip::areaOf(int position) const
{
    const int pitch =
        std::clamp(width() / std::max(m_sysEx.bytes.size(), 1), fontMetrics().horizontalAdvance("000"),
                   fontMetrics().horizontalAdvance("0000"));
    const int perLine = std::max(width() / pitch, 1);
    const int height = fontMetrics().height() + 2;
    return {(position - 1) % perLine * pitch, (position - 1) / perLine * 2 * height, pitch - 1, height};
}

void ByteStrip::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const QStringList bytes = markedBytesOf(m_sysEx);
    for (int position = 1; position <= countOf(m_sysEx.bytes); ++position) {
        const QRect area = areaOf(position);
        const ByteRole role = roleOf(m_sysEx, position);
        const bool fixed = role == ByteRole::Fixed;
        painter.fillRect(area, fixed                     ? palette().color(QPalette::Base)
                               : role == ByteRole::Value ? hardware::displayBackground
                                                         : hardware::ledColour);
        painter.setPen(fixed ? palette().color(QPalette::Text) : hardware::displayText);
        painter.drawText(area, Qt::AlignCenter, bytes.at(position - 1));
        if (m_sysEx.checksum != Checksum::None && m_sysEx.checksumFrom > 0 &&
            position >= m_sysEx.checksumFrom && position < m_sysEx.checksumAt)
            painter.fillRect(area.left(), area.bottom(), area.width() + 1, 2, hardware::ledColour);
        painter.setPen(palette().color(QPalette::PlaceholderText));
        painter.drawText(area.translated(0, area.height()), Qt::AlignCenter, QString::number(position));
    }
}

void ByteStrip::mousePressEvent(QMouseEvent* event)
{
    // While the vv bytes wait for a format, the value has no place that could be moved.
    if (m_sysEx.bytes.has(Placeholder::Value))
        return;
    for (int position = 2; position < countOf(m_sysEx.bytes); ++position) {
        if (areaOf(position).contains(event->pos()))
            Q_EMIT byteClicked(position);
    }
}

} // namespace midihorst::editor

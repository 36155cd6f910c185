#include "app/editor/panes/bit_picker.h"

#include "app/editor/look/hardware.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QHBoxLayout>
#include <QMouseEvent>
#include <QToolTip>

namespace midihorst::editor {
namespace {

constexpr int gapBeforeText = 6;

bool holdsBit(BitField field, int bit)
{
    return bit >= field.low && bit <= field.high;
}

} // namespace

BitPicker::BitPicker(const QString& withoutField)
{
    m_text->setPlaceholderText(withoutField);
    m_text->setFixedWidth(
        std::max(fontMetrics().horizontalAdvance(withoutField), fontMetrics().horizontalAdvance("10-15")) +
        3 * fontMetrics().averageCharWidth());
    m_text->setToolTip(Text::tr("Type one bit like 0, or several like 3-4. Bit 0 is the lowest."));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_text, 0, Qt::AlignLeft);
    setFocusProxy(m_text);
    connect(m_text, &QLineEdit::editingFinished, this, &BitPicker::takeText);
}

void BitPicker::present(std::optional<BitField> field, int wordBits, std::vector<TakenField> taken)
{
    m_field = field;
    m_wordBits = wordBits;
    m_taken = std::move(taken);
    setMinimumWidth(m_text->width() + gapBeforeText + wordBits * fontMetrics().horizontalAdvance("00"));
    showText();
    update();
}

void BitPicker::showText()
{
    m_text->setText(m_field ? toText(*m_field) : QString());
}

void BitPicker::takeText()
{
    if (!m_text->isModified())
        return;
    const auto field = parseBitField(m_text->text());
    if (field ? field->liesWithin(m_wordBits) : m_text->text().trimmed().isEmpty()) {
        Q_EMIT picked(field);
    } else {
        QToolTip::showText(
            m_text->mapToGlobal(m_text->rect().bottomLeft()),
            Text::tr("That was not taken over. Type bits from 0 to %1, as in 3-4.").arg(m_wordBits - 1));
    }
    showText();
}

QRect BitPicker::areaOf(int bit) const
{
    const int left = m_text->width() + gapBeforeText;
    const int pitch = std::clamp((width() - left) / m_wordBits, 1, height());
    return {left + (m_wordBits - 1 - bit) * pitch, 0, pitch, height() - 1};
}

int BitPicker::bitAt(QPoint point) const
{
    const QRect highest = areaOf(m_wordBits - 1);
    return m_wordBits - 1 - std::clamp((point.x() - highest.left()) / highest.width(), 0, m_wordBits - 1);
}

QStringList BitPicker::ownersOf(int bit) const
{
    QStringList names;
    for (const TakenField& taken : m_taken) {
        if (holdsBit(taken.field, bit))
            names << taken.name;
    }
    return names;
}

bool BitPicker::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const QStringList owners = ownersOf(bitAt(help->pos()));
    QToolTip::showText(help->globalPos(),
                       plainToolTip(owners.isEmpty() ? Text::tr("Click a bit, or drag across several. A "
                                                                "second click takes the choice back.")
                                                     : Text::tr("Used by %1").arg(owners.join(", "))),
                       this);
    return true;
}

void BitPicker::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const auto field = m_drag ? m_drag->field() : m_field;
    for (int bit = 0; bit < m_wordBits; ++bit) {
        const QRect area = areaOf(bit);
        const bool own = field && holdsBit(*field, bit);
        painter.fillRect(area, own ? hardware::displayBackground : palette().color(QPalette::Base));
        if (!ownersOf(bit).isEmpty())
            painter.fillRect(area.adjusted(0, area.height() - 4, 0, 0), hardware::ledColour);
        painter.setPen(palette().color(QPalette::Mid));
        painter.drawRect(area.adjusted(0, 0, bit == 0 ? -1 : 0, 0));
        painter.setPen(own ? hardware::displayText : palette().color(QPalette::Text));
        painter.drawText(area, Qt::AlignCenter, QString::number(bit));
    }
}

void BitPicker::mousePressEvent(QMouseEvent* event)
{
    const int bit = bitAt(event->pos());
    if (event->button() != Qt::LeftButton || !areaOf(bit).contains(event->pos()))
        return;
    const bool extends =
        event->modifiers().testFlag(Qt::ShiftModifier) && m_field && m_field->liesWithin(m_wordBits);
    m_drag = Drag{!extends ? bit : bit < m_field->low ? m_field->high : m_field->low, bit};
    update();
}

void BitPicker::mouseMoveEvent(QMouseEvent* event)
{
    if (m_drag) {
        m_drag->to = bitAt(event->pos());
        update();
    }
}

void BitPicker::mouseReleaseEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
    if (const auto drag = std::exchange(m_drag, std::nullopt))
        Q_EMIT picked(drag->field() == m_field ? std::nullopt : std::optional(drag->field()));
}

} // namespace midihorst::editor

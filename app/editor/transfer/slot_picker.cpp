#include "app/editor/transfer/slot_picker.h"

#include "app/editor/look/hardware.h"
#include "base/text.h"

#include <QAbstractButton>
#include <QGridLayout>
#include <QPainter>

namespace midihorst::editor {
namespace {

class SlotButton : public QAbstractButton {
public:
    SlotButton(Slot slot, Qt::Edge knobEdge) : m_slot(slot), m_knobEdge(knobEdge)
    {
        setCheckable(true);
        setAttribute(Qt::WA_Hover);
        setAccessibleName(Text::tr("Slot %1").arg(slot.number()));
        setMinimumSize(fontMetrics().averageCharWidth() * 42, fontMetrics().height() * 2);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }

    [[nodiscard]] QSize sizeHint() const override { return minimumSize() + QSize(0, 6); }

    void setContent(const QString& name, const QString& detail)
    {
        m_name = name;
        m_detail = detail;
        setAccessibleDescription(name + ' ' + detail);
        update();
    }

protected:
    // Whoever fills the picker decides what is marked.
    void nextCheckState() override {}

    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const bool left = m_knobEdge == Qt::LeftEdge;
        const int side = height();
        const QRect knob(left ? 0 : width() - side, 0, side, side);
        const QRect screen = rect().adjusted(left ? side + 4 : 0, 0, left ? 0 : -side - 4, 0);
        hardware::drawKnob(painter, knob.adjusted(3, 3, -3, -3), hasFocus());
        painter.setPen(hardware::captionColour);
        painter.drawText(knob, Qt::AlignCenter, QString::number(m_slot.number()));
        painter.fillRect(screen, isChecked() ? hardware::displayText
                                             : hardware::displayBackground.lighter(underMouse() ? 112 : 100));
        painter.setPen(isChecked() ? hardware::displayBackground : hardware::displayText);
        const QRect inner = screen.adjusted(6, 2, -6, -2);
        const auto cut = [&](const QString& text) {
            return fontMetrics().elidedText(text, Qt::ElideRight, inner.width());
        };
        if (!m_name.isEmpty())
            painter.drawText(inner, Qt::AlignTop, cut(m_name));
        painter.setOpacity(0.75);
        painter.drawText(inner, m_name.isEmpty() ? Qt::AlignVCenter : Qt::AlignBottom, cut(m_detail));
        painter.setOpacity(0.25);
        painter.drawLine(screen.bottomLeft(), screen.bottomRight());
    }

private:
    Slot m_slot;
    Qt::Edge m_knobEdge;
    QString m_name;
    QString m_detail;
};

} // namespace

SlotPicker::SlotPicker(int slotCount)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(10, 14, 10, 14);
    grid->setVerticalSpacing(0);
    grid->setHorizontalSpacing(14);
    const int rows = (slotCount + 1) / 2;
    for (int index = 0; index < slotCount; ++index) {
        auto* button = new SlotButton(Slot{index}, index < rows ? Qt::LeftEdge : Qt::RightEdge);
        m_slots.addButton(button, index);
        grid->addWidget(button, index % rows, index / rows);
    }
    m_slots.setExclusive(false);
    connect(&m_slots, &QButtonGroup::idClicked, this, [this](int index) { Q_EMIT picked(Slot{index}); });
}

void SlotPicker::setContent(Slot slot, const QString& name, const QString& detail, bool marked)
{
    m_slots.button(slot.index)->setChecked(marked);
    static_cast<SlotButton*>(m_slots.button(slot.index))->setContent(name, detail);
}

void SlotPicker::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    hardware::drawCase(painter, rect());
}

} // namespace midihorst::editor

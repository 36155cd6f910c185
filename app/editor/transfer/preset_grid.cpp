#include "app/editor/transfer/preset_grid.h"

#include "app/editor/look/hardware.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QAbstractButton>
#include <QGridLayout>

namespace midihorst::editor {
namespace {

class PresetTile : public QAbstractButton {
public:
    PresetTile(Slot slot, QString title, int letters) : m_slot(slot), m_title(std::move(title))
    {
        setCheckable(true);
        setAttribute(Qt::WA_Hover);
        setAccessibleName(Text::tr("Slot %1").arg(slot.number()));
        setMinimumSize(fontMetrics().averageCharWidth() * 14, fontMetrics().height() + 4);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        m_size = {fontMetrics().averageCharWidth() * letters, fontMetrics().height() + 8};
    }

    [[nodiscard]] QSize sizeHint() const override { return m_size; }

    void present(const SlotState& state, bool taken)
    {
        m_named = !state.name.isEmpty();
        m_taken = taken;
        setAccessibleDescription(describeContent(state));
        QStringList tip{m_title, state.name};
        if (state.certainty != SlotState::Certainty::Unknown)
            tip << state.detail();
        tip.removeAll(QString());
        setToolTip(plainToolTip(tip.join('\n')));
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QColor face = m_taken ? hardware::ledColour : hardware::caseColour.lighter(m_named ? 170 : 122);
        const QColor ink = m_taken ? hardware::caseColour.darker() : hardware::captionColour;
        painter.setPen(hasFocus() ? QPen(hardware::captionColour, 1.5) : QPen(Qt::NoPen));
        painter.setBrush(face.lighter(underMouse() ? 118 : 100));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 3, 3);
        const int number = fontMetrics().horizontalAdvance("00") + 6;
        const QRect name = rect().adjusted(number + 7, 0, -4, 0);
        painter.setPen(ink);
        painter.setOpacity(0.7);
        painter.drawText(QRect(0, 0, number, height()), Qt::AlignRight | Qt::AlignVCenter,
                         QString::number(m_slot.number()));
        painter.setOpacity(m_named ? 1 : 0.55);
        painter.drawText(name, Qt::AlignVCenter,
                         fontMetrics().elidedText(accessibleDescription(), Qt::ElideRight, name.width()));
    }

private:
    static QString describeContent(const SlotState& state)
    {
        if (!state.name.isEmpty() || state.certainty == SlotState::Certainty::Unknown)
            return state.name;
        return state.certainty == SlotState::Certainty::Empty ? state.detail() : Text::tr("no name");
    }

    Slot m_slot;
    QString m_title;
    QSize m_size;
    bool m_named = false;
    bool m_taken = false;
};

} // namespace

PresetGrid::PresetGrid(const Target& target, const std::function<void(Slot)>& picked)
{
    // The Electra One has banks of 12 and the Mini of 8. The BCR has none, and looks best in columns of 8.
    const int rows = target.slotCount() % 12 == 0 ? 12 : 8;
    const int columns = (target.slotCount() + rows - 1) / rows;
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 8, 8, 8);
    grid->setVerticalSpacing(0);
    grid->setHorizontalSpacing(4);
    const bool hasBanks = !target.slotTitle({}).isEmpty();
    for (int column = 0; hasBanks && column < columns; ++column) {
        auto* heading = new QLabel(Text::tr("Bank %1").arg(column + 1));
        QPalette colours;
        colours.setColor(QPalette::WindowText, hardware::captionColour);
        heading->setPalette(colours);
        heading->setContentsMargins(4, 0, 0, 4);
        grid->addWidget(heading, 0, column);
    }
    constexpr int lettersAcross = 180;
    for (Slot slot; slot.index < target.slotCount(); ++slot.index) {
        auto* tile = new PresetTile(slot, target.slotTitle(slot), std::min(lettersAcross / columns, 33));
        m_tiles.addButton(tile, slot.index);
        grid->addWidget(tile, 1 + slot.index % rows, slot.index / rows);
    }
    connect(&m_tiles, &QButtonGroup::idClicked, this, [picked](int index) { picked(Slot{index}); });
    // The arrow keys send no click.
    connect(&m_tiles, &QButtonGroup::idToggled, this, [picked](int index, bool checked) {
        if (checked)
            picked(Slot{index});
    });
}

void PresetGrid::present(const SlotSurvey& survey, std::optional<Slot> first, int taken)
{
    const QSignalBlocker quiet(m_tiles);
    // An exclusive group would keep its last choice.
    m_tiles.setExclusive(false);
    for (Slot slot; slot.index < m_tiles.buttons().size(); ++slot.index) {
        auto* tile = static_cast<PresetTile*>(m_tiles.button(slot.index));
        tile->setChecked(slot == first);
        tile->present(survey.stateOf(slot), first && slot >= *first && slot.index < first->index + taken);
    }
    m_tiles.setExclusive(true);
}

void PresetGrid::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    hardware::drawCase(painter, rect());
}

} // namespace midihorst::editor

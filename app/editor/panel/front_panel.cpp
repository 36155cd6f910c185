#include "app/editor/panel/front_panel.h"

#include "app/editor/look/hardware.h"
#include "app/editor/panel/encoder.h"
#include "app/editor/preview/display_widget.h"
#include "base/text.h"

namespace midihorst::editor {
namespace {

// In the displays' dots.
constexpr QSize faceSize(266, 252);
constexpr QRectF faceDisplays(31, 3, 137, 246);
constexpr std::array<double, 2> faceEncoderLefts{6, 169};
constexpr double faceEncoderSize = 24;
constexpr QRectF faceBankTitle(202, 82, 56, 14);
constexpr QRectF faceFirstBank(202, 98, 26, 26);
constexpr double faceBankPitch = 30;
constexpr QRectF faceDevicesButton(202, 30, 56, 20);
constexpr QRectF faceBrand(198, 214, 64, 30);

} // namespace

class LitButton : public QAbstractButton {
public:
    LitButton(const QString& text, QWidget* parent) : QAbstractButton(parent)
    {
        setText(text);
        setFocusPolicy(Qt::TabFocus);
        setCursor(Qt::PointingHandCursor);
    }

    void setLit(bool lit)
    {
        if (std::exchange(m_lit, lit) == lit)
            return;
        setAccessibleDescription(lit ? Text::tr("Lit") : QString());
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const QColor face = m_lit ? hardware::ledColour : hardware::caseColour.lighter(150);
        painter.setBrush(isDown() ? face.darker(130) : face);
        painter.setPen(QPen(hasFocus() ? hardware::captionColour : hardware::caseColour.darker(170), 2));
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 5, 5);
        painter.setPen(m_lit ? hardware::displayText : hardware::captionColour);
        painter.drawText(rect(), Qt::AlignCenter, text());
    }

private:
    bool m_lit = false;
};

FrontPanel::FrontPanel() : m_displays(new DisplayWidget)
{
    m_displays->setParent(this);
    setMinimumSize(faceSize * 1.4);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    for (int index = 0; index < encoderCount; ++index)
        addEncoder(index);
    m_devices = new LitButton(Text::tr("Devices"), this);
    m_devices->setToolTip(Text::tr("Back to the devices, like bank buttons 1 and 2 together (Esc)"));
    connect(m_devices, &QAbstractButton::clicked, this, &FrontPanel::devicesWanted);
    for (int bank = 0; bank < bankCount; ++bank)
        addBankButton(bank);
    connect(m_displays, &DisplayWidget::cellClicked, this, [this](int cell) {
        focusEncoder(cell);
        if (!m_position.module) {
            Q_EMIT pressed({PanelControl::Kind::Push, cell});
            Q_EMIT released({PanelControl::Kind::Push, cell});
        }
    });
}

void FrontPanel::addEncoder(int index)
{
    auto* encoder = m_encoders.at(index) = new Encoder(this);
    encoder->setAccessibleName(Text::tr("Encoder %1").arg(index + 1));
    const PanelControl push{PanelControl::Kind::Push, index};
    connect(encoder, &Encoder::turned, this, [this, index](int detents) { Q_EMIT turned(index, detents); });
    connect(encoder, &Encoder::pressed, this, [this, push] { Q_EMIT pressed(push); });
    connect(encoder, &Encoder::released, this, [this, push] { Q_EMIT released(push); });
}

void FrontPanel::addBankButton(int bank)
{
    auto* button = m_banks.at(bank) = new LitButton(QString::number(bank + 1), this);
    button->setAccessibleName(Text::tr("Bank %1").arg(bank + 1));
    const PanelControl control{PanelControl::Kind::Bank, bank};
    connect(button, &QAbstractButton::pressed, this, [this, control] { Q_EMIT pressed(control); });
    connect(button, &QAbstractButton::released, this, [this, control] { Q_EMIT released(control); });
}

void FrontPanel::present(const Screen& screen, const Position& position)
{
    m_position = position;
    m_displays->present(screen);
    for (int index = 0; index < encoderCount; ++index) {
        const Cell& cell = screen.cells.at(index);
        m_encoders.at(index)->setAccessibleDescription((cell.top + ' ' + cell.bottom).simplified());
        m_encoders.at(index)->setDraggable(position.module.has_value());
    }
    updateLamps();
}

void FrontPanel::mark(std::optional<PanelControl> control)
{
    m_marked = control;
    for (int index = 0; index < encoderCount; ++index)
        m_encoders.at(index)->setMarked(control && control->kind != PanelControl::Kind::Bank &&
                                        control->index == index);
    updateLamps();
}

void FrontPanel::updateLamps()
{
    for (int bank = 0; bank < bankCount; ++bank) {
        m_banks.at(bank)->setLit(m_marked ? *m_marked == PanelControl{PanelControl::Kind::Bank, bank}
                                          : m_position.slot && m_position.bank == bank);
    }
}

void FrontPanel::focusEncoder(int encoder)
{
    m_encoders.at(encoder)->setFocus();
}

QSize FrontPanel::sizeHint() const
{
    return faceSize * 2.3;
}

QRectF FrontPanel::scaled(const QRectF& dots) const
{
    const double dot = std::min(static_cast<double>(width()) / faceSize.width(),
                                static_cast<double>(height()) / faceSize.height());
    const QPointF corner((width() - faceSize.width() * dot) / 2, (height() - faceSize.height() * dot) / 2);
    return {corner + dots.topLeft() * dot, dots.size() * dot};
}

void FrontPanel::resizeEvent(QResizeEvent* /*event*/)
{
    QFont lettering = font();
    lettering.setBold(true);
    lettering.setPixelSize(std::max(1, qRound(scaled(faceBankTitle).height() / 2)));
    setFont(lettering);
    m_displays->setGeometry(scaled(faceDisplays).toRect());
    for (int index = 0; index < encoderCount; ++index) {
        QRectF area =
            scaled({faceEncoderLefts.at(index / parametersPerDisplay), 0, faceEncoderSize, faceEncoderSize});
        area.moveTop(m_displays->y() + m_displays->areaOf(index).top());
        m_encoders.at(index)->setGeometry(area.toRect());
    }
    for (int bank = 0; bank < bankCount; ++bank) {
        const QPointF offset = QPointF(QPoint(bank % 2, bank / 2)) * faceBankPitch;
        m_banks.at(bank)->setGeometry(scaled(faceFirstBank.translated(offset)).toRect());
    }
    m_devices->setGeometry(scaled(faceDevicesButton).toRect());
}

void FrontPanel::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const QRectF face = scaled({QPointF(), faceSize});
    // A rim, as the case has the colour of a dark window.
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(hardware::caseColour.lighter(200));
    painter.drawRoundedRect(face, 9, 9);
    hardware::drawCase(painter, face.adjusted(1.5, 1.5, -1.5, -1.5));
    painter.setPen(hardware::captionColour);
    painter.drawText(scaled(faceBankTitle), Qt::AlignCenter, Text::tr("Bank"));
    painter.drawText(scaled(faceBrand), Qt::AlignCenter, "MIDIbox\nGLCD");
}

} // namespace midihorst::editor

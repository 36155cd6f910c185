#include "app/editor/surface/control_view.h"

#include "app/editor/playing/play_session.h"
#include "app/editor/surface/control_painter.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"
#include "model/names.h"
#include "model/validator.h"

#include <QAccessible>
#include <QHelpEvent>
#include <QToolTip>
#include <QtMath>

namespace midihorst::editor {
namespace {

constexpr int controlMargin = 2;
/// Keeps the names of neighbours apart.
constexpr int nameMargin = 8;

/// The least width at which the text fits into two lines without a broken word.
int widthInTwoLines(const QString& text, const QFontMetrics& metrics)
{
    int width = metrics.horizontalAdvance(text);
    for (qsizetype at = text.indexOf(' '); at >= 0; at = text.indexOf(' ', at + 1))
        width = std::min(width, std::max(metrics.horizontalAdvance(text.left(at)),
                                         metrics.horizontalAdvance(text.mid(at + 1))));
    return width;
}

QStaticText wrappedName(const QString& name, const QFont& font, int width)
{
    QTextOption wrapping(Qt::AlignHCenter);
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QStaticText text(name);
    text.setTextFormat(Qt::PlainText);
    text.setTextOption(wrapping);
    text.setTextWidth(width - nameMargin);
    text.prepare({}, font);
    return text;
}

} // namespace

ControlView::ControlView(PlaySession& session, const SurfaceLook& look, Place place, const QColor& accent,
                         QWidget* parent)
    : QWidget(parent), m_session(session), m_look(look), m_place(place), m_accent(accent),
      m_problems(validate(session.device().parameter(place))),
      m_parameter(hasErrors(m_problems) ? Parameter{} : session.device().parameter(place)),
      m_scaling(m_parameter), m_name(fullName(session.device().parameter(place)).simplified())
{
    const Parameter& original = session.device().parameter(place);
    if (!m_parameter.isOff())
        m_kind = controlKindOf(m_parameter);
    if (m_name.isEmpty())
        m_name = summaryOf(original);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(m_name);
    setAccessibleDescription(original.description);

    m_nameWidth = look.nameMetrics.horizontalAdvance(m_name) + nameMargin;
    m_neededWidth =
        m_nameWidth <= look.cellWidth ? m_nameWidth : widthInTwoLines(m_name, look.nameMetrics) + nameMargin;
    // There may be thousands, so only the first of them and the longest are measured.
    constexpr int measuredLabels = 24;
    QStringList labels = m_parameter.labels.mid(0, measuredLabels);
    if (m_parameter.labels.size() > measuredLabels)
        labels << *std::ranges::max_element(std::as_const(m_parameter.labels), {}, &QString::size);
    for (const QString& label : std::as_const(labels)) {
        m_neededWidth =
            std::max(m_neededWidth, m_kind == ControlKind::List
                                        ? widthInTwoLines(label, look.valueMetrics) + 14
                                        : look.valueMetrics.horizontalAdvance(label) + controlMargin);
    }
}

ControlView::~ControlView()
{
    endGesture();
}

bool ControlView::hasValue() const
{
    return m_kind && m_kind != ControlKind::Button && m_kind != ControlKind::EndlessKnob;
}

bool ControlView::isKnob() const
{
    return m_kind == ControlKind::Knob || m_kind == ControlKind::CentredKnob ||
           m_kind == ControlKind::EndlessKnob;
}

bool ControlView::isKnown() const
{
    return !hasValue() || m_session.isKnown(m_place);
}

int ControlView::position() const
{
    return std::clamp(m_session.position(m_place), 0, m_scaling.lastPosition());
}

double ControlView::travelAt(int position) const
{
    return static_cast<double>(position) / std::max(m_scaling.lastPosition(), 1);
}

QString ControlView::valueText() const
{
    if (!m_kind)
        return Text::tr("error");
    if (m_kind == ControlKind::EndlessKnob)
        return QStringLiteral("−  +");
    return hasValue() ? valueTextAt(m_parameter, position()) : QString();
}

QString ControlView::spokenValue() const
{
    const QString value = isKnown() ? valueText() : Text::tr("unknown, shown as %1").arg(valueText());
    return m_session.isLocked(m_place) ? Text::tr("%1, locked").arg(value) : value;
}

QString ControlView::tip() const
{
    QStringList lines{m_name};
    if (accessibleDescription() != m_name)
        lines << accessibleDescription();
    for (const Problem& problem : m_problems) {
        if (problem.severity == Severity::Error)
            lines << problem.text;
    }
    if (hasValue()) {
        const QString number = QString::number(m_scaling.shownAt(position()));
        lines << (!isKnown() ? Text::tr("The synth's value is not known. This is the start value.")
                  : labelAt(m_parameter, position()).isEmpty() ? QString()
                                                               : valueText() + " (" + number + ')');
    }
    lines.removeAll(QString());
    return plainToolTip(lines.join('\n'));
}

int ControlView::nameHeightAt(int width) const
{
    return m_nameWidth <= width ? m_look.line
                                : qCeil(wrappedName(m_name, m_look.nameFont, width).size().height());
}

void ControlView::setProportions(int nameHeight, int knobSize)
{
    m_nameHeight = nameHeight;
    m_knobSize = knobSize;
    update();
}

int ControlView::heightFor(const SurfaceLook& look, int nameHeight, int knobSize)
{
    return nameHeight + knobSize + look.line + 4 * controlMargin;
}

QRect ControlView::body() const
{
    return {0, m_nameHeight + 2 * controlMargin, width(), m_knobSize};
}

QRect ControlView::valueLine() const
{
    return {0, body().bottom() - 1, width(), m_look.line};
}

void ControlView::refresh()
{
    update();
    if (hasFocus() && QAccessible::isActive()) {
        QAccessibleValueChangeEvent change(this, spokenValue());
        QAccessible::updateAccessibility(&change);
    }
}

bool ControlView::event(QEvent* event)
{
    switch (event->type()) {
    case QEvent::ToolTip:
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), tip(), this);
        return true;
    case QEvent::FocusIn:
        // A window that comes to the front must not take the knob box away from its group.
        if (static_cast<QFocusEvent*>(event)->reason() != Qt::ActiveWindowFocusReason)
            m_session.setFocus(m_place);
        break;
    case QEvent::FocusOut:
    case QEvent::Hide:
        // The release will go elsewhere, and a note would hang.
        endGesture();
        break;
    case QEvent::Leave:
        if (m_wheelPause.isActive())
            endGesture();
        update();
        break;
    case QEvent::Enter:
        update();
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

void ControlView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), m_look.card);
    painter.setRenderHint(QPainter::Antialiasing);
    const bool chosen = hasFocus() || m_session.focus() == m_place;
    if (chosen || underMouse()) {
        painter.setPen(hasFocus() ? QPen(m_accent, 1) : QPen(Qt::NoPen));
        painter.setBrush(blended(m_accent, m_look.card, chosen ? 0.11F : 0.06F));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    }
    if (qRound(m_wrappedName.textWidth()) != width() - nameMargin)
        m_wrappedName = wrappedName(m_name, m_look.nameFont, width());
    painter.setFont(m_look.nameFont);
    painter.setPen(chosen ? m_look.ink : m_look.softInk);
    painter.drawStaticText(
        nameMargin / 2, controlMargin + m_nameHeight - qRound(m_wrappedName.size().height()), m_wrappedName);

    const ControlPainter draw{painter, m_look, m_accent, body(), isKnown()};
    if (!m_kind) {
        draw.fault();
    } else if (m_kind == ControlKind::EndlessKnob) {
        draw.endlessKnob(m_detents);
    } else if (isKnob()) {
        draw.knob(travelAt(position()), m_kind == ControlKind::Knob ? 0 : travelAt(m_scaling.positionOf(0)));
    } else if (m_kind == ControlKind::Switch) {
        draw.toggle(travelAt(position()) >= 0.5);
    } else if (m_kind == ControlKind::List) {
        draw.list(valueText());
    } else {
        const bool steps = m_parameter.isRelative();
        const bool latched = m_parameter.type() == Type::Note && position() != 0;
        draw.button(m_down || latched, !steps ? "" : m_parameter.action == Action::Down ? "−" : "+");
    }
    if (const std::optional<int> knob = m_session.knobPosition(m_place); knob && hasValue())
        draw.pickup(travelAt(*knob));
    if (m_session.isLocked(m_place))
        draw.lock();
    if (m_kind != ControlKind::List) {
        painter.setFont(draw.known ? m_look.valueFont : m_look.unknownFont);
        painter.setPen(draw.known ? m_look.ink : m_look.faintInk);
        // Measuring takes as long as drawing, and a number always fits.
        const QString text = valueText();
        painter.drawText(valueLine(), Qt::AlignCenter,
                         text.size() <= 6 ? text
                                          : painter.fontMetrics().elidedText(text, Qt::ElideRight, width()));
    }
}

} // namespace midihorst::editor

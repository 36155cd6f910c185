// What a control takes from the mouse, the wheel and the keys.

#include "app/editor/playing/play_session.h"
#include "app/editor/surface/control_view.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QScreen>

namespace midihorst::editor {
namespace {

/// Enter takes the text; Esc, or going elsewhere, drops it.
class TypedValue : public QLineEdit {
public:
    TypedValue(QWidget* control, std::function<bool(const QString&)> take)
        : QLineEdit(control), m_take(std::move(take))
    {
    }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        const bool entered = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        if (event->key() == Qt::Key_Escape || (entered && m_take(text())))
            parentWidget()->setFocus();
        else if (entered)
            selectAll();
        else
            QLineEdit::keyPressEvent(event);
        event->accept();
    }
    void focusOutEvent(QFocusEvent* event) override
    {
        QLineEdit::focusOutEvent(event);
        if (event->reason() != Qt::PopupFocusReason) {
            hide();
            deleteLater();
        }
    }

private:
    std::function<bool(const QString&)> m_take;
};

/// A menu would fill the screen with the 128 instruments of General MIDI.
class ChoicePopup : public QFrame {
public:
    ChoicePopup(ControlView* control, const std::vector<ListEntry>& entries, int current,
                const std::function<void(int position)>& choose)
        : QFrame(control, Qt::Popup)
    {
        setAttribute(Qt::WA_DeleteOnClose);
        setAttribute(Qt::WA_NoMouseReplay);
        setAttribute(Qt::WA_NoMousePropagation);
        auto* list = new QListWidget(this);
        list->setAccessibleName(control->accessibleName());
        list->setUniformItemSizes(true);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        int widest = 0;
        for (const auto& [position, text] : entries) {
            auto* item = new QListWidgetItem(text, list);
            item->setData(Qt::UserRole, position);
            widest = std::max(widest, fontMetrics().horizontalAdvance(text));
        }
        const int entryHeight = fontMetrics().height() + 8;
        constexpr int mostRows = 16;
        const QRect screen = control->screen()->availableGeometry();
        const QSize wanted(std::max(widest + 40, control->width()),
                           std::min(list->count(), mostRows) * entryHeight + 2 * list->frameWidth());
        resize(wanted.boundedTo(screen.size()));
        list->item(0)->setSizeHint({width(), entryHeight});
        list->item(list->count() - 1)->setSizeHint({width(), entryHeight});
        list->resize(size());
        const QPoint below = control->mapToGlobal(control->body().bottomLeft());
        move(std::clamp(below.x(), screen.left(), screen.right() + 1 - width()),
             std::clamp(below.y(), screen.top(), screen.bottom() + 1 - height()));
        list->setCurrentRow(current);
        const auto take = [this, choose](const QListWidgetItem* item) {
            // Some styles report one click as both.
            if (isVisible() && close())
                choose(item->data(Qt::UserRole).toInt());
        };
        connect(list, &QListWidget::itemClicked, this, take);
        connect(list, &QListWidget::itemActivated, this, take);
        show();
        list->scrollToItem(list->currentItem(), QAbstractItemView::PositionAtCenter);
        list->setFocus();
    }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->matches(QKeySequence::Cancel))
            close();
    }
};

} // namespace

void ControlView::beginGesture()
{
    if (!std::exchange(m_inGesture, true))
        m_session.beginGesture(m_place);
}

void ControlView::endGesture()
{
    m_wheelPause.stop();
    m_dragFrom.reset();
    m_rest = 0;
    if (std::exchange(m_down, false)) {
        m_session.release(m_place);
        update();
    }
    if (std::exchange(m_inGesture, false))
        m_session.endGesture();
}

void ControlView::moveTo(int position)
{
    const int target = std::clamp(position, 0, m_scaling.lastPosition());
    if (!hasValue() || (target == this->position() && isKnown()))
        return;
    beginGesture();
    m_session.moveTo(m_place, target);
}

void ControlView::step(int steps)
{
    if (steps == 0)
        return;
    if (m_kind == ControlKind::EndlessKnob) {
        constexpr int detentsPerTurn = 24;
        m_detents = (m_detents + steps) % detentsPerTurn;
        beginGesture();
        m_session.turn(m_place, steps);
        update();
    } else if (isKnob()) {
        moveTo(position() + steps);
    } else if (hasValue()) {
        const std::vector<ListEntry> entries = listEntriesOf(m_parameter);
        const int entry = listEntryAt(entries, position()) + steps;
        moveTo(entries.at(std::clamp(entry, 0, countOf(entries) - 1)).position);
    }
}

void ControlView::setPosition(int position)
{
    moveTo(position);
    endGesture();
}

void ControlView::resetToStart()
{
    setPosition(m_scaling.startPosition());
}

void ControlView::pressDown()
{
    if (m_kind == ControlKind::Switch) {
        setPosition(travelAt(position()) >= 0.5 ? 0 : m_scaling.lastPosition());
    } else if (m_kind == ControlKind::List) {
        openList();
    } else if (m_kind == ControlKind::Button && !std::exchange(m_down, true)) {
        m_session.press(m_place);
        update();
    }
}

void ControlView::activate()
{
    pressDown();
    endGesture();
}

void ControlView::openList()
{
    const std::vector<ListEntry> entries = listEntriesOf(m_parameter);
    new ChoicePopup(this, entries, listEntryAt(entries, position()), [this](int chosen) {
        // Choosing the same program again is a way to undo one's edits on the synth.
        beginGesture();
        m_session.moveTo(m_place, chosen);
        endGesture();
    });
}

void ControlView::typeValue(const QString& begun)
{
    if (!hasValue())
        return;
    auto* field = new TypedValue(this, [this](const QString& text) {
        const Result<int> typed = positionOfTyped(m_parameter, text);
        if (typed)
            setPosition(*typed);
        else
            m_session.notify(typed.error().text());
        return typed.has_value();
    });
    field->setAccessibleName(m_name);
    field->setFont(m_look.valueFont);
    field->setAlignment(Qt::AlignCenter);
    field->setGeometry(valueLine().adjusted(2, -4, -2, 3));
    field->setText(begun.isEmpty() ? valueText() : begun);
    field->show();
    field->setFocus();
    if (begun.isEmpty())
        field->selectAll();
}

void ControlView::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    endGesture();
    m_session.setFocus(m_place);
    if (isKnob())
        m_dragFrom = event->position();
    else if (event->position().y() >= body().top())
        pressDown();
}

void ControlView::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_dragFrom)
        return;
    // The whole range takes 200 pixels, but a step never more than 20. Shift reaches every step of any range.
    const double coarse =
        m_kind == ControlKind::EndlessKnob ? 0.25 : std::max(m_scaling.lastPosition() / 200.0, 0.05);
    const double stepsPerPixel =
        event->modifiers().testFlag(Qt::ShiftModifier) ? std::min(coarse / 5, 1.0) : coarse;
    const QPointF moved = event->position() - *m_dragFrom;
    // The hand trembles in a click, which must not change the sound.
    if (!m_inGesture && moved.manhattanLength() < 3)
        return;
    beginGesture();
    m_dragFrom = event->position();
    m_rest += (moved.x() - moved.y()) * stepsPerPixel;
    const int steps = static_cast<int>(m_rest);
    m_rest -= steps;
    step(steps);
}

void ControlView::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    const bool clickedValue = m_dragFrom && !m_inGesture && valueLine().contains(event->position().toPoint());
    endGesture();
    if (clickedValue)
        typeValue();
}

void ControlView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && hasValue() && (isKnob() || event->position().y() < body().top()))
        resetToStart();
    else
        mousePressEvent(event);
}

void ControlView::wheelEvent(QWheelEvent* event)
{
    // A control that merely lies under the pointer leaves the wheel to the page.
    if (m_dragFrom || m_kind == ControlKind::Button ||
        !(hasFocus() || event->modifiers().testFlag(Qt::ControlModifier))) {
        event->ignore();
        return;
    }
    // Some systems turn the wheel's direction sideways while Shift is held.
    const int angle = event->angleDelta().y() != 0 ? event->angleDelta().y() : event->angleDelta().x();
    const bool fine = !isKnob() || event->modifiers().testFlag(Qt::ShiftModifier);
    const int stepsPerNotch = fine ? 1 : std::max(m_scaling.lastPosition() / 127, 1);
    m_rest +=
        (event->inverted() ? -angle : angle) * stepsPerNotch / double{QWheelEvent::DefaultDeltasPerStep};
    const int steps = static_cast<int>(m_rest);
    m_rest -= steps;
    step(steps);
    constexpr int pause = 500;
    m_wheelPause.start(pause, this);
}

void ControlView::timerEvent(QTimerEvent* /*event*/)
{
    endGesture();
}

void ControlView::keyPressEvent(QKeyEvent* event)
{
    const int page = isKnob() && hasValue() ? std::max((m_scaling.lastPosition() + 5) / 10, 1) : 10;
    const QString text = event->text();
    switch (event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier) ? 0 : event->key()) {
    case Qt::Key_Up:
    case Qt::Key_Right:
        return step(1);
    case Qt::Key_Down:
    case Qt::Key_Left:
        return step(-1);
    case Qt::Key_PageUp:
        return step(page);
    case Qt::Key_PageDown:
        return step(-page);
    case Qt::Key_Home:
        return setPosition(0);
    case Qt::Key_End:
        return setPosition(m_scaling.lastPosition());
    case Qt::Key_Delete:
    case Qt::Key_Backspace:
        return resetToStart();
    case Qt::Key_Return:
    case Qt::Key_Enter:
        if (isKnob() || m_kind == ControlKind::List)
            return typeValue();
        [[fallthrough]];
    case Qt::Key_Space:
        if (!event->isAutoRepeat())
            pressDown();
        return;
    default:
        // Letters are left to the keyboard, so that one can play while turning.
        if (hasValue() && text.size() == 1 && (text.front().isDigit() || text == "-" || text == "+"))
            typeValue(text);
        else
            event->ignore();
    }
}

void ControlView::keyReleaseEvent(QKeyEvent* event)
{
    const bool isLetter = !event->text().isEmpty() && event->text().front().isLetter();
    if (!event->isAutoRepeat() && !m_dragFrom && !isLetter)
        endGesture();
    event->ignore();
}

} // namespace midihorst::editor

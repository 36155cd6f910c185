#include "app/editor/widgets/number_box.h"

#include "base/bytes.h"

#include <QWheelEvent>

namespace midihorst::editor {

NumberBox::NumberBox(QWidget* parent) : QSpinBox(parent)
{
    setKeyboardTracking(false);
    setFocusPolicy(Qt::StrongFocus);
}

std::optional<int> NumberBox::parsed(QString text) const
{
    if (!specialValueText().isEmpty() && (text.isEmpty() || text == specialValueText()))
        return minimum();
    if (text.endsWith(suffix()))
        text.chop(suffix().size());
    return parseInteger(text);
}

QValidator::State NumberBox::validate(QString& text, int& /*position*/) const
{
    const auto number = parsed(text);
    return number && *number >= minimum() && *number <= maximum() ? QValidator::Acceptable
                                                                  : QValidator::Intermediate;
}

int NumberBox::valueFromText(const QString& text) const
{
    return parsed(text).value_or(value());
}

void NumberBox::fixup(QString& text) const
{
    const int lowest = minimum() + (m_defaultNumber && parsed(text) ? 1 : 0);
    const int number = std::min(std::max(valueFromText(text), lowest), maximum());
    text = m_defaultNumber && number == minimum() ? specialValueText() : textFromValue(number) + suffix();
}

void NumberBox::stepBy(int steps)
{
    if (!showsDefault())
        return QSpinBox::stepBy(steps);
    setValue(std::max(*m_defaultNumber + steps, minimum() + 1));
    selectAll();
}

QAbstractSpinBox::StepEnabled NumberBox::stepEnabled() const
{
    return showsDefault() ? StepUpEnabled | StepDownEnabled : QSpinBox::stepEnabled();
}

void NumberBox::wheelEvent(QWheelEvent* event)
{
    // Scrolling a form must not change what passes under the pointer.
    if (hasFocus())
        QSpinBox::wheelEvent(event);
    else
        event->ignore();
}

} // namespace midihorst::editor

#include "model/scaling.h"

#include "model/rules.h"

#include <algorithm>
#include <climits>

namespace midihorst {

Range rangeOf(const Parameter& parameter)
{
    if (const auto* note = std::get_if<Note>(&parameter.message))
        return {0, note->velocity};
    if (parameter.isList())
        return {0, countOf(parameter.choices) - 1};
    if (const auto* bend = std::get_if<PitchBend>(&parameter.message); bend && !usesMinAndMax(parameter))
        return {bend->range / 2 - bend->range, bend->range / 2};
    return {parameter.min, parameter.max};
}

int labelCountOf(const Parameter& parameter)
{
    const Range range = rangeOf(parameter);
    const qint64 count = qint64{range.max} - range.min + 1;
    return parameter.isSwitch()
               ? 2
               : static_cast<int>(std::clamp<qint64>(count, 0, valueCountOf(Bits::Fourteen)));
}

Scaling::Scaling(const Parameter& parameter)
    : m_shown(rangeOf(parameter)), m_choices(parameter.choices), m_sign(parameter.sign),
      m_signBits(signBitsOf(parameter))
{
    const int count = valueCountOf(parameter.bits);
    const Convert convert = convertOf(parameter);
    m_step = parameter.step.value_or(parameter.isSwitch() ? 1 : parameter.scale);
    if (m_step == 0 && !parameter.isList())
        m_spreadOver = count;
    if (m_step == 0 || parameter.isList())
        m_step = 1;

    const bool mayCentre = m_sign == Sign::None && convert != Convert::DecimalText &&
                           !(isSigned(convert) && parameter.hasOwnMapping());
    m_zero = parameter.zero.value_or(mayCentre && m_shown.min < 0 ? count / 2 : 0);
    m_zeroIsImplied = !parameter.hasOwnMapping() && !parameter.field;

    if (parameter.isSwitch())
        m_switch = m_shown;
    if (m_shown.min > m_shown.max)
        std::swap(m_shown.min, m_shown.max);
    m_start = std::clamp(parameter.start.value_or(m_switch ? m_switch->min : 0), m_shown.min, m_shown.max);

    if (m_sign == Sign::None && isSigned(convert) && !m_zeroIsImplied && numberRange().min < 0) {
        m_sign = Sign::TwosComplement;
        m_signBits = bitsOf(convert);
    }
}

Range Scaling::numberRange() const
{
    if (!m_choices.isEmpty()) {
        const auto [lowest, highest] = std::ranges::minmax(m_choices);
        return {lowest, highest};
    }
    if (m_spreadOver)
        return {0, *m_spreadOver - 1};
    const auto [lowest, highest] = std::minmax({m_shown.min * m_step, m_shown.max * m_step});
    return {m_zero + lowest, m_zero + highest};
}

Range Scaling::midiRange() const
{
    const Range numbers = numberRange();
    return m_sign == Sign::None || numbers.min >= 0 ? numbers : Range{0, (1 << m_signBits) - 1};
}

int Scaling::toMidi(int shown) const
{
    if (!m_choices.isEmpty())
        return m_choices[std::clamp(shown, m_shown.min, m_shown.max)];
    if (m_spreadOver) {
        if (shown == 0 && toShown(m_zero) == 0)
            return m_zero;
        const int count = m_shown.max - m_shown.min + 1;
        return ((shown - m_shown.min) * *m_spreadOver + count - 1) / count;
    }
    const int number = m_zero + shown * m_step;
    if (number >= 0 || m_sign == Sign::None)
        return number;
    return m_sign == Sign::TwosComplement ? (1 << m_signBits) + number : (1 << (m_signBits - 1)) - number;
}

int Scaling::numberIn(int midi) const
{
    if (m_sign == Sign::None)
        return midi;
    const int number = signExtended(midi, m_signBits);
    return m_sign == Sign::TwosComplement || number >= 0 ? number : -(number + (1 << (m_signBits - 1)));
}

int Scaling::toShown(int midi) const
{
    const Range limits = numberRange();
    const int number = std::clamp(numberIn(midi), limits.min, limits.max);
    if (!m_choices.isEmpty()) {
        const auto distanceBelow = [number](int sent) { return sent > number ? INT_MAX : number - sent; };
        return static_cast<int>(std::ranges::min_element(m_choices, {}, distanceBelow) - m_choices.begin());
    }
    const int above = number - limits.min;
    if (m_spreadOver)
        return m_shown.min + above * (m_shown.max - m_shown.min + 1) / *m_spreadOver;
    return (m_step > 0 ? m_shown.min : m_shown.max) + above / m_step;
}

bool Scaling::covers(int midi) const
{
    const Range limits = numberRange();
    return Range{limits.min, limits.max + std::abs(m_step) - 1}.contains(numberIn(midi));
}

int Scaling::lastPosition() const
{
    return m_switch ? 1 : m_spreadOver ? *m_spreadOver - 1 : m_shown.max - m_shown.min;
}

int Scaling::startPosition() const
{
    return m_switch && m_start == m_switch->min ? 0 : positionOf(m_start);
}

int Scaling::shownAt(int position) const
{
    if (m_switch)
        return position == 0 ? m_switch->min : m_switch->max;
    return m_spreadOver ? toShown(position) : m_shown.min + std::clamp(position, 0, lastPosition());
}

int Scaling::midiAt(int position) const
{
    return m_spreadOver ? position : toMidi(shownAt(position));
}

int Scaling::positionOf(int shown) const
{
    const int within = std::clamp(shown, m_shown.min, m_shown.max);
    if (m_switch)
        return within == m_switch->max ? 1 : 0;
    return m_spreadOver ? toMidi(within) : within - m_shown.min;
}

int Scaling::positionOfMidi(int midi) const
{
    return m_spreadOver ? std::clamp(midi, 0, lastPosition()) : positionOf(toShown(midi));
}

int Scaling::positionOfHeard(int midi) const
{
    if (!m_switch || !m_choices.isEmpty())
        return positionOfMidi(midi);
    const int shown = toShown(midi);
    return std::abs(shown - m_switch->max) <= std::abs(shown - m_switch->min) ? 1 : 0;
}

} // namespace midihorst

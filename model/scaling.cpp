#include "model/scaling.h"

#include "model/rules.h"

#include <algorithm>

namespace midihorst {

Range rangeOf(const Parameter& parameter)
{
    if (const auto* note = std::get_if<Note>(&parameter.message))
        return {0, note->velocity};
    if (const auto* bend = std::get_if<PitchBend>(&parameter.message))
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
    : m_shown(rangeOf(parameter)), m_scale(parameter.isSwitch() ? 1 : parameter.scale),
      m_midiCount(valueCountOf(parameter.bits)), m_zero(m_shown.min < 0 ? m_midiCount / 2 : 0)
{
    if (parameter.isSwitch())
        m_switch = m_shown;
    if (m_shown.min > m_shown.max)
        std::swap(m_shown.min, m_shown.max);
}

Range Scaling::midiRange() const
{
    return m_scale == 0 ? Range{0, m_midiCount - 1} : Range{toMidi(m_shown.min), toMidi(m_shown.max)};
}

int Scaling::start() const
{
    return toMidi(std::clamp(0, m_shown.min, m_shown.max));
}

int Scaling::toMidi(int shown) const
{
    if (m_scale != 0)
        return m_zero + shown * m_scale;
    if (shown == 0 && toShown(m_zero) == 0)
        return m_zero;
    const int count = m_shown.max - m_shown.min + 1;
    return ((shown - m_shown.min) * m_midiCount + count - 1) / count;
}

int Scaling::toShown(int midi) const
{
    const Range limits = midiRange();
    const int above = std::clamp(midi, limits.min, limits.max) - limits.min;
    return m_shown.min +
           (m_scale == 0 ? above * (m_shown.max - m_shown.min + 1) / m_midiCount : above / m_scale);
}

int Scaling::lastPosition() const
{
    return m_switch ? 1 : (midiRange().max - midiRange().min) / step();
}

int Scaling::startPosition() const
{
    return m_switch ? 0 : positionOfMidi(start());
}

int Scaling::midiAt(int position) const
{
    if (m_switch)
        return toMidi(position == 0 ? m_switch->min : m_switch->max);
    return midiRange().min + position * step();
}

int Scaling::positionOfMidi(int midi) const
{
    const Range limits = midiRange();
    const int within = std::clamp(midi, limits.min, limits.max);
    if (m_switch)
        return within == midiAt(1) ? 1 : 0;
    return (within - limits.min) / step();
}

} // namespace midihorst

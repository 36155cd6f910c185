// What turning, pressing and setting a parameter does.

#include "base/text.h"
#include "model/scaling.h"
#include "play/messages.h"
#include "play/player.h"

namespace midihorst {

int Player::position(Place place) const
{
    const Parameter& parameter = m_device->parameter(place);
    const Scaling scaling(parameter);
    const SoundBuffer* buffer = bufferOf(place);
    const auto stored = buffer ? buffer->read(parameter) : std::nullopt;
    // A switch whose two values are the same cannot be told by its value.
    if (stored && scaling.midiRange().min != scaling.midiRange().max)
        return scaling.positionOfMidi(*stored);
    const auto touched = m_positions.find(place);
    return touched == m_positions.end() ? scaling.startPosition() : touched->second;
}

void Player::change(Place place, int position, const midi::Burst& messages, Instant now)
{
    const Parameter& parameter = m_device->parameter(place);
    const bool sendsBuffer = parameter.type() == Type::EditBuffer;
    const auto buffer = m_buffers.find(bufferOwnerOf(place));
    const bool buffered = buffer != m_buffers.end() && buffer->second.read(parameter);
    if (sendsBuffer && !buffered)
        return;
    m_positions[place] = position;
    if (buffered)
        buffer->second.write(parameter, Scaling(parameter).midiAt(position));
    m_outbox.send({messages}, now);
    if (sendsBuffer)
        m_unsentBuffers.insert(buffer->first);
    poll(now);
}

void Player::turn(Place place, int detents, Instant now)
{
    const Parameter& parameter = m_device->parameter(place);
    if (!parameter.turns() || detents == 0)
        return;
    const Scaling scaling(parameter);
    const int before = position(place);
    const int after = std::clamp(before + detents, 0, scaling.lastPosition());
    if (parameter.isRelative())
        change(place, after, stepMessages(parameter, detents * scaling.step()), now);
    else if (after != before)
        change(place, after, valueMessages(parameter, scaling.midiAt(after)), now);
}

void Player::moveTo(Place place, int position, Instant now)
{
    const int target = std::clamp(position, 0, Scaling(m_device->parameter(place)).lastPosition());
    turn(place, target - this->position(place), now);
}

Result<void> Player::set(Place place, int shown, Instant now)
{
    const Parameter& parameter = m_device->parameter(place);
    const Range range = rangeOf(parameter);
    if (parameter.isOff())
        return {};
    if (parameter.isSwitch()) {
        if (parameter.isRelative())
            return fail(Text::tr("This switch sends steps and has no value to set. Press it instead."));
        if (shown != range.min && shown != range.max)
            return fail(Text::tr("The switch has the values %1 and %2.").arg(range.min).arg(range.max));
        setSwitch(place, shown == range.max, now);
        return {};
    }
    if (!range.contains(shown))
        return fail(Text::tr("The parameter's values run from %1 to %2.").arg(range.min).arg(range.max));
    const Scaling scaling(parameter);
    const int target = scaling.positionOf(shown);
    if (!parameter.isRelative())
        change(place, target, valueMessages(parameter, scaling.midiAt(target)), now);
    while (parameter.isRelative() && position(place) != target) {
        const int before = position(place);
        turn(place, before < target ? 1 : -1, now);
        // A buffer too narrow for the value would never get there.
        if (std::abs(target - position(place)) >= std::abs(target - before))
            break;
    }
    return {};
}

void Player::setSwitch(Place place, bool on, Instant now)
{
    change(place, on ? 1 : 0, switchMessages(m_device->parameter(place), on), now);
}

void Player::press(Place place, Instant now)
{
    const Parameter& parameter = m_device->parameter(place);
    if (parameter.isOff() || !parameter.isSwitch())
        return;
    if (parameter.isRelative()) {
        const Scaling scaling(parameter);
        const int step = stepOfSwitch(parameter);
        change(place, scaling.positionOfMidi(scaling.midiAt(position(place)) + step),
               stepMessages(parameter, step), now);
    } else if (parameter.action == Action::Momentary) {
        m_heldSwitches.insert(place);
        setSwitch(place, true, now);
    } else {
        setSwitch(place, position(place) == 0, now);
    }
}

void Player::release(Place place, Instant now)
{
    if (m_heldSwitches.erase(place) > 0)
        setSwitch(place, false, now);
}

} // namespace midihorst

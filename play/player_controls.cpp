// What turning, pressing and setting a parameter does.

#include "base/text.h"
#include "model/rules.h"
#include "model/scaling.h"
#include "play/heard.h"
#include "play/messages.h"
#include "play/player.h"

namespace midihorst {
namespace {

bool isAt(const Parameter& parameter, int word, int position)
{
    const Scaling scaling(parameter);
    const int midiValue = midiValueIn(parameter, word);
    return scaling.covers(midiValue) && scaling.positionOfMidi(midiValue) == position;
}

} // namespace

int Player::position(Place place) const
{
    const Parameter& parameter = m_device->parameter(place);
    const Scaling scaling(parameter);
    const SoundBuffer* buffer = bufferOf(place);
    // A switch whose two values are the same cannot be told by its value.
    if (buffer && scaling.midiRange().min != scaling.midiRange().max)
        return scaling.positionOfMidi(buffer->read(parameter));
    const auto touched = m_positions.find(place);
    return touched == m_positions.end() ? scaling.startPosition() : touched->second;
}

bool Player::store(Place place, int position)
{
    const Parameter& parameter = m_device->parameter(place);
    SoundBuffer* buffer = bufferOf(place);
    if (parameter.type() == Type::EditBuffer && !buffer)
        return false;
    m_positions[place] = position;
    m_touched.set(place.parameterIndex());
    m_doubted.reset(place.parameterIndex());
    if (buffer) {
        buffer->write(parameter, Scaling(parameter).midiAt(position));
        touch(m_sharing.storedWith(place));
    }
    return true;
}

int Player::wordOf(Place place) const
{
    const Parameter& parameter = m_device->parameter(place);
    const int group = *m_sharing.groupOf(place);
    const SoundBuffer* buffer = parameter.bufferField ? nullptr : bufferOf(place);
    const auto latest = m_words.find(group);
    int word = buffer ? BitField{0, wordBitsOf(parameter) - 1}.read(buffer->word(parameter))
               : latest == m_words.end() ? 0
                                         : latest->second;
    for (const Place member : m_sharing.groups()[group].members) {
        const Parameter& other = m_device->parameter(member);
        // The word as it stands may hold a value between two that the other parameter can show.
        const bool stands = (buffer || latest != m_words.end()) && isAt(other, word, position(member));
        if (other.field && !stands)
            word = other.field->written(word, Scaling(other).midiAt(position(member)));
    }
    return word;
}

void Player::change(Place place, int position, Instant now)
{
    if (!store(place, position))
        return;
    const Parameter& parameter = m_device->parameter(place);
    const int midiValue = Scaling(parameter).midiAt(position);
    const auto group = m_sharing.groupOf(place);
    const int word = withMidiValue(parameter, group && parameter.field ? wordOf(place) : 0, midiValue);
    // A program change or a reset.
    if (!isPartOfSound(parameter) && parameter.type() != Type::Note)
        doubt();
    if (m_front == Front::Screen && m_chain.awaitsReply())
        m_sentMeanwhile[place] = position;
    if (group)
        follow(*group, word, place);
    if (parameter.type() == Type::EditBuffer)
        m_unsentBuffers.insert(*m_sharing.bufferOf(place));
    if (parameter.type() == Type::Note)
        send(place, switchMessages(parameter, position == 1), now);
    else
        send(place, valueMessages(parameter, parameter.field ? word : midiValue), now);
}

void Player::step(Place place, int position, int midiStep, Instant now)
{
    store(place, position);
    send(place, stepMessages(m_device->parameter(place), midiStep), now);
}

void Player::send(Place place, midi::Burst messages, Instant now)
{
    using Kind = Outbox::Subject::Kind;
    std::optional<Outbox::Subject> subject;
    if (const auto group = m_sharing.groupOf(place)) {
        const Parameter& parameter = m_device->parameter(place);
        subject = {*group, parameter.isSwitch() ? Kind::Step : Kind::Turn,
                   parameter.field ? -1 : place.parameterIndex()};
    }
    if (!messages.empty())
        select(place, now);
    m_outbox.send({std::move(messages)}, now, subject);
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
        step(place, after, detents * scaling.step(), now);
    else if (after != before)
        change(place, after, now);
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
        change(place, shown == range.max ? 1 : 0, now);
        return {};
    }
    if (!range.contains(shown))
        return fail(Text::tr("The parameter's values run from %1 to %2.").arg(range.min).arg(range.max));
    const Scaling scaling(parameter);
    const int target = scaling.positionOf(shown);
    if (!parameter.isRelative())
        change(place, target, now);
    while (parameter.isRelative() && position(place) != target) {
        const int before = position(place);
        turn(place, before < target ? 1 : -1, now);
        // A buffer too narrow for the value would never get there.
        if (std::abs(target - position(place)) >= std::abs(target - before))
            break;
    }
    return {};
}

void Player::press(Place place, Instant now)
{
    const Parameter& parameter = m_device->parameter(place);
    if (parameter.isOff() || !parameter.isSwitch())
        return;
    if (parameter.isRelative()) {
        const Scaling scaling(parameter);
        const int midiStep = stepOfSwitch(parameter);
        step(place, scaling.positionOfMidi(scaling.midiAt(position(place)) + midiStep), midiStep, now);
    } else if (parameter.action == Action::Momentary) {
        m_heldSwitches.insert(place);
        change(place, 1, now);
    } else {
        change(place, 1 - position(place), now);
    }
}

void Player::release(Place place, Instant now)
{
    if (m_heldSwitches.erase(place) > 0)
        change(place, 0, now);
}

} // namespace midihorst

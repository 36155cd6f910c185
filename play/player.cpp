// Entering, the edit buffers and the clock. What the controls do is in player_controls.cpp.

#include "play/player.h"

#include "model/scaling.h"
#include "model/validator.h"
#include "play/messages.h"

namespace midihorst {
namespace {

void dropFaultyDumps(MenuEntry& entry)
{
    std::erase_if(entry.dumps, [](const Dump& dump) { return hasErrors(validate(dump)); });
}

std::unique_ptr<const Device> withoutErrors(const Device& device)
{
    auto played = std::make_unique<Device>(device);
    dropFaultyDumps(played->entry);
    for (int index = 0; index < modulesPerDevice; ++index) {
        Module& module = played->module(Place::ofModule(index));
        dropFaultyDumps(module.entry);
        for (Parameter& parameter : module.parameters) {
            if (!parameter.isOff() && hasErrors(validate(parameter)))
                parameter = {.name = parameter.name};
        }
    }
    return played;
}

Place moduleOf(Place place)
{
    return place.with(-1);
}

} // namespace

Player::Player(const Device& device) : m_device(withoutErrors(device)) {}

void Player::setDevice(const Device& device, Instant now)
{
    sendBuffers(now);
    const std::unique_ptr<const Device> old = std::exchange(m_device, withoutErrors(device));
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        if (m_positions.contains(place) && old->parameter(place) != m_device->parameter(place))
            replace(place, old->parameter(place), now);
    }
    for (const Place owner : m_entered) {
        const std::vector<Dump>& dumps = m_device->entryAt(owner).dumps;
        if (old->entryAt(owner).dumps != dumps) {
            m_buffers.erase(owner);
            m_chain.leave(owner);
            m_chain.enter(owner, dumps);
        }
    }
    poll(now);
}

void Player::replace(Place place, const Parameter& old, Instant now)
{
    const Parameter& parameter = m_device->parameter(place);
    int& position = m_positions.at(place);
    const bool held = m_heldSwitches.erase(place) > 0 || (old.type() == Type::Note && position == 1);
    if (held)
        m_outbox.send({switchMessages(old, false)}, now);
    const bool sameMeaning = !parameter.isOff() && old.control == parameter.control &&
                             old.bits == parameter.bits && Scaling(old).zero() == Scaling(parameter).zero();
    if (held || !sameMeaning)
        m_positions.erase(place);
    else if (!parameter.isSwitch())
        position = Scaling(parameter).positionOfMidi(Scaling(old).midiAt(position));
}

void Player::enter(Place place, Instant now)
{
    m_entered.insert(place);
    m_chain.enter(place, m_device->entryAt(place).dumps);
    poll(now);
}

void Player::leave(Place place, Instant now)
{
    for (const Place held : std::set(m_heldSwitches)) {
        if (place.module < 0 || moduleOf(held) == place)
            release(held, now);
    }
    sendBuffers(now);
    m_entered.erase(place);
    m_buffers.erase(place);
    m_chain.leave(place);
}

void Player::receive(ByteView message, Instant now)
{
    if (auto buffer = m_chain.receive(message))
        m_buffers.insert_or_assign(m_chain.latest().owner, std::move(*buffer));
    poll(now);
}

void Player::poll(Instant now)
{
    while (auto message = m_chain.poll(now))
        m_outbox.send({{std::move(*message)}, Outgoing::Cause::Entry}, now);
    // A buffer waits until the cable is free, and then goes with whatever it holds by then.
    if (now >= m_outbox.idleFrom())
        sendBuffers(now);
}

std::optional<Instant> Player::deadline() const
{
    const Instant idle = m_outbox.idleFrom();
    return m_unsentBuffers.empty() ? m_chain.deadline() : std::min(idle, m_chain.deadline().value_or(idle));
}

void Player::sendBuffers(Instant now)
{
    for (const Place owner : std::exchange(m_unsentBuffers, {}))
        m_outbox.send({{m_buffers.at(owner).message()}}, now);
}

Place Player::bufferOwnerOf(Place place) const
{
    // If a module's own request fails, its device's buffer is no stand-in: the places differ.
    return m_device->module(place).entry.lastRequest() ? moduleOf(place) : Place{};
}

const SoundBuffer* Player::bufferOf(Place place) const
{
    const auto found = m_buffers.find(bufferOwnerOf(place));
    return found == m_buffers.end() ? nullptr : &found->second;
}

} // namespace midihorst

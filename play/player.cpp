// Entering, the edit buffers and the clock. What the controls do is in player_controls.cpp, and what the
// synth's messages do in player_hearing.cpp.

#include "play/player.h"

#include "model/addressing.h"
#include "model/scaling.h"
#include "model/validator.h"
#include "play/messages.h"

namespace midihorst {
namespace {

void dropFaultyDumps(MenuEntry& entry)
{
    std::erase_if(entry.dumps, [](const Dump& dump) { return hasErrors(validate(dump)); });
}

std::unique_ptr<const Device> asPlayed(const Device& device)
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
    fillInAddress(*played);
    return played;
}

Place moduleOf(Place place)
{
    return place.with(-1);
}

Duration gapOf(const Device& device)
{
    return std::chrono::milliseconds(std::clamp(device.gap, 0, maxGap));
}

} // namespace

Player::Player(const Device& device, Front front)
    : m_front(front), m_device(asPlayed(device)), m_sharing(*m_device, front), m_index(*m_device, m_sharing),
      m_shown(parametersPerDevice)
{
    m_outbox.setGap(gapOf(device));
    for (int index = 0; index < parametersPerDevice; ++index)
        m_shown[index].position = position(Place::ofParameter(index));
}

void Player::setDevice(const Device& device, Instant now)
{
    sendBuffers(now);
    const std::unique_ptr<const Device> old = std::exchange(m_device, asPlayed(device));
    const Sharing oldSharing = std::exchange(m_sharing, Sharing(*m_device, m_front));
    m_outbox.setGap(gapOf(device));
    m_outbox.forgetSubjects();
    m_index = HearingIndex(*m_device, m_sharing);
    m_sentMeanwhile.clear();
    m_touched.set();
    for (const auto& [group, word] : std::exchange(m_words, {})) {
        const Place place = oldSharing.groups()[group].members.front();
        if (const auto same = m_sharing.groupOf(place);
            same && old->parameter(place).message == m_device->parameter(place).message)
            m_words[*same] = word;
    }
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        if (m_positions.contains(place) && old->parameter(place) != m_device->parameter(place))
            replace(place, old->parameter(place), now);
    }
    const auto hasChanged = [&](Place owner) {
        return old->entryAt(owner).dumps != m_device->entryAt(owner).dumps;
    };
    std::erase_if(m_buffers, [&](const auto& buffer) {
        // An earlier module may have got the same request, and is then the buffer's name.
        return hasChanged(buffer.first.owner) || m_sharing.bufferFrom(buffer.first) != buffer.first;
    });
    if (m_selection && hasChanged(*m_selection))
        m_selection.reset();
    for (int index = -1; index < modulesPerDevice; ++index) {
        const Place owner = index < 0 ? Place{} : Place::ofModule(index);
        if (!hasChanged(owner))
            continue;
        m_chain.leave(owner);
        if (m_entered.contains(owner))
            m_chain.enter(owner, m_device->entryAt(owner).dumps);
    }
    poll(now);
}

void Player::replace(Place place, const Parameter& old, Instant now)
{
    const Parameter& parameter = m_device->parameter(place);
    int& position = m_positions.at(place);
    const bool held = m_heldSwitches.erase(place) > 0 || (old.type() == Type::Note && position == 1);
    if (held && !old.field)
        m_outbox.send({switchMessages(old, false)}, now);
    const bool sameInSynth =
        old.message == parameter.message && old.channel == parameter.channel && old.field == parameter.field;
    const bool sameMeaning = !parameter.isOff() && old.control == parameter.control &&
                             old.bits == parameter.bits && Scaling(old).zero() == Scaling(parameter).zero();
    if (held || !sameMeaning || (m_front == Front::Screen && !sameInSynth))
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
    if (m_front == Front::MidiBox) {
        std::erase_if(m_buffers, [place](const auto& buffer) { return buffer.first.owner == place; });
        m_touched.set();
    }
    m_chain.leave(place);
}

void Player::select(Place place, Instant now)
{
    const auto selection = m_sharing.selectionOf(place);
    if (!selection || std::exchange(m_selection, selection) == selection)
        return;
    for (const Dump& dump : m_device->entryAt(*selection).dumps) {
        if (!dump.isRequest())
            m_outbox.send({{dump.message.fixedBytes()}, Outgoing::Cause::Entry}, now);
    }
}

void Player::poll(Instant now)
{
    m_outbox.poll(now);
    // A request's timeout runs from the moment that it leaves.
    while (m_outbox.waiting() == 0 && now >= m_outbox.openFrom()) {
        auto next = m_chain.poll(now);
        if (!next)
            break;
        if (next->isRead)
            select(next->owner, now);
        else if (const auto selection = m_sharing.selectionOf(next->owner))
            m_selection = selection;
        m_sentMeanwhile.clear();
        m_outbox.send({{std::move(next->message)}, Outgoing::Cause::Entry}, now);
    }
    // A buffer waits until the cable is free, and then goes with whatever it holds by then.
    if (m_outbox.waiting() == 0 && now >= m_outbox.idleFrom())
        sendBuffers(now);
}

std::optional<Instant> Player::deadline() const
{
    if (m_outbox.deadline())
        return m_outbox.deadline();
    std::optional<Instant> due = m_chain.deadline();
    if (due)
        due = std::max(*due, m_outbox.openFrom());
    const Instant idle = m_outbox.idleFrom();
    return m_unsentBuffers.empty() ? due : std::min(idle, due.value_or(idle));
}

void Player::sendBuffers(Instant now)
{
    for (const DumpPlace buffer : std::exchange(m_unsentBuffers, {})) {
        select(buffer.owner, now);
        m_outbox.send({{m_buffers.at(buffer).message()}}, now);
    }
}

void Player::touch(const std::vector<Place>& places)
{
    for (const Place place : places)
        m_touched.set(place.parameterIndex());
}

std::vector<Place> Player::takeChanged()
{
    std::vector<Place> changed;
    for (int index = 0, left = static_cast<int>(m_touched.count()); left > 0; ++index) {
        if (!m_touched[index])
            continue;
        --left;
        const Place place = Place::ofParameter(index);
        const Shown shown{position(place), isKnown(place)};
        if (std::exchange(m_shown[index], shown) != shown)
            changed.push_back(place);
    }
    m_touched.reset();
    return changed;
}

const SoundBuffer* Player::bufferOf(Place place) const
{
    const auto buffer = m_sharing.bufferOf(place);
    const auto found = buffer ? m_buffers.find(*buffer) : m_buffers.end();
    return found == m_buffers.end() || !found->second.holds(m_device->parameter(place)) ? nullptr
                                                                                        : &found->second;
}

SoundBuffer* Player::bufferOf(Place place)
{
    return std::as_const(*this).bufferOf(place) ? &m_buffers.at(*m_sharing.bufferOf(place)) : nullptr;
}

} // namespace midihorst

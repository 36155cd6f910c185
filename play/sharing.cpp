#include "play/sharing.h"

#include "model/rules.h"
#include "play/heard.h"
#include "play/messages.h"

#include <algorithm>
#include <tuple>

namespace midihorst {
namespace {

/// Whether they bring the same reply and send it back in the same way.
bool askForTheSame(Dump one, const Dump& other)
{
    one.name = other.name;
    one.timeout = other.timeout;
    one.preserved = other.preserved;
    return one == other;
}

} // namespace

Sharing::Sharing(const Device& device, Front front)
    : m_groupOf(parametersPerDevice), m_bufferOf(parametersPerDevice), m_storedWith(parametersPerDevice)
{
    if (front == Front::Screen) {
        findSelections(device);
        findGroups(device);
    }
    findBuffers(device, {}, front);
    for (int index = 0; index < modulesPerDevice; ++index)
        findBuffers(device, Place::ofModule(index), front);
    findMembers(device);
}

void Sharing::findMembers(const Device& device)
{
    for (const DumpPlace buffer : m_buffers)
        m_members.try_emplace(buffer);
    std::map<std::pair<DumpPlace, int>, std::vector<Place>> standingAt;
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        const Parameter& parameter = device.parameter(place);
        const auto request =
            parameter.bufferAt > 0 ? requestFor(device, place, parameter.buffer) : std::nullopt;
        if (!request)
            continue;
        const DumpPlace buffer = bufferFrom(*request);
        m_bufferOf[index] = buffer;
        m_members[buffer].push_back(place);
        for (int offset = 0; offset < std::max(widthOf(parameter.bufferConvert), 1); ++offset)
            standingAt[{buffer, parameter.bufferAt + offset}].push_back(place);
    }
    for (const auto& [value, places] : standingAt) {
        for (const Place place : places) {
            std::vector<Place>& others = m_storedWith[place.parameterIndex()];
            others.insert(others.end(), places.begin(), places.end());
        }
    }
}

std::optional<Place> Sharing::selectionOf(Place place) const
{
    return place.module < 0 ? std::nullopt : m_selectionOf[place.moduleIndex()];
}

void Sharing::findSelections(const Device& device)
{
    std::map<midi::Burst, Place> first;
    for (int index = 0; index < modulesPerDevice; ++index) {
        const Place place = Place::ofModule(index);
        midi::Burst messages;
        for (const Dump& dump : device.entryAt(place).dumps) {
            if (!dump.isRequest())
                messages.push_back(dump.message.fixedBytes());
        }
        if (!messages.empty())
            m_selectionOf[index] = first.try_emplace(std::move(messages), place).first->second;
    }
}

void Sharing::findBuffers(const Device& device, Place owner, Front front)
{
    const std::vector<Dump>& dumps = device.entryAt(owner).dumps;
    std::optional<DumpPlace> lastAnonymous;
    for (int index = countOf(dumps) - 1; index >= 0; --index) {
        const Dump& dump = dumps[index];
        if (!dump.isRequest())
            continue;
        const DumpPlace request{owner, index};
        // Of requests that nothing tells apart, each reply replaces the one before.
        const bool isAnonymous = dump.name.isEmpty() && dump.match.empty();
        if (isAnonymous && lastAnonymous) {
            m_bufferFrom[request] = *lastAnonymous;
            continue;
        }
        const auto same = std::ranges::find_if(m_buffers, [&](DumpPlace other) {
            return front == Front::Screen && selectionOf(other.owner) == selectionOf(owner) &&
                   dumpAt(device, other).message == dump.message &&
                   askForTheSame(dumpAt(device, other), dump);
        });
        const DumpPlace buffer = same == m_buffers.end() ? m_buffers.emplace_back(request) : *same;
        m_bufferFrom[request] = buffer;
        if (isAnonymous)
            lastAnonymous = buffer;
    }
}

void Sharing::findGroups(const Device& device)
{
    std::map<std::tuple<std::optional<Place>, midi::Burst, Convert, int>, int> known;
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        const Parameter& parameter = device.parameter(place);
        if (isTrigger(parameter) && parameter.type() != Type::Program)
            continue;
        midi::Burst messages = valueMessages(parameter, midiValueIn(parameter, 0));
        if (messages.empty())
            continue;
        const auto* sysEx = std::get_if<SysEx>(&parameter.message);
        const auto [found, isNew] = known.try_emplace(
            {selectionOf(place), std::move(messages), convertOf(parameter), sysEx ? sysEx->valueAt : 0},
            countOf(m_groups));
        if (isNew)
            m_groups.push_back({selectionOf(place)});
        m_groups[found->second].members.push_back(place);
        m_groupOf[index] = found->second;
    }
}

} // namespace midihorst

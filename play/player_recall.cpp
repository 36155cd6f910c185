// Taking the sound, and getting the synth to another with as little as will do.

#include "base/text.h"
#include "model/rules.h"
#include "model/scaling.h"
#include "play/heard.h"
#include "play/messages.h"
#include "play/player.h"

#include <algorithm>

namespace midihorst {
namespace {

int positionInBuffer(const SoundBuffer& buffer, const Parameter& parameter)
{
    return Scaling(parameter).positionOfMidi(buffer.read(parameter));
}

int bytesOfOneValue(const Parameter& parameter, int position)
{
    int bytes = 0;
    for (const midi::Message& message : valueMessages(parameter, Scaling(parameter).midiAt(position)))
        bytes += countOf(message);
    return bytes;
}

} // namespace

Snapshot Player::snapshot() const
{
    Snapshot snapshot{.buffers = m_buffers};
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        // A switch that is held down would otherwise come back stuck.
        if (isKnown(place) && isPartOfSound(m_device->parameter(place)))
            snapshot.positions.emplace_hint(snapshot.positions.end(), place,
                                            m_heldSwitches.contains(place) ? 0 : position(place));
    }
    return snapshot;
}

void Player::doubt()
{
    m_doubted.set();
    for (const auto& [place, buffer] : m_buffers)
        m_doubtedBuffers.insert(place);
}

bool Player::isSending(Instant now) const
{
    return m_outbox.waiting() > 0 || !m_unsentBuffers.empty() || now < m_outbox.idleFrom();
}

bool Player::mayDiffer(Place place, int position) const
{
    return !isKnown(place) || m_doubted[place.parameterIndex()] || this->position(place) != position;
}

QStringList Player::recall(const Snapshot& wanted, Instant now)
{
    PlacePositions goal;
    for (const auto& [place, position] : wanted.positions) {
        if (const Parameter& parameter = m_device->parameter(place); isPartOfSound(parameter))
            goal[place] = std::clamp(position, 0, Scaling(parameter).lastPosition());
    }
    bool isWhole = true;
    for (const DumpPlace place : m_sharing.buffers()) {
        const auto saved = wanted.buffers.find(place);
        const bool fits =
            saved != wanted.buffers.end() && saved->second.request() == dumpAt(*m_device, place);
        isWhole = recallBuffer(place, fits ? &saved->second : nullptr, goal) && isWhole;
    }
    // Buffers go first, because one may reset what lies outside it.
    if (m_outbox.waiting() == 0 && now >= m_outbox.idleFrom())
        sendBuffers(now);

    // Each selection is made once, and the one in force is served first.
    std::map<std::pair<bool, std::optional<Place>>, std::vector<const Sharing::Group*>> bySelection;
    for (const Sharing::Group& group : m_sharing.groups())
        bySelection[{group.selection != m_selection, group.selection}].push_back(&group);
    for (const auto& [selection, groups] : bySelection) {
        for (const Sharing::Group* group : groups) {
            for (const Delivery& delivery : deliveriesFor(*group, goal))
                deliver(delivery, goal, now);
        }
    }

    QStringList unsent;
    for (const auto& [place, position] : goal) {
        if (const Parameter& parameter = m_device->parameter(place);
            parameter.type() == Type::EditBuffer && !hasBuffer(place))
            unsent << nameWithin(m_device->entryAt(place).name(), parameter.name);
    }
    QStringList remarks;
    if (!unsent.isEmpty())
        remarks << Text::tr("Not sent, because the synth's buffer has to be read first: %1.")
                       .arg(listOfNames(unsent));
    if (!isWhole) {
        remarks << Text::tr(
            "The sound also differs in bytes that have no control. They were not sent, because "
            "the template's request has no send header.");
    }
    return remarks;
}

bool Player::recallBuffer(DumpPlace place, const SoundBuffer* saved, PlacePositions& goal)
{
    const auto found = m_buffers.find(place);
    const SoundBuffer* current = found == m_buffers.end() ? nullptr : &found->second;
    if (!saved && !current)
        return true;
    SoundBuffer whole = saved ? *saved : *current;
    std::vector<Place> members = m_sharing.membersOf(place);
    std::erase_if(members, [&](Place member) {
        const Parameter& parameter = m_device->parameter(member);
        return !isPartOfSound(parameter) || !whole.holds(parameter) || (!saved && !goal.contains(member));
    });
    for (const Place member : members) {
        const Parameter& parameter = m_device->parameter(member);
        // The buffer may hold a value between two that the parameter can show.
        if (const auto own = goal.find(member);
            own != goal.end() && own->second != positionInBuffer(whole, parameter))
            whole.write(parameter, Scaling(parameter).midiAt(own->second));
    }

    // What single messages would cost, and make of the buffer.
    SoundBuffer reached = current ? *current : whole;
    std::set<int> words;
    int bytes = 0;
    bool onlyAsWhole = false;
    for (const Place member : members) {
        const Parameter& parameter = m_device->parameter(member);
        const auto group = m_sharing.groupOf(member);
        const int position = goal[member] = positionInBuffer(whole, parameter);
        if (group && !current && parameter.field && !parameter.bufferField)
            m_words[*group] = BitField{0, wordBitsOf(parameter) - 1}.read(whole.word(parameter));
        if (!mayDiffer(member, position))
            continue;
        reached.write(parameter, Scaling(parameter).midiAt(position));
        onlyAsWhole = onlyAsWhole || !group;
        if (group && words.insert(*group).second)
            bytes += bytesOfOneValue(parameter, position);
    }
    const bool restDiffers = saved && reached.data() != whole.data();
    const int wholeBytes = countOf(whole.message());
    if (wholeBytes == 0)
        return !restDiffers;

    const bool isTrusted = current && !m_doubtedBuffers.contains(place);
    const bool isShorter = bytes > (m_unsentBuffers.contains(place) ? 0 : wholeBytes);
    if (onlyAsWhole || restDiffers || (isTrusted ? isShorter : saved != nullptr)) {
        takeBuffer(place, std::move(whole));
        m_unsentBuffers.insert(place);
        for (const Place member : members) {
            if (m_chain.awaitsReply())
                m_sentMeanwhile[member] = goal.at(member);
        }
    }
    return true;
}

std::vector<Player::Delivery> Player::deliveriesFor(const Sharing::Group& group,
                                                    const PlacePositions& goal) const
{
    std::vector<Place> open = group.members;
    std::erase_if(open, [&](Place place) { return !goal.contains(place); });
    const auto wordFrom = [&](Place sender) {
        const Parameter& parameter = m_device->parameter(sender);
        int word = parameter.field ? wordOf(sender) : 0;
        for (const Place place : group.members) {
            const Parameter& other = m_device->parameter(place);
            if (parameter.field && other.field && goal.contains(place) &&
                positionHeard(place, word) != goal.at(place))
                word = withMidiValue(other, word, Scaling(other).midiAt(goal.at(place)));
        }
        return withMidiValue(parameter, word, Scaling(parameter).midiAt(goal.at(sender)));
    };

    // From the last message backwards: it is the one that leaves the fewest of the others wrong.
    std::vector<Delivery> deliveries;
    while (!open.empty()) {
        Delivery best;
        std::tuple<int, int, int> bestRank;
        for (const Place sender : open) {
            const int word = wordFrom(sender);
            Delivery delivery{sender};
            int wrong = 0;
            for (const Place place : open) {
                if (const auto heard = place == sender ? goal.at(place) : positionHeard(place, word)) {
                    delivery.served.push_back(place);
                    wrong += *heard != goal.at(place) ? 1 : 0;
                }
            }
            const std::tuple rank(-wrong, countOf(delivery.served),
                                  Scaling(m_device->parameter(sender)).lastPosition());
            if (best.served.empty() || rank > bestRank) {
                best = std::move(delivery);
                bestRank = rank;
            }
        }
        std::erase_if(open, [&](Place place) { return std::ranges::binary_search(best.served, place); });
        deliveries.insert(deliveries.begin(), std::move(best));
    }
    return deliveries;
}

void Player::deliver(const Delivery& delivery, const PlacePositions& goal, Instant now)
{
    if (std::ranges::none_of(delivery.served, [&](Place place) { return mayDiffer(place, goal.at(place)); }))
        return;
    for (const Place place : delivery.served) {
        if (m_device->parameter(place).field && mayDiffer(place, goal.at(place)))
            store(place, goal.at(place));
    }
    change(delivery.sender, goal.at(delivery.sender), now);
}

} // namespace midihorst

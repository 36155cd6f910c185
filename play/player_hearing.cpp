// What the synth's messages do to the values.

#include "model/rules.h"
#include "model/scaling.h"
#include "play/heard.h"
#include "play/player.h"

#include <algorithm>

namespace midihorst {

bool Player::receive(ByteView message, Instant now)
{
    if (message.empty())
        return false;
    if (midi::statusOf(message) == midi::Status::Program)
        doubt();
    bool taken = m_front == Front::Screen && receiveEdit(message);
    if (auto late = taken ? std::nullopt : m_chain.takeLate(message, now)) {
        m_lateReplies.push_back(std::move(*late));
    } else if (!taken) {
        const bool awaited = m_chain.awaits(message);
        taken = m_front == Front::Screen && receiveUnaskedDump(message);
        // A dump that another buffer has taken is no faulty reply to a request without a `match`.
        if (auto reply =
                awaited && (!taken || m_chain.awaitsMatch()) ? m_chain.receive(message) : std::nullopt) {
            takeBuffer(m_sharing.bufferFrom(reply->request), std::move(reply->buffer));
            for (const auto& [place, position] : std::exchange(m_sentMeanwhile, {})) {
                if (store(place, position) && m_device->parameter(place).type() == Type::EditBuffer)
                    m_unsentBuffers.insert(*m_sharing.bufferOf(place));
            }
            taken = true;
        }
    }
    poll(now);
    return taken;
}

void Player::takeBuffer(DumpPlace place, SoundBuffer buffer)
{
    m_buffers.insert_or_assign(place, std::move(buffer));
    touch(m_sharing.membersOf(place));
    m_doubtedBuffers.erase(place);
    for (const Place member : m_sharing.membersOf(place))
        m_doubted.reset(member.parameterIndex());
}

bool Player::receiveUnaskedDump(ByteView message)
{
    // A reply is about what was selected when it was asked for.
    const auto asked = m_chain.awaits(message) ? m_sharing.selectionOf(m_chain.latest().owner) : std::nullopt;
    bool taken = false;
    std::optional<RequestState> refused;
    for (const DumpPlace place : m_sharing.buffers()) {
        const Dump& request = dumpAt(*m_device, place);
        const auto selection = m_sharing.selectionOf(place.owner);
        if (request.match.empty() || !request.match.begins(message) ||
            (selection && selection != (asked ? asked : m_selection)))
            continue;
        if (auto buffer = SoundBuffer::fromReply(request, message)) {
            takeBuffer(place, std::move(*buffer));
            m_unsentBuffers.erase(place);
            taken = true;
        } else {
            refused = RequestState::refusing(place.owner, request, message, buffer.error());
        }
    }
    // One list's worth is enough for a synth that sends a whole bank of them.
    constexpr int mostKept = 16;
    if (refused && !taken && !m_chain.awaits(message) && countOf(m_refusedDumps) < mostKept)
        m_refusedDumps.push_back(*refused);
    return taken;
}

bool Player::receiveEdit(ByteView message)
{
    const auto event = m_tracker.take(message);
    bool taken = false;
    for (const int index : m_index.groupsFor(message, event)) {
        const Sharing::Group& group = m_sharing.groups()[index];
        if (group.selection && group.selection != m_selection)
            continue;
        if (const auto word = wordHeard(m_device->parameter(group.members.front()), message, event)) {
            follow(index, *word, std::nullopt);
            taken = true;
        }
    }
    return taken;
}

std::optional<int> Player::positionHeard(Place place, int word) const
{
    const Parameter& parameter = m_device->parameter(place);
    const Scaling scaling(parameter);
    const int midiValue = midiValueIn(parameter, word);
    // Parameters may share out the values of one message, as the sources of a Kawai K4 do.
    const bool isAlone = m_sharing.groups()[*m_sharing.groupOf(place)].members.size() == 1;
    if (!isAlone && !parameter.field && !scaling.covers(midiValue))
        return std::nullopt;
    return scaling.positionOfHeard(midiValue);
}

void Player::follow(int group, int word, std::optional<Place> sender)
{
    m_words[group] = word;
    for (const Place place : m_sharing.groups()[group].members) {
        const Parameter& parameter = m_device->parameter(place);
        const auto heard = place == sender ? std::nullopt : positionHeard(place, word);
        if (!heard)
            continue;
        store(place, *heard);
        if (SoundBuffer* buffer = bufferOf(place); buffer && parameter.field && !parameter.bufferField)
            buffer->setWord(parameter,
                            BitField{0, wordBitsOf(parameter) - 1}.written(buffer->word(parameter), word));
    }
}

} // namespace midihorst

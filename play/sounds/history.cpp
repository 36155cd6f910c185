#include "play/sounds/history.h"

#include "base/text.h"
#include "model/scaling.h"

namespace midihorst {

SoundHistory::SoundHistory(std::shared_ptr<const SoundMap> map) : m_map(std::move(map)) {}

void SoundHistory::setMap(std::shared_ptr<const SoundMap> map, const Player& player)
{
    m_map = std::move(map);
    m_committed.snapshot = player.snapshot();
    m_sent.clear();
}

void SoundHistory::commit(const Player& player, const std::set<Place>& moved)
{
    const Kept old = std::exchange(m_committed, {m_map, player.snapshot(), m_mix});
    const std::set<Place> sent = std::exchange(m_sent, {});
    const Device& device = player.device();
    Step step{{m_map, {}, old.mix}, {m_map, {}, m_mix}};
    // The old buffers with the new values in them, to see whether more has changed.
    auto explained = old.snapshot.buffers;
    for (const auto& [place, position] : m_committed.snapshot.positions) {
        const Parameter& parameter = device.parameter(place);
        const auto was = old.snapshot.positions.find(place);
        const bool wasKnown = was != old.snapshot.positions.end();
        const int before = wasKnown ? was->second : Scaling(parameter).startPosition();
        if (before == position || (!wasKnown && !moved.contains(place) && !sent.contains(place)))
            continue;
        step.before.snapshot.positions[place] = before;
        step.after.snapshot.positions[place] = position;
        step.hasStartValues = step.hasStartValues || !wasKnown;
        const auto at = player.sharing().bufferOf(place);
        if (const auto buffer = at ? explained.find(*at) : explained.end();
            buffer != explained.end() && buffer->second.holds(parameter))
            buffer->second.write(parameter, Scaling(parameter).midiAt(position));
    }
    for (const auto& [place, buffer] : m_committed.snapshot.buffers) {
        const auto was = explained.find(place);
        if (was != explained.end() && was->second.data() != buffer.data()) {
            step.before.snapshot.buffers.emplace(place, old.snapshot.buffers.at(place));
            step.after.snapshot.buffers.emplace(place, buffer);
        }
    }
    if (step.after.snapshot.isEmpty())
        return;
    constexpr std::size_t mostSteps = 200;
    m_steps.resize(m_done);
    m_steps.push_back(std::move(step));
    if (m_steps.size() > mostSteps)
        m_steps.pop_front();
    m_done = m_steps.size();
}

void SoundHistory::overlook(const Player& player, const std::set<Place>& places)
{
    Snapshot& committed = m_committed.snapshot;
    for (const Place place : places) {
        const Parameter& parameter = player.device().parameter(place);
        if (!player.isKnown(place) || !isPartOfSound(parameter))
            continue;
        const int position = committed.positions[place] = player.position(place);
        const auto at = player.sharing().bufferOf(place);
        if (const auto buffer = at ? committed.buffers.find(*at) : committed.buffers.end();
            buffer != committed.buffers.end() && buffer->second.holds(parameter))
            buffer->second.write(parameter, Scaling(parameter).midiAt(position));
    }
}

QStringList SoundHistory::send(Player& player, const Snapshot& snapshot, Instant now)
{
    for (const auto& [place, position] : snapshot.positions)
        m_sent.insert(place);
    return player.recall(snapshot, now);
}

QStringList SoundHistory::recall(Player& player, const Snapshot& snapshot, Instant now)
{
    commit(player);
    QStringList remarks = send(player, snapshot, now);
    commit(player);
    return remarks;
}

const Snapshot& SoundHistory::upToDate(Kept& kept, QStringList& remarks) const
{
    if (kept.map != m_map) {
        SoundMap::Match match = m_map->match(kept.map->soundOf(kept.snapshot));
        kept = {m_map, std::move(match.snapshot), kept.mix};
        remarks += match.remarks;
    }
    return kept.snapshot;
}

QStringList SoundHistory::goTo(Player& player, Kept& kept, Instant now)
{
    QStringList remarks;
    const Snapshot& snapshot = upToDate(kept, remarks);
    remarks += player.recall(snapshot, now);
    m_mix = kept.mix;
    m_committed = {m_map, player.snapshot(), m_mix};
    return remarks;
}

QStringList SoundHistory::undo(Player& player, Instant now)
{
    commit(player);
    if (!state().canUndo)
        return {};
    Step& step = m_steps[--m_done];
    QStringList remarks = goTo(player, step.before, now);
    if (step.hasStartValues)
        remarks << Text::tr("What was not known before went back to its start value.");
    return remarks;
}

QStringList SoundHistory::redo(Player& player, Instant now)
{
    commit(player);
    return state().canRedo ? goTo(player, m_steps[m_done++].after, now) : QStringList();
}

QStringList SoundHistory::mix(Player& player, int amount, Instant now)
{
    if (amount == m_mix)
        return {};
    if (m_mix == 0 || m_mix == fullAmount)
        (m_mix == 0 ? m_a : m_b) = {m_map, player.snapshot()};
    if (!m_b.map)
        m_b = m_a;
    m_mix = amount;
    QStringList remarks;
    const Snapshot& a = upToDate(m_a, remarks);
    const Snapshot& b = upToDate(m_b, remarks);
    remarks += send(player, morphed(player.device(), a, b, amount), now);
    remarks.removeDuplicates();
    return remarks;
}

} // namespace midihorst

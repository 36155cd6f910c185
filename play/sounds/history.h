#pragma once

#include "play/sounds/variations.h"

#include <deque>

namespace midihorst {

/// Undo, redo and the two sounds A and B, for one Player. All of it outlasts edits to the template. Whatever
/// recalls returns its remarks.
class SoundHistory {
public:
    struct State {
        bool canUndo = false;
        bool canRedo = false;
        /// 0 is A, and 100 is B.
        int mix = 0;
    };

    explicit SoundHistory(std::shared_ptr<const SoundMap> map);

    /// Call it when the player has got an edited template.
    void setMap(std::shared_ptr<const SoundMap> map, const Player& player);
    [[nodiscard]] const SoundMap& map() const { return *m_map; }
    [[nodiscard]] State state() const { return {m_done > 0, m_done < m_steps.size(), m_mix}; }

    /// Makes one step of what has changed since the last. A value that was unknown before counts only if it
    /// is among `moved`, and is then undone to its start value: what the synth has merely told us is no
    /// change.
    void commit(const Player& player, const std::set<Place>& moved = {});
    /// Takes these values as they are now, and makes no step of them.
    void overlook(const Player& player, const std::set<Place>& places);

    /// As one step.
    QStringList recall(Player& player, const Snapshot& snapshot, Instant now);
    QStringList undo(Player& player, Instant now);
    QStringList redo(Player& player, Instant now);

    /// Goes to A, to B or between them. The end that is left keeps the sound as it is then, and B begins as a
    /// copy of A. All moves up to the next commit() are one step.
    QStringList mix(Player& player, int amount, Instant now);

private:
    /// With the template that it was taken from.
    struct Kept {
        std::shared_ptr<const SoundMap> map;
        Snapshot snapshot;
        int mix = 0;
    };
    struct Step {
        Kept before;
        Kept after;
        bool hasStartValues = false;
    };

    /// For the present template.
    const Snapshot& upToDate(Kept& kept, QStringList& remarks) const;
    QStringList goTo(Player& player, Kept& kept, Instant now);
    QStringList send(Player& player, const Snapshot& snapshot, Instant now);

    std::shared_ptr<const SoundMap> m_map;
    /// As of the last step.
    Kept m_committed;
    /// What was recalled since.
    std::set<Place> m_sent;
    std::deque<Step> m_steps;
    std::size_t m_done = 0;
    int m_mix = 0;
    Kept m_a;
    Kept m_b;
};

} // namespace midihorst

#pragma once

#include "model/sound.h"
#include "play/player.h"

namespace midihorst {

/// The way between the places of one template and a Sound, which knows a parameter by what it sends and by
/// its name. It never changes, so threads may share it.
class SoundMap {
public:
    struct Match {
        Snapshot snapshot;
        /// What no longer matches, a sentence for each kind.
        QStringList remarks;
    };
    struct Buffer {
        DumpPlace place;
        /// As in the template, with its placeholders.
        Dump request;
        /// See SoundDump.
        QString message;
    };

    explicit SoundMap(const Device& device);

    /// See Player::device().
    [[nodiscard]] const Device& device() const { return m_player.device(); }
    [[nodiscard]] const Sharing& sharing() const { return m_player.sharing(); }
    [[nodiscard]] const std::vector<Buffer>& buffers() const { return m_buffers; }

    /// `snapshot` must be of this template.
    [[nodiscard]] Sound soundOf(const Snapshot& snapshot) const;
    [[nodiscard]] Match match(const Sound& sound) const;

private:
    /// For each of the sound's values, the parameter that it is for.
    [[nodiscard]] std::vector<std::optional<Place>> pair(const Sound& sound) const;
    void matchDumps(const Sound& sound, Match& match) const;

    Player m_player;
    /// The parameters that are part of a sound, without their values.
    std::map<Place, SoundValue> m_parameters;
    std::vector<Buffer> m_buffers;
};

} // namespace midihorst

#pragma once

#include "play/sounds/sound_map.h"

namespace midihorst {

// Sounds as the synth's own dumps, which is how .syx files hold them.

struct Patch {
    /// From the patch's letters, if the template has controls for them.
    QString name;
    Sound sound;
};

struct Patches {
    std::vector<Patch> patches;
    /// What was passed over.
    QStringList remarks;
};

/// The single patches among the messages, whatever their channel and device ID. Without any, it says what the
/// messages seem to be.
Result<Patches> patchesIn(const SoundMap& map, const std::vector<midi::Message>& messages);

/// The snapshot's buffers with its values in them, each after the messages that select it.
Result<Bytes> syxOf(const SoundMap& map, const Snapshot& snapshot);

/// The first run of letters among the values.
QString patchNameIn(const Device& device, const PlacePositions& positions);

} // namespace midihorst

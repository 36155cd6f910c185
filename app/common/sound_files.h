#pragma once

#include "app/common/sound_shelf.h"
#include "play/sounds/sound_map.h"

namespace midihorst {

// Sounds in files of the user's choice: .mhs, or the synth's own dumps.

struct OpenedSounds {
    /// On the shelf.
    QStringList paths;
    /// What was left out of a file that opened.
    QStringList remarks;
    std::vector<Notice> errors;
};

/// Puts the files' sounds on the shelf, unless they are there already.
OpenedSounds openSounds(const QStringList& files, const SoundMap& map, const SoundShelf& shelf);

/// As .syx or .mhs, by the extension. Says what a .syx could not hold.
Result<QStringList> exportSound(const Sound& sound, const SoundMap& map, const QString& path);

} // namespace midihorst

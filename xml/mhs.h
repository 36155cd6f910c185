#pragma once

#include "base/result.h"
#include "model/sound.h"

namespace midihorst {

inline constexpr QLatin1StringView soundExtension("mhs");

struct MhsFile {
    Sound sound;
    /// What was not understood, and is left out.
    std::vector<Notice> warnings;
};

/// `file` only names the source in messages.
Result<MhsFile> parseMhs(QByteArray content, const QString& file);
Result<MhsFile> loadMhs(const QString& path);

QByteArray toMhs(const Sound& sound);
/// Refuses to write what could not be opened again.
Result<void> saveMhs(const Sound& sound, const QString& path);

} // namespace midihorst

#pragma once

#include <QStringList>

#include <optional>

namespace midihorst::midi {

enum class Api { Alsa, Jack, Core, WinMm };

/// In the order of Api.
inline const QStringList apiNames{"alsa", "jack", "core", "winmm"};

std::optional<Api> apiNamed(const QString& name);

/// The port name without the numbers that this API adds, or that we add for CoreMIDI.
QString stableNameOf(const QString& name, Api api);

} // namespace midihorst::midi

#pragma once

#include <QStringList>

#include <optional>

namespace midihorst::midi {

enum class Api { Alsa, Jack, Core, WinMm };

/// In the order of Api.
inline const QStringList apiNames{"alsa", "jack", "core", "winmm"};

std::optional<Api> apiNamed(const QString& name);

/// What we call the ports that RtMidi lists, in the same order. CoreMIDI and WinMM can give twins one name.
/// They become "UM-ONE [1/2]" and "UM-ONE [2/2]": with their number in it, a name does not pass to a
/// neighbour when one twin is unplugged.
QStringList listedNames(QStringList driversNames, Api api);

/// A listed name without the numbers that change on replugging.
QString stableNameOf(const QString& name, Api api);

} // namespace midihorst::midi

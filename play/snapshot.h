#pragma once

#include "model/buffers.h"
#include "play/sound_buffer.h"

#include <map>

namespace midihorst {

using PlacePositions = std::map<Place, int>;

/// Some or all of a sound, by the places of one device. A Sound is the form that outlasts the device.
struct Snapshot {
    PlacePositions positions;
    std::map<DumpPlace, SoundBuffer> buffers;

    [[nodiscard]] bool isEmpty() const { return positions.empty() && buffers.empty(); }
};

/// False for a trigger, and for a switch that is a command: one with a single value, or a channel mode
/// message.
bool isPartOfSound(const Parameter& parameter);

/// "Filter > Cutoff, Filter > Resonance", and the number of the rest if there are many.
QString listOfNames(QStringList names);
QString nameWithin(const QString& module, const QString& parameter);

} // namespace midihorst

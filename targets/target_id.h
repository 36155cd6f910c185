#pragma once

#include <QString>

namespace midihorst {

/// Electra is the mk1 and the mk2.
enum class TargetId { MidiBox, Screen, Electra, ElectraMini, Bcr2000, Bcf2000 };

/// As its maker calls it: "Electra One Mini", "BCR2000".
QString modelName(TargetId target);

} // namespace midihorst

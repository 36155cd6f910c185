#pragma once

// What CoreMIDI needs beyond RtMidi. Private to the RtMidi back end.

#include "base/result.h"

#include <QStringList>

namespace midihorst::midi {

/// Lets CoreMIDI learn of ports that came or went. Call it before each listing, and before any other use.
Result<void> updateCorePorts();

/// CoreMIDI gives twins one name. They become "UM-ONE [1/2]" and "UM-ONE [2/2]": with their number in it, a
/// name does not pass to a neighbour when one twin is unplugged.
QStringList withTwinsNumbered(const QStringList& names);

} // namespace midihorst::midi

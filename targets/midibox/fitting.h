#pragma once

#include "targets/midibox/carry.h"

namespace midihorst::midibox {

// Making a carried device fit the hardware. Both add to its losses.

/// Shortens the names and labels that the displays cannot show.
void fitDisplays(Carried& carried);

/// Gives up what the dynamic memory cannot hold: the largest tables of labels first, and then messages,
/// from the last module backwards. `source` is the template.
void fitMemory(Carried& carried, const Device& source, int capacity);

} // namespace midihorst::midibox

#pragma once

#include "model/buffers.h"
#include "targets/midibox/carry.h"
#include "targets/midibox/stand_in.h"

#include <set>

namespace midihorst::midibox {

// A MIDIbox holds one edit buffer: that of the module's last request, or else of the device's.

/// For each module, the template's request whose reply the MIDIbox holds there.
using HeldBuffers = std::array<std::optional<DumpPlace>, modulesPerDevice>;

/// Gives `carried` the entry messages of `source`, whose address is filled in, but not the faulty ones.
/// Of several buffers, a module gets the one that most of its parameters stand in.
HeldBuffers carryEntryMessages(const Device& source, const std::set<DumpPlace>& faulty, Carried& carried);

/// The buffer-at with which the stand-in reads and writes the same bits of the reply as `wanted` does.
std::optional<int> placeInBuffer(const StandIn& standIn, const Parameter& wanted, const Dump& request);

} // namespace midihorst::midibox

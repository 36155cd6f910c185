#pragma once

#include "base/result.h"
#include "model/device.h"

namespace midihorst::learn {

struct DumpProposal {
    /// Its message is empty if the synth's request is not known.
    Dump request;
    /// Whether the format is a documented one. Otherwise it is guessed from the bytes.
    bool recognised = false;
};

/// How to receive and send back a dump like this one.
Result<DumpProposal> proposeDump(ByteView reply);

/// Puts the proposal into the entry's last request, whose message and timeout stay, or adds it as a new one.
void adoptDump(MenuEntry& entry, Dump proposal);

/// The place, from 1, of the one value in which two replies to `request` differ.
Result<int> findBufferAt(const Dump& request, ByteView before, ByteView after);

} // namespace midihorst::learn

#pragma once

#include "base/result.h"
#include "model/buffers.h"

namespace midihorst::learn {

struct DumpProposal {
    /// Its message is empty if the synth's request is not known.
    Dump request;
    /// Whether the format is a documented one. Otherwise it is guessed from the bytes.
    bool recognised = false;
};

/// How to recognise, receive and send back a dump like this one. Where the header of `earlier`, another
/// dump of the kind, differs in its last bytes, a guessed `match` takes any byte.
Result<DumpProposal> proposeDump(ByteView reply, ByteView earlier = {});

/// The request of the module at `place`, or else of the device, whose `match` the reply begins with.
std::optional<DumpPlace> requestMatching(const Device& device, Place place, ByteView reply);

/// Puts the proposal into the owner's request for such a reply, or else its last one without a `match`.
/// What the user has typed there stays. Otherwise it is added, and named if it is not the only one.
void adoptDump(Device& device, Place owner, Dump proposal, ByteView reply);

} // namespace midihorst::learn

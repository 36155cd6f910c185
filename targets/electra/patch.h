#pragma once

#include "play/sharing.h"
#include "targets/electra/control.h"

namespace midihorst::electra {

/// How the unit asks for a buffer, and knows the reply. Both are without F0 and F7.
struct Patch {
    /// Empty for a dump that the synth sends by itself.
    Bytes request;
    Bytes header;
};
using Patches = std::map<DumpPlace, Patch>;

/// The buffers that the unit can tell from other messages. The device is as it is played.
Patches patchesOf(const Device& device, const Sharing& sharing, std::vector<Loss>& losses);

/// What reads the parameter's value as its control holds it. Empty if copying bits does not do.
std::vector<PatchRule> patchRulesFor(const Parameter& parameter, const Dump& dump, const Patch& patch);

/// The longest message without a value that the firmware's parser has room for.
inline constexpr int longestFixedMessage = 128;

} // namespace midihorst::electra

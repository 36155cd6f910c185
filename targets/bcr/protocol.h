#pragma once

#include "targets/presets/protocol.h"

#include <memory>

namespace midihorst::bcr {

/// For both models. It talks to the first unit that answers.
std::unique_ptr<presets::Protocol> makeProtocol();

} // namespace midihorst::bcr

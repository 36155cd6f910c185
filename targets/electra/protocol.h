#pragma once

#include "targets/presets/protocol.h"

#include <memory>

namespace midihorst::electra {

/// For firmware 3 and 4, and every model.
std::unique_ptr<presets::Protocol> makeProtocol();

/// Empty if it has none, or is no JSON.
QString presetNameIn(const QByteArray& content);

} // namespace midihorst::electra

#pragma once

#include "base/result.h"
#include "play/live/mapping.h"

namespace midihorst {

/// Empty if there is no such file.
Result<Mapping> loadMapping(const QString& path);

/// Replaces the file in one step. One that cannot be read is first renamed, to end in .unreadable.
Result<void> saveMapping(const Mapping& mapping, const QString& path);

} // namespace midihorst

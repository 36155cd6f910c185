#pragma once

#include "model/format_version.h"
#include "model/problem_collector.h"

namespace midihorst {

/// The range and the way from shown to sent values.
void checkValues(ProblemCollector& found, const Parameter& parameter, FormatVersion version);

/// What a parameter says of its place in a buffer, without knowing the buffer.
void checkBufferSettings(ProblemCollector& found, const Parameter& parameter);

} // namespace midihorst

#pragma once

#include "model/problem_collector.h"

namespace midihorst {

/// The rules that a parameter must meet wherever it stands.
void checkParameter(ProblemCollector& found, const Parameter& parameter);

} // namespace midihorst

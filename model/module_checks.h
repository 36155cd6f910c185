#pragma once

#include "model/problem.h"

namespace midihorst {

/// Warns of a module that has content but no name.
void checkModuleName(Problems& problems, Place place, const Module& module);

/// Whether two controls of a module do the same job, which is usually a slip. Both must be free of errors.
bool sendTheSame(const Parameter& one, const Parameter& other);

/// The warning for the parameter at `place`, which sends the same as the module's one at `earlier`.
Problem sameMessageWarning(Place place, const Module& module, int earlier);

} // namespace midihorst

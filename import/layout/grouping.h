#pragma once

#include "import/description.h"

namespace midihorst {

/// Which parameters make up one module.
struct ModulePlan {
    /// One, or two that share the module: the first on the left display, the second on the right.
    QStringList sections;
    /// Counts the modules of a long section from 1; 0 if it has only one.
    int part = 0;
    /// For each encoder, an index into the parameters.
    std::array<std::optional<int>, parametersPerModule> encoders;
};

/// Sections become modules, and parameters without one are grouped by their names. It packs tighter only
/// if that spares a second device.
std::vector<ModulePlan> planModules(const std::vector<const DescribedParameter*>& parameters);

} // namespace midihorst

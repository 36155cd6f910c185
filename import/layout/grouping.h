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
    int preset = 0;
    bool beginsBank = false;
};

/// Sections become modules, and parameters without one are grouped by their names. It packs tighter only
/// if that spares a second device.
std::vector<ModulePlan> planModules(const std::vector<const DescribedParameter*>& parameters);

/// The same for each preset by itself. A preset of one module is just that. Larger ones get a bank each, and
/// share one only where there are more than a device has banks.
std::vector<ModulePlan> planPresets(const std::vector<const DescribedParameter*>& parameters,
                                    const std::vector<DescribedPreset>& presets);

} // namespace midihorst

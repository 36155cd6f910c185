#pragma once

#include "import/description.h"

namespace midihorst {

/// What midi.guide's `usage` cell says: `N: label`, `A-B: label` and `A~B: label`, between semicolons.
struct GuideUsage {
    std::vector<NamedValue> choices;
    /// The `A~B` stretches, in which every value has another effect.
    std::vector<NamedValue> stretches;
    /// The parts that name no value.
    QStringList unread;
};

GuideUsage parseGuideUsage(const QString& cell);

/// Files also write `A-B` for a stretch, as in "0: All; 1-16: Channel number". Moves those out of the
/// choices.
void findCountingStretches(GuideUsage& usage, Range values);

} // namespace midihorst

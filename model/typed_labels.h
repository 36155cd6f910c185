#pragma once

#include "base/result.h"
#include "model/scaling.h"

namespace midihorst {

/// One label for a run of the values that the display shows.
struct LabelRun {
    Range values;
    QString label;

    bool operator==(const LabelRun&) const = default;
};

/// Reads "0-31 Saw, 32-63 Square, 64 Noise" or "5=Saw". Empty for anything else, so that "16 ft" and "1-2"
/// stay plain labels.
std::vector<LabelRun> typedLabelRuns(const QString& text);

/// Returns the index after the last label set. A run that leaves the range is refused, and nothing changes.
Result<int> setLabelRuns(Parameter& parameter, const std::vector<LabelRun>& runs);

} // namespace midihorst

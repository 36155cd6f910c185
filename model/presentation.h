#pragma once

#include "base/result.h"
#include "model/parameter.h"

// How a screen shows a parameter that has no errors. Positions are those of Scaling.

namespace midihorst {

enum class ControlKind { Knob, CentredKnob, EndlessKnob, Switch, List, Button };

ControlKind controlKindOf(const Parameter& parameter);

/// Empty where the value has none.
QString labelAt(const Parameter& parameter, int position);
/// The label, or else the number. A switch without labels is "on" or "off".
QString valueTextAt(const Parameter& parameter, int position);

/// A run of values that read the same.
struct ListEntry {
    int position = 0;
    QString text;

    bool operator==(const ListEntry&) const = default;
};

std::vector<ListEntry> listEntriesOf(const Parameter& parameter);
/// The index of the entry that covers the position.
int listEntryAt(const std::vector<ListEntry>& entries, int position);

/// For a label, a number, or a part of a label, in this order. A number out of range is refused.
Result<int> positionOfTyped(const Parameter& parameter, const QString& typed);

} // namespace midihorst

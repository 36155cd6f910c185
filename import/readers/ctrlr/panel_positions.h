#pragma once

#include "import/readers/ctrlr/panel_node.h"

#include <QStringList>

namespace midihorst {

/// Where a control can stand, in order.
struct PanelPositions {
    /// Ctrlr's modulatorValue: a slider's number, or the place in a list.
    std::vector<int> values;
    /// What a list gives for each entry. Empty for a slider.
    std::vector<int> mapped;
    /// Empty where it shows numbers, from `firstShown` up.
    QStringList names;
    int firstShown = 0;
    /// Where it stood when the panel was saved.
    int saved = 0;
    bool isButton = false;
    /// A slider had more steps than any message has values.
    bool wasCut = false;
};

/// Whether it is something to turn or press, and no label, picture or frame.
bool isPanelControl(const PanelNode& modulator);

/// No values for a list that is empty, and so filled by a script.
PanelPositions positionsOfModulator(const PanelNode& modulator);

} // namespace midihorst

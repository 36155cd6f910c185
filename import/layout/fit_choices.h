#pragma once

#include "import/description.h"

namespace midihorst {

/// Whether the names are marks on a knob, such as "Off" and "Mono" among 0 to 16, and not all there is to
/// choose from. A switch's off and on, and three or more names spread evenly over the range, are choices.
bool labelsOnlySomeValues(std::vector<NamedValue> choices, Range values);

struct MovedChoices {
    std::vector<NamedValue> choices;
    /// They were stretched to fit, which the file does not vouch for.
    bool guessed = false;
};

/// Carries choices that count in one address's range over to another's.
MovedChoices moveChoices(const DescribedParameter& described, Range from, Range to);

bool meansOff(const QString& name);

} // namespace midihorst

#pragma once

#include "import/layout/fit_parameter.h"

namespace midihorst {

/// Makes an encoder that has its message and resolution show and send just this, with the settings of
/// version 1 where they can. A list gets its shown values as labels.
void applyMapping(Parameter& parameter, const ValueMapping& mapping);

/// The same for values that all have a name, so that the numbers behind the names are free.
void applyNamedMapping(Parameter& parameter, ValueMapping mapping, const QStringList& labels);

/// Gives a parameter that has its message and resolution just these positions.
void applyPositions(FittedParameter& fitted, const DescribedParameter& described, const Positions& positions);

/// Sets `start`, unless the parameter begins there anyway.
void startAt(Parameter& parameter, int shown);

/// Starts it where it sends this MIDI value, or another of the same choice. False if that is out of reach.
bool startAtSent(Parameter& parameter, int sent, const std::vector<NamedValue>& choices);

} // namespace midihorst

#pragma once

#include "import/layout/fit_parameter.h"

namespace midihorst {

/// Gives a parameter that has its message and resolution the control, range, scale and labels that send
/// `values`. Those and the described choices are MIDI values of that resolution.
void fitValues(FittedParameter& fitted, const DescribedParameter& described, Range values);

QString valueNamesLeftOut();
QString buttonBecomesKnob();

} // namespace midihorst

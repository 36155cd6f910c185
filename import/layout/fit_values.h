#pragma once

#include "import/layout/fit_parameter.h"

namespace midihorst {

/// Gives a parameter that has its message and resolution the control, range, scale and labels that send
/// `values`. Those and the described choices are MIDI values of that resolution.
void fitValues(FittedParameter& fitted, const DescribedParameter& described, Range values,
               bool reversed = false);

/// The same for values that are written with a sign. The choices count as they are shown.
void fitSignedValues(FittedParameter& fitted, const DescribedParameter& described,
                     const ValueMapping& mapping);

QString valueNamesLeftOut();
QString buttonBecomesKnob();

} // namespace midihorst

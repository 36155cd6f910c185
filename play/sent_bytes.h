#pragma once

#include "model/parameter.h"

#include <QStringList>

namespace midihorst {

/// The exact bytes at both ends of a parameter's range, a line each, or why there are none.
QStringList describeSentBytes(const Parameter& parameter);

} // namespace midihorst

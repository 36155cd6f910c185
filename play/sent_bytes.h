#pragma once

#include "model/device.h"

#include <QStringList>

namespace midihorst {

/// The exact bytes at both ends of a parameter's range, a line each, or why there are none. `word` holds
/// the bits outside its field.
QStringList describeSentBytes(const Parameter& parameter, int deviceId = 0, int word = 0);

/// With the device's ID, and the other fields of the word as they start.
QStringList describeSentBytes(const Device& device, Place place);

} // namespace midihorst

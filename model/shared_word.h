#pragma once

#include "model/device.h"

namespace midihorst {

/// Whether the two put their values into the same bytes of the same message. They may be faulty.
bool haveSameWord(const Parameter& one, const Parameter& other, int deviceId);

/// The other parameters whose fields are sent in one word with this parameter's value.
std::vector<Place> fieldsSentWith(const Device& device, Place place);

/// The other parameters whose fields lie in the same value of the same buffer.
std::vector<Place> fieldsStoredWith(const Device& device, Place place);

} // namespace midihorst

#pragma once

#include "base/result.h"
#include "model/device.h"

namespace midihorst::learn {

/// The parameter, linked to the value in which two replies to `request` differ. One that is off becomes an
/// edit buffer parameter. If its range shows that the value holds more, it takes just the bits from the
/// lowest that changed; if it needs several values, it spans them as it does in its message.
Result<Parameter> placedInBuffer(Parameter parameter, const Dump& request, ByteView before, ByteView after);

} // namespace midihorst::learn

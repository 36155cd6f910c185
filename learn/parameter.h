#pragma once

#include "base/result.h"
#include "learn/capture.h"

namespace midihorst::learn {

/// An unnamed parameter, free of errors, that sends what the control sent. A failure says what to do next.
Result<Parameter> parameterOf(const Trace& trace);

/// The same, for the control that moved most.
Result<Parameter> parameterOf(const Capture& capture);

/// `learnt` with what the user has written into `old`: name, description, labels and buffer-at.
Parameter merged(const Parameter& old, Parameter learnt);

/// "CC 74", in ASCII and short enough for the display.
QString defaultNameOf(const Parameter& parameter);

/// Whether a control has moved enough for a run to give it a parameter. One that was brushed has not,
/// and keys never have.
bool isDeliberate(const Trace& trace);

} // namespace midihorst::learn

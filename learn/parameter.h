#pragma once

#include "base/result.h"
#include "learn/control_listener.h"

namespace midihorst::learn {

/// An unnamed parameter, free of errors, that sends what the control sent. A failure says what to do next.
Result<Parameter> parameterOf(const ControlHistory& history);

/// The same, for the control that moved most.
Result<Parameter> parameterOf(const ControlListener& listener);

/// `learnt` with what the user has written into `old`: name, description, labels and buffer-at.
Parameter withUserText(const Parameter& old, Parameter learnt);

/// "CC 74", in ASCII and short enough for the display.
QString defaultNameOf(const Parameter& parameter);

/// Whether a control has moved enough for a run to give it a parameter. One that was brushed has not,
/// and keys never have.
bool hasMovedEnough(const ControlHistory& history);

} // namespace midihorst::learn

#pragma once

#include "base/result.h"
#include "learn/control_listener.h"
#include "model/device.h"

namespace midihorst::learn {

/// Whether the control has the whole value of its message, or shares it with others.
enum class WordUse { Guess, Whole, Shared };

/// An unnamed parameter, free of errors, that sends what the control sent; with a field, its part of that.
/// A failure says what to do next.
Result<Parameter> parameterOf(const ControlHistory& history, WordUse use = WordUse::Guess);

/// The same, for the control that moved most.
Result<Parameter> parameterOf(const ControlListener& listener, WordUse use = WordUse::Guess);

/// Shared if another parameter has a field in the control's message.
WordUse wordUseIn(const Device& device, const ControlHistory& history);

/// `learnt` with what the user has written into `old` and listening cannot tell: its texts, its place in a
/// buffer and an envelope, and its start value and list where they still fit.
Parameter withUserText(const Parameter& old, Parameter learnt);

/// "CC 74", in ASCII and short enough for the display.
QString defaultNameOf(const Parameter& parameter);

/// Whether a control has moved enough for a run to give it a parameter. One that was brushed has not,
/// and keys never have.
bool hasMovedEnough(const ControlHistory& history);

} // namespace midihorst::learn

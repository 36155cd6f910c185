#pragma once

#include "midi/controller_tracker.h"

namespace midihorst::midi {

/// Middle C, 60, is "C4".
QString noteName(int note);
/// Empty if the standard gives the controller no name.
QString controllerName(int controller);

/// What a message means, without its channel. It takes any bytes.
QString describe(ByteView message);

/// Describes the messages of one port in their order, and so knows which (N)RPN a data entry is for.
class Describer {
public:
    QString describe(ByteView message);

private:
    ControllerTracker m_tracker;
};

} // namespace midihorst::midi

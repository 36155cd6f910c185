#pragma once

#include "base/clock.h"

namespace midihorst {

struct Timing {
    /// Without a return cable, a wait stands in for each reply.
    bool oneWay = false;
    /// How long a reply may take.
    Milliseconds timeout{500};
    /// A block takes 24 ms on the cable and about 10 ms to write.
    Milliseconds oneWayWait{50};
    /// Between a reply and the next block, for slow interfaces.
    Milliseconds pause{0};

    bool operator==(const Timing&) const = default;
};

} // namespace midihorst

#pragma once

#include "midi/ports.h"
#include "transfer/timing.h"

namespace midihorst {

/// The ports that lead to one controller, and how long to wait for it.
struct Route {
    std::shared_ptr<midi::System> system;
    QString output;
    /// Not needed one-way.
    QString input;
    Timing timing;

    [[nodiscard]] bool namesItsPorts() const
    {
        return !output.isEmpty() && (timing.oneWay || !input.isEmpty());
    }
};

} // namespace midihorst

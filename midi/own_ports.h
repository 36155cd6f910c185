#pragma once

#include "midi/ports.h"

namespace midihorst::midi {

/// Whether this platform lets a program make ports of its own.
#ifdef Q_OS_WIN
inline constexpr bool platformHasOwnPorts = false;
#else
inline constexpr bool platformHasOwnPorts = true;
#endif

/// A system in which every name is found, and opening it creates a port of our own in `system`. So a
/// Connection can keep one up.
std::shared_ptr<System> ownPortsOf(std::shared_ptr<System> system);

} // namespace midihorst::midi

#pragma once

namespace midihorst {

/// Whether to send only what the controller is not known to hold.
enum class SendScope { Changes, Everything };

} // namespace midihorst

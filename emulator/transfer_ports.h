#pragma once

#include "midi/connection.h"

namespace midihorst {

namespace midi {
class RtMidiSystem;
}

/// Where a virtual controller that runs as a program of its own takes transfers. For one thread.
class TransferPorts {
public:
    virtual ~TransferPorts() = default;

    /// Call it several times a second. It fails once nobody can reach the controller any more.
    virtual Result<void> maintain() = 0;
    virtual Result<void> reply(const midi::Message& message) = 0;
};

/// Makes the ports `emulatorInput` and `emulatorOutput`.
Result<std::unique_ptr<TransferPorts>> createTransferPorts(const std::shared_ptr<midi::RtMidiSystem>& system,
                                                           const midi::Receiver& receiver);

struct TransferPortNames {
    QString input;
    QString output;
};

/// Uses ports that exist, such as a loopback driver's. They must work at first, and are then kept open
/// through replugs, of which `report` is told.
Result<std::unique_ptr<TransferPorts>> borrowTransferPorts(const std::shared_ptr<midi::System>& system,
                                                           const TransferPortNames& names,
                                                           const midi::Receiver& receiver,
                                                           const midi::Connection::Report& report);

} // namespace midihorst

#pragma once

#include "base/blocking_queue.h"
#include "midi/ports.h"
#include "transfer/fault.h"
#include "transfer/holdings.h"
#include "transfer/timing.h"

namespace midihorst {

/// The way to one controller.
struct Route {
    std::shared_ptr<midi::System> system;
    QString output;
    /// Not needed one-way.
    QString input;
    Profile profile;
    Timing timing;
    /// Tells controllers apart that share a port name.
    QString unit;
    /// Only a virtual controller can be read back. Its ledger is checked against what it really holds.
    std::function<bool(int address, const PageData&)> holds;
};

/// What the ledger says of the controller at the route's end. It asks the MIDI system, which can be slow.
Result<Holdings> holdingsOf(const Route& route);

struct Progress {
    int pagesDone = 0;
    int pagesToDo = 0;
};

struct Outcome {
    enum class Status { Done, Failed, Cancelled };

    Status status = Status::Done;
    /// For the user: what was achieved, or what went wrong and what to try.
    QString message;
    std::optional<Fault> fault;
    int blocksSent = 0;
    QStringList warnings;
    /// How many of the blocks sent were beyond the plan: retries and fences.
    int repeats = 0;
};

/// One device into one slot. The callbacks run on the thread that does the job.
struct Job {
    std::shared_ptr<const Device> device;
    Slot slot;
    Route route;
    std::function<void(Progress)> onProgress = [](Progress) {};
    std::function<void(const Outcome&)> onEnd = [](const Outcome&) {};
    /// A one-way transfer always sends everything.
    Extent extent = Extent::Changes;
};

/// Carries the controller's messages to a running job. Closing it cancels the job.
using Inbox = BlockingQueue<midi::Message>;

/// Holds the ports only while it runs.
Outcome run(const Job& job, Inbox& inbox);

} // namespace midihorst

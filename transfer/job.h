#pragma once

#include "base/blocking_queue.h"
#include "transfer/route.h"
#include "transfer/session.h"

namespace midihorst {

/// What a job knows when it asks for its session.
struct SessionContext {
    Route route;
    /// The port that the route's output was found to be.
    midi::PortInfo output;
    /// For a session that has to wait before it can begin.
    std::function<bool()> isCancelled;
};

/// One session over one route. The functions run on the thread that does the job.
struct Job {
    /// Called when the job's turn has come and its ports have been found.
    std::function<Result<std::unique_ptr<Session>>(const SessionContext&)> openSession;
    Route route;
    std::function<void(Progress)> onProgress = [](Progress) {};
    std::function<void(const Outcome&)> onEnd = [](const Outcome&) {};
};

/// Carries the controller's messages to a running job. Closing it cancels the job.
using Inbox = BlockingQueue<midi::Message>;

/// Drives the job's session to its end. Holds the ports only while it runs.
Outcome run(const Job& job, Inbox& inbox);

} // namespace midihorst

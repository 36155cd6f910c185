#pragma once

#include "transfer/job.h"

#include <thread>

namespace midihorst {

/// One worker thread that runs jobs in order. Every job's onEnd is called exactly once.
class JobQueue {
public:
    enum class Stop { AfterCurrentJob, Now };

    /// Cancels its job, whether it waits or runs.
    class Ticket {
    public:
        explicit Ticket(std::shared_ptr<Inbox> inbox) : m_inbox(std::move(inbox)) {}
        void cancel() const { m_inbox->close(); }

    private:
        std::shared_ptr<Inbox> m_inbox;
    };

    JobQueue();
    ~JobQueue();

    Ticket enqueue(Job job);

    /// Cancels the waiting jobs, and returns when the worker has ended. Later jobs are cancelled at once.
    void stop(Stop when);

private:
    struct Queued {
        Job job;
        std::shared_ptr<Inbox> inbox;
    };

    void work();

    BlockingQueue<Queued> m_jobs;
    std::mutex m_mutex;
    std::shared_ptr<Inbox> m_running;
    std::thread m_worker;
};

} // namespace midihorst

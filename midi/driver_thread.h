#pragma once

#include "base/blocking_queue.h"
#include "base/result.h"
#include "base/text.h"

#include <atomic>
#include <functional>
#include <future>
#include <thread>

namespace midihorst::midi {

/// Keeps a driver object on a thread of its own. A driver whose server has died can block for ever; the
/// caller then gives up after a while, and further calls fail at once until the driver is back.
template <typename State>
class DriverThread {
public:
    explicit DriverThread(Duration patience) : m_patience(patience)
    {
        std::promise<void> ended;
        m_ended = ended.get_future();
        m_thread = std::thread([calls = m_calls, ended = std::move(ended)]() mutable {
            {
                State state;
                while (const auto next = calls->pop())
                    (*next)(state);
            }
            ended.set_value();
        });
    }

    ~DriverThread()
    {
        m_calls->close();
        if (!isStuck() && !m_abandoned && m_ended.wait_for(m_patience) == std::future_status::ready)
            m_thread.join();
        else
            m_thread.detach();
    }

    /// `function` takes the State, returns a Result, and must own all it uses: it may outlive the caller.
    template <typename Function, typename Outcome = std::invoke_result_t<Function, State&>>
    Outcome call(Function function, Duration extraPatience = {})
    {
        if (!isStuck()) {
            const auto task = std::make_shared<std::packaged_task<Outcome(State&)>>(std::move(function));
            auto outcome = task->get_future();
            m_calls->push([task](State& state) { (*task)(state); });
            if (outcome.wait_for(m_patience + extraPatience) == std::future_status::ready)
                return outcome.get();
            ++*m_overdue;
            m_calls->push([overdue = m_overdue](State&) { --*overdue; });
        }
        return fail(
            Text::tr("The MIDI system does not respond. Restart its server or replug the interface."));
    }

    /// The destructor will leave thread and object behind, without waiting for them.
    void abandon() { m_abandoned = true; }

private:
    [[nodiscard]] bool isStuck() const { return *m_overdue > 0; }

    using Calls = BlockingQueue<std::function<void(State&)>>;

    Duration m_patience;
    std::shared_ptr<Calls> m_calls = std::make_shared<Calls>();
    std::shared_ptr<std::atomic<int>> m_overdue = std::make_shared<std::atomic<int>>(0);
    bool m_abandoned = false;
    std::future<void> m_ended;
    std::thread m_thread;
};

} // namespace midihorst::midi

#pragma once

#include "base/blocking_queue.h"
#include "perform/sequencer.h"
#include "perform/timer_grain.h"

#include <functional>
#include <thread>

namespace midihorst {

/// A Sequencer on real time, on a thread of its own. Any thread may call.
class SequencerThread {
public:
    struct Status {
        Sequencer::State state = Sequencer::State::Stopped;
        Duration position{};
        Duration length{};

        bool operator==(const Status&) const = default;
    };
    using Action = std::function<void(Sequencer&, Instant)>;

    /// The functions run on the player's thread. `onStatus` follows every action and change of state, and
    /// comes some times a second while it plays.
    SequencerThread(Sequencer::Port port, std::function<void(const midi::Burst&)> send,
                    std::function<void(const Status&)> onStatus,
                    std::function<void(TimerGrain)> requestGrain = requestTimerGrain);
    /// Stops, and returns once the last note has been ended.
    ~SequencerThread();

    void act(Action action) { m_actions.push(std::move(action)); }

private:
    void work(Sequencer::Port port);

    std::function<void(const midi::Burst&)> m_send;
    std::function<void(const Status&)> m_onStatus;
    std::function<void(TimerGrain)> m_requestGrain;
    BlockingQueue<Action> m_actions;
    std::thread m_thread;
};

} // namespace midihorst

#include "perform/sequencer_thread.h"

#include <algorithm>
#include <utility>

namespace midihorst {

SequencerThread::SequencerThread(Sequencer::Port port, std::function<void(const midi::Burst&)> send,
                                 std::function<void(const Status&)> onStatus,
                                 std::function<void(TimerGrain)> requestGrain)
    : m_send(std::move(send)), m_onStatus(std::move(onStatus)), m_requestGrain(std::move(requestGrain)),
      m_thread(&SequencerThread::work, this, port)
{
}

SequencerThread::~SequencerThread()
{
    act([](Sequencer& sequencer, Instant) { sequencer.stop(); });
    m_actions.close();
    m_thread.join();
}

void SequencerThread::work(Sequencer::Port port)
{
    constexpr Milliseconds reportEvery(100);
    Sequencer sequencer(port);
    Instant nextReport;
    TimerGrain grain = TimerGrain::Default;
    for (;;) {
        const auto due = sequencer.deadline();
        const TimerGrain needed = due ? TimerGrain::Fine : TimerGrain::Default;
        if (std::exchange(grain, needed) != needed)
            m_requestGrain(needed);
        const auto action = m_actions.pop(due ? std::optional(std::min(*due, nextReport)) : due);
        if (!action && !due)
            return;
        const Instant now = Clock::now();
        if (action)
            (*action)(sequencer, now);
        sequencer.poll(now);
        std::ranges::for_each(sequencer.takeOutput(), std::cref(m_send));
        if (action || !sequencer.deadline() || now >= nextReport) {
            m_onStatus({sequencer.state(), sequencer.position(now), sequencer.length()});
            nextReport = now + reportEvery;
        }
    }
}

} // namespace midihorst

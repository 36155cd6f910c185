#include "perform/sequencer_thread.h"

#include <algorithm>

namespace midihorst {

SequencerThread::SequencerThread(Sequencer::Port port, std::function<void(const midi::Burst&)> send,
                                 std::function<void(const Status&)> onStatus)
    : m_send(std::move(send)), m_onStatus(std::move(onStatus)), m_thread(&SequencerThread::work, this, port)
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
    for (;;) {
        const auto due = sequencer.deadline();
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

#include "play/live/live_instrument.h"

namespace midihorst {

LiveInstrument::LiveInstrument(const Device& device, Listeners listeners)
    : m_instrument(std::make_shared<Instrument>(device)), m_onReport(std::move(listeners.onReport)),
      m_thread(m_instrument,
               {.onStep = [this] { post(); }, .onPortErrors = std::move(listeners.onPortErrors)})
{
}

void LiveInstrument::connect(std::shared_ptr<midi::System> system, const PlayPorts& ports)
{
    m_thread.connect(std::move(system), ports);
}

void LiveInstrument::act(std::function<void(Instrument&, Instant)> action)
{
    m_thread.act([this, action = std::move(action)](Instant now) {
        action(*m_instrument, now);
        ++m_actionsDone;
    });
}

LiveInstrument::Report LiveInstrument::takeReport()
{
    const std::scoped_lock lock(m_mutex);
    m_announced = false;
    return {std::exchange(m_report.news, {}), m_report.actionsDone};
}

void LiveInstrument::post()
{
    InstrumentNews news = m_instrument->takeNews();
    {
        const std::scoped_lock lock(m_mutex);
        if (news.isEmpty() && m_report.actionsDone == m_actionsDone)
            return;
        m_report.news.add(std::move(news));
        m_report.actionsDone = m_actionsDone;
        if (std::exchange(m_announced, true))
            return;
    }
    m_onReport();
}

} // namespace midihorst

#pragma once

#include "play/live/instrument.h"
#include "play/live/port_thread.h"

#include <mutex>

namespace midihorst {

/// An Instrument on a PortThread, and a letterbox for its news. Any thread may call; no call blocks.
class LiveInstrument {
public:
    /// These run on the instrument's thread.
    struct Listeners {
        /// There is something for takeReport(). It is not called again until that has been taken.
        std::function<void()> onReport = [] {};
        std::function<void(const QStringList&)> onPortErrors = [](const QStringList&) {};
    };
    struct Report {
        InstrumentNews news;
        /// How many calls of act() the news so far accounts for.
        qint64 actionsDone = 0;
    };

    LiveInstrument(const Device& device, Listeners listeners);

    void connect(std::shared_ptr<midi::System> system, const PlayPorts& ports);
    void act(std::function<void(Instrument&, Instant)> action);
    Report takeReport();

private:
    void post();

    // Only the thread touches these.
    std::shared_ptr<Instrument> m_instrument;
    std::function<void()> m_onReport;
    qint64 m_actionsDone = 0;

    std::mutex m_mutex;
    Report m_report;
    bool m_announced = false;

    PortThread m_thread;
};

} // namespace midihorst

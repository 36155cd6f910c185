#include "midi/port_watch.h"

#include <QThreadPool>

namespace midihorst::midi {

PortWatch::PortWatch(std::shared_ptr<System> system, Direction direction, const QString& name,
                     Listener listener)
    : m_thread(
          [alive = m_alive, system = std::move(system), direction, name, listener = std::move(listener)] {
              constexpr std::chrono::seconds lookEvery{2};
              while (!alive->isClosed()) {
                  listener(system->find(direction, name));
                  alive->pop(Clock::now() + lookEvery);
              }
          })
{
}

PortWatch::~PortWatch()
{
    m_alive->close();
    joinInBackground(std::move(m_thread));
}

void joinInBackground(std::thread thread)
{
    QThreadPool::globalInstance()->start(
        [ending = std::make_shared<std::thread>(std::move(thread))] { ending->join(); });
}

} // namespace midihorst::midi

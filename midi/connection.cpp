#include "midi/connection.h"

#include <utility>

namespace midihorst::midi {
namespace {

constexpr Milliseconds retryPause{500};

} // namespace

Connection::Connection(std::shared_ptr<System> system, QString name, Receiver receiver, Report report)
    : m_system(std::move(system)), m_name(std::move(name)), m_receiver(std::move(receiver)),
      m_report(std::move(report))
{
}

void Connection::refresh()
{
    m_retryAt.reset();
    const auto port = m_system->find(m_receiver ? Direction::In : Direction::Out, m_name);
    if (!port) {
        report(fail(port.error()));
        close();
        return;
    }
    if (const OpenPort* const held = openPort()) {
        const Result<void> connected = *port == m_port ? held->checkConnected() : unplugged(m_port.name);
        if (connected)
            return;
        // However short the gap was, messages may have been lost in it.
        report(connected);
        close();
    }
    const auto opened = open(*port);
    if (!opened)
        m_retryAt = Clock::now() + retryPause;
    report(opened);
}

void Connection::send(const Burst& burst)
{
    if (m_retryAt)
        refresh();
    if (const auto sent = m_output ? m_output->send(burst) : Result<void>(); !sent) {
        report(sent);
        close();
        m_retryAt = Clock::now() + retryPause;
    }
}

const OpenPort* Connection::openPort() const
{
    if (m_input)
        return m_input.get();
    return m_output.get();
}

Result<void> Connection::open(const PortInfo& port)
{
    m_port = port;
    const auto keepIn = [](auto& holder) { return [&holder](auto opened) { holder = std::move(opened); }; };
    return m_receiver ? m_system->openInput(port, m_receiver).map(keepIn(m_input))
                      : m_system->openOutput(port).map(keepIn(m_output));
}

void Connection::close()
{
    m_input.reset();
    m_output.reset();
}

void Connection::report(const Result<void>& outcome)
{
    const QString trouble = outcome ? QString() : outcome.error().text();
    if (std::exchange(m_reported, trouble) != trouble)
        m_report(trouble);
}

} // namespace midihorst::midi

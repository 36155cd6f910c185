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

void Connection::send(const Burst& burst, const SendWatcher& watcher)
{
    // The port may be back before the observer has seen it.
    if (!m_output)
        refresh();
    if (const auto sent =
            m_output ? m_output->sendWatched(burst, watcher).map([](SendEnd /*end*/) {}) : Result<void>();
        !sent) {
        report(sent);
        close();
        m_retryAt = Clock::now() + retryPause;
    }
}

std::optional<Arrival> Connection::arriving() const
{
    const std::scoped_lock lock(m_replacingInput);
    return m_input ? m_input->arriving() : std::nullopt;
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
    if (m_receiver)
        return m_system->openInput(port, m_receiver).map([this](auto input) {
            replaceInput(std::move(input));
        });
    return m_system->openOutput(port).map([this](auto output) { m_output = std::move(output); });
}

void Connection::close()
{
    replaceInput(nullptr);
    m_output.reset();
}

/// The old one closes after the lock is released, as that can take seconds.
void Connection::replaceInput(std::unique_ptr<Input> input)
{
    const std::scoped_lock lock(m_replacingInput);
    m_input.swap(input);
}

void Connection::report(const Result<void>& outcome)
{
    const QString trouble = outcome ? QString() : outcome.error().text();
    if (std::exchange(m_reported, trouble) != trouble)
        m_report(trouble);
}

} // namespace midihorst::midi

#include "midi/port_scanner.h"

#include "midi/core_midi.h"

#include <algorithm>

namespace midihorst::midi {
namespace {

std::vector<PortInfo> portsNamed(const QStringList& names, Api api)
{
    std::vector<PortInfo> ports;
    for (const QString& name : names)
        ports.push_back({name, stableNameOf(name, api)});
    return ports;
}

} // namespace

Result<Api> PortScanner::open(std::optional<Api> wanted)
{
    if (const auto api = m_api ? m_api : wanted)
        return openApi(*api).map([&] { return m_api.emplace(*api); });
    QStringList reasons{Text::tr("There is no MIDI system.")};
    for (const Api api : {Api::Core, Api::WinMm, Api::Alsa, Api::Jack}) {
        if (!isCompiledIn(api))
            continue;
        const auto opened = openApi(api);
        if (opened)
            return m_api.emplace(api);
        reasons << opened.error().cause;
    }
    return fail(reasons.join(' '));
}

Result<void> PortScanner::openApi(Api api)
{
    if (api == Api::Jack && isCompiledIn(api))
        return openJack();
    if (auto updated = api == Api::Core ? updateCorePorts() : Result<void>(); !updated)
        return updated;
    if (m_api)
        return {};
    auto started = m_inputs.emplace().start(api, freshClientName()).and_then([&] {
        return m_outputs.emplace().start(api, freshClientName());
    });
    if (started && api == Api::Alsa)
        m_alsa.emplace();
    return started;
}

Result<void> PortScanner::openJack()
{
    if (m_jack && m_jack->isOpen() && m_jack->serverAnswers())
        return {};
    // A new client makes libjack free the old ones, which must have heard of their server's end by then.
    if (m_jack)
        std::this_thread::sleep_for(jackSettling);
    if (m_jack.emplace(qPrintable(freshClientName())).isOpen())
        return {};
    m_jack.reset();
    return fail(whyUnavailable(Api::Jack));
}

PortScan PortScanner::scan(const std::vector<Link>& links)
{
    const Api api = m_api.value();
    PortScan seen{portsNamed(m_jack ? m_jack->portNames(Direction::In) : m_inputs->portNames(), api),
                  portsNamed(m_jack ? m_jack->portNames(Direction::Out) : m_outputs->portNames(), api),
                  {}};
    for (const Link& link : links) {
        // A port of our own needs nobody at its other end.
        if (link.client.startsWith(ownClient) && !isConnected(link, seen))
            seen.cut.insert(link.client);
    }
    for (std::vector<PortInfo>* ports : {&seen.inputs, &seen.outputs}) {
        std::erase_if(*ports, [](const PortInfo& port) {
            return port.name.isEmpty() || port.name.startsWith(ownClient);
        });
    }
    return seen;
}

/// JACK and ALSA drop a connection with its port, which shows even a replug between two scans.
bool PortScanner::isConnected(const Link& link, const PortScan& all) const
{
    const QString ownPort = link.client + ':' + ownPortName(link.direction);
    if (m_jack)
        return m_jack->isConnected(ownPort);
    const auto& ownEnds = link.direction == Direction::In ? all.outputs : all.inputs;
    const auto own = std::ranges::find(ownEnds, ownPort, &PortInfo::stableName);
    if (const auto connected = m_alsa && own != ownEnds.end() ? m_alsa->isConnected(own->name) : std::nullopt)
        return *connected;
    // When a twin goes, the list does not tell which, so all count as lost.
    if (m_api == Api::WinMm || (m_api == Api::Core && link.port.name != link.port.stableName))
        return std::ranges::count(all.ports(link.direction), link.port) > 0;
    return std::ranges::count(all.ports(link.direction), link.port.stableName, &PortInfo::stableName) > 0;
}

} // namespace midihorst::midi

#pragma once

#include "midi/alsa_ports.h"
#include "midi/rtmidi_driver.h"

namespace midihorst::midi {

/// Looks at the platform's ports, through clients that it keeps between looks. It is for one thread.
class PortScanner {
public:
    /// `wanted`, or else the first API that works. Once one has worked, it stays.
    Result<Api> open(std::optional<Api> wanted);
    /// Needs an open() that worked just before.
    PortScan scan(const std::vector<Link>& links);

private:
    Result<void> openApi(Api api);
    Result<void> openJack();
    [[nodiscard]] bool isConnected(const Link& link, const PortScan& all) const;

    std::optional<Api> m_api;
    std::optional<JackClient> m_jack;
    std::optional<AlsaClient> m_alsa;
    std::optional<Driver<RtMidiIn>> m_inputs;
    std::optional<Driver<RtMidiOut>> m_outputs;
};

} // namespace midihorst::midi

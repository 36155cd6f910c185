#pragma once

#include "midi/api.h"
#include "midi/ports.h"

namespace midihorst::midi {

class PortObserver;

/// The platform's ports. No call blocks for more than a few seconds, whatever the driver does.
class RtMidiSystem : public System {
public:
    /// Without an API, the first that works is used, for both directions.
    explicit RtMidiSystem(std::optional<Api> api = {});

    Result<std::vector<PortInfo>> list(Direction direction) override;
    Result<std::unique_ptr<Input>> openInput(const PortInfo& port, Receiver receiver) override;
    Result<std::unique_ptr<Output>> openOutput(const PortInfo& port) override;
    std::unique_ptr<Subscription> observe(const std::function<void()>& changed) override;

    /// The one in use.
    Result<Api> api();

    // Windows has none.
    Result<std::unique_ptr<Input>> createInput(const QString& name, Receiver receiver) override;
    Result<std::unique_ptr<Output>> createOutput(const QString& name) override;

private:
    class Scanning;

    // Open ports share these, and may outlive the system.
    std::shared_ptr<Scanning> m_scanning;
    std::shared_ptr<PortObserver> m_observer;
};

/// RtMidi, ALSA and JACK print what they also report. Call once, before any thread starts; it mutes
/// std::cerr.
void silenceDrivers();

} // namespace midihorst::midi

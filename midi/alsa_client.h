#pragma once

#include <QString>

#include <optional>

namespace midihorst::midi {

/// Asks ALSA's sequencer what RtMidi does not tell: whether a port is connected.
class AlsaClient {
public:
    AlsaClient();
    ~AlsaClient();
    Q_DISABLE_COPY_MOVE(AlsaClient)

    /// `port` is named as RtMidi lists it, with its numbers. Empty if the sequencer does not say.
    [[nodiscard]] std::optional<bool> isConnected(const QString& port) const;

private:
    void* m_sequencer = nullptr;
    void* m_portInfo = nullptr;
};

} // namespace midihorst::midi

#pragma once

#include "midi/ports.h"

#include <QStringList>

#include <atomic>

namespace midihorst::midi {

/// Asks JACK what RtMidi does not tell: whether the server is still there, and whether a port is connected.
///
/// Once the server has ended, libjack frees all old clients as soon as a new one is opened. Using or closing
/// one of them then crashes.
class JackClient {
public:
    explicit JackClient(const char* clientName);
    ~JackClient();

    [[nodiscard]] bool serverEnded() const;
    [[nodiscard]] bool isOpen() const { return m_client && !serverEnded(); }

    /// Blocks for as long as the server is frozen. The two calls below read shared memory, and would not
    /// notice.
    [[nodiscard]] bool serverAnswers() const;
    [[nodiscard]] QStringList portNames(Direction direction) const;
    [[nodiscard]] bool isConnected(const QString& port) const;

    /// Only isConnected() tells whether it worked.
    void connect(const QString& source, const QString& destination) const;

    /// libjack's error handler. It prints nothing.
    static void noteError(const char* text);

private:
    std::atomic<bool> m_ended = false;
    int m_sweepsAtStart = 0;
    void* m_client = nullptr;
};

} // namespace midihorst::midi

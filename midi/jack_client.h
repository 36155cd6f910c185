#pragma once

#include "midi/byte_ring.h"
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
    /// JACK's time. It wraps around.
    using Frame = std::uint32_t;

    explicit JackClient(const char* clientName);
    ~JackClient();

    [[nodiscard]] bool serverEnded() const;
    [[nodiscard]] bool isOpen() const { return m_client && !serverEnded(); }

    /// Blocks for as long as the server is frozen. The two calls below read shared memory, and would not
    /// notice.
    [[nodiscard]] bool serverAnswers() const;
    [[nodiscard]] QStringList portNames(Direction direction) const;
    [[nodiscard]] bool isConnected(const QString& port) const;

    /// Waits for the cycle that makes the connection. JACK refuses one to a program that is still starting,
    /// so it asks again meanwhile.
    [[nodiscard]] bool connect(Direction direction, const QString& ownPort, const QString& otherPort) const;
    [[nodiscard]] bool leadsToHardware(const QString& port) const;

    /// Where the latest cycle began.
    [[nodiscard]] Frame currentFrame() const;
    /// Until a whole cycle has begun and ended since `frame`, and one to spare. It gives up on a frozen
    /// server.
    void awaitCyclesAfter(Frame frame) const;

    /// Adds an input that writes into the ring, and connects it unless `source` is empty. RtMidi's input
    /// would gather a SysEx on the real-time thread, and say nothing of it until its end.
    [[nodiscard]] bool listen(const QString& portName, const QString& source, ByteRing& ring);

    /// libjack's error handler. It prints nothing.
    static void noteError(const char* text);

private:
    struct Listener;

    std::unique_ptr<Listener> m_listener;
    std::atomic<bool> m_ended = false;
    int m_sweepsAtStart = 0;
    void* m_client = nullptr;
};

} // namespace midihorst::midi

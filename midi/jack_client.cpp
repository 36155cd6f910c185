#include "midi/jack_client.h"

#include "midi/library_function.h"

#include <csignal>
#include <string_view>
#include <thread>

namespace midihorst::midi {
namespace {

/// How often libjack has freed the clients of this process.
std::atomic<int> jackSweeps = 0;

constexpr const char* jackMidiType = "8 bit raw midi";
constexpr unsigned long inputFlag = 1;
constexpr unsigned long outputFlag = 2;
constexpr unsigned long physicalFlag = 4;

template <typename Signature>
Signature* jackFunction(const char* name)
{
    return libraryFunction<Signature>("jack", 0, name);
}

void jackFree(void* memory)
{
    static auto* const release = jackFunction<void(void*)>("jack_free");
    release(memory);
}

/// Asking a server that has just died raises SIGPIPE. libjack blocks that only on the first thread to use it.
void blockBrokenPipeSignal()
{
#ifdef Q_OS_UNIX
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGPIPE);
    pthread_sigmask(SIG_BLOCK, &blocked, nullptr);
#endif
}

} // namespace

/// All that the real-time thread uses, looked up beforehand.
struct JackClient::Listener {
    struct Event {
        std::uint32_t time;
        std::size_t size;
        const Byte* bytes;
    };

    static int process(std::uint32_t frames, void* self)
    {
        const Listener& listener = *static_cast<Listener*>(self);
        void* const buffer = listener.bufferOf(listener.port, frames);
        const std::uint32_t count = listener.eventCount(buffer);
        for (std::uint32_t index = 0; index < count; ++index) {
            if (Event event{}; listener.getEvent(&event, buffer, index) == 0)
                listener.ring->write({event.bytes, event.size});
        }
        return 0;
    }

    void* port;
    ByteRing* ring;
    void* (*bufferOf)(void*,
                      std::uint32_t) = jackFunction<void*(void*, std::uint32_t)>("jack_port_get_buffer");
    std::uint32_t (*eventCount)(void*) = jackFunction<std::uint32_t(void*)>("jack_midi_get_event_count");
    int (*getEvent)(Event*, void*,
                    std::uint32_t) = jackFunction<int(Event*, void*, std::uint32_t)>("jack_midi_event_get");
};

JackClient::JackClient(const char* clientName)
{
    constexpr int noStartServer = 1;
    auto* const open = jackFunction<void*(const char*, int, int*, ...)>("jack_client_open");
    auto* const onShutdown = jackFunction<void(void*, void (*)(void*), void*)>("jack_on_shutdown");
    auto* const onError = jackFunction<void(void (*)(const char*))>("jack_set_error_function");
    if (open && onShutdown && onError) {
        blockBrokenPipeSignal();
        onError(noteError);
        m_client = open(clientName, noStartServer, nullptr);
    }
    m_sweepsAtStart = jackSweeps;
    if (m_client)
        onShutdown(
            m_client, [](void* self) { static_cast<JackClient*>(self)->m_ended = true; }, this);
}

JackClient::~JackClient()
{
    if (m_client && !serverEnded())
        jackFunction<int(void*)>("jack_client_close")(m_client);
}

bool JackClient::serverEnded() const
{
    return m_ended || jackSweeps != m_sweepsAtStart;
}

bool JackClient::serverAnswers() const
{
    static auto* const nameOf = jackFunction<char*(void*)>("jack_get_client_name");
    static auto* const uuidOf = jackFunction<char*(void*, const char*)>("jack_get_uuid_for_client_name");
    if (!isOpen())
        return false;
    char* const uuid = uuidOf(m_client, nameOf(m_client));
    const bool answered = uuid != nullptr;
    jackFree(uuid);
    return answered;
}

QStringList JackClient::portNames(Direction direction) const
{
    static auto* const getPorts =
        jackFunction<const char**(void*, const char*, const char*, unsigned long)>("jack_get_ports");
    // Our inputs are the ports that JACK calls outputs.
    if (!isOpen())
        return {};
    const char** const found =
        getPorts(m_client, nullptr, jackMidiType, direction == Direction::In ? outputFlag : inputFlag);
    QStringList names;
    for (const char** name = found; name && *name; ++name)
        names << QString::fromUtf8(*name);
    jackFree(static_cast<void*>(found));
    return names;
}

bool JackClient::isConnected(const QString& port) const
{
    static auto* const byName = jackFunction<void*(void*, const char*)>("jack_port_by_name");
    static auto* const connections = jackFunction<int(const void*)>("jack_port_connected");
    const void* const found = isOpen() ? byName(m_client, qUtf8Printable(port)) : nullptr;
    return found && connections(found) > 0;
}

bool JackClient::connect(Direction direction, const QString& ownPort, const QString& otherPort) const
{
    static auto* const connectPorts = jackFunction<int(void*, const char*, const char*)>("jack_connect");
    const QString& source = direction == Direction::In ? otherPort : ownPort;
    const QString& destination = direction == Direction::In ? ownPort : otherPort;
    const Instant deadline = Clock::now() + Milliseconds(1500);
    for (Instant askAt; !isConnected(ownPort); std::this_thread::sleep_for(Milliseconds(1))) {
        if (!isOpen() || Clock::now() > deadline)
            return false;
        if (Clock::now() >= askAt) {
            connectPorts(m_client, qUtf8Printable(source), qUtf8Printable(destination));
            askAt = Clock::now() + Milliseconds(50);
        }
    }
    return true;
}

bool JackClient::leadsToHardware(const QString& port) const
{
    static auto* const byName = jackFunction<void*(void*, const char*)>("jack_port_by_name");
    static auto* const peersOf =
        jackFunction<const char**(void*, const void*)>("jack_port_get_all_connections");
    static auto* const flagsOf = jackFunction<int(const void*)>("jack_port_flags");
    const void* const found = isOpen() ? byName(m_client, qUtf8Printable(port)) : nullptr;
    const char** const peers = found ? peersOf(m_client, found) : nullptr;
    bool physical = false;
    for (const char** name = peers; name && *name && !physical; ++name) {
        const void* const peer = byName(m_client, *name);
        physical = peer && (flagsOf(peer) & physicalFlag) != 0;
    }
    jackFree(static_cast<void*>(peers));
    return physical;
}

JackClient::Frame JackClient::currentFrame() const
{
    static auto* const cycleStart = jackFunction<Frame(const void*)>("jack_last_frame_time");
    return isOpen() ? cycleStart(m_client) : 0;
}

void JackClient::awaitCyclesAfter(Frame frame) const
{
    static auto* const cycleLength = jackFunction<Frame(void*)>("jack_get_buffer_size");
    constexpr Frame cycles = 3;
    const Instant deadline = Clock::now() + Milliseconds(500);
    while (isOpen() && currentFrame() - frame < cycles * cycleLength(m_client) && Clock::now() < deadline)
        std::this_thread::sleep_for(Milliseconds(1));
}

bool JackClient::listen(const QString& portName, const QString& source, ByteRing& ring)
{
    using Process = int (*)(std::uint32_t, void*);
    auto* const addPort = jackFunction<void*(void*, const char*, const char*, unsigned long, unsigned long)>(
        "jack_port_register");
    void* const port = addPort(m_client, qUtf8Printable(portName), jackMidiType, inputFlag, 0);
    if (!port)
        return false;
    m_listener = std::make_unique<Listener>(Listener{port, &ring});
    jackFunction<int(void*, Process, void*)>("jack_set_process_callback")(m_client, Listener::process,
                                                                          m_listener.get());
    if (jackFunction<int(void*)>("jack_activate")(m_client) != 0)
        return false;
    const char* const fullName = jackFunction<const char*(const void*)>("jack_port_name")(port);
    return source.isEmpty() || connect(Direction::In, QString::fromUtf8(fullName), source);
}

void JackClient::noteError(const char* text)
{
    // The sweep can come before our shutdown callback has had its turn, and this text is its only sign.
    if (std::string_view(text).starts_with("Jack server was closed but clients are still allocated"))
        ++jackSweeps;
}

} // namespace midihorst::midi

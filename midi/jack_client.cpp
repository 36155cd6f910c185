#include "midi/jack_client.h"

#include "midi/library_function.h"

#include <csignal>
#include <string_view>

namespace midihorst::midi {
namespace {

/// How often libjack has freed the clients of this process.
std::atomic<int> jackSweeps = 0;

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
    constexpr unsigned long isInput = 1;
    constexpr unsigned long isOutput = 2;
    if (!isOpen())
        return {};
    const char** const found =
        getPorts(m_client, nullptr, "8 bit raw midi", direction == Direction::In ? isOutput : isInput);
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

void JackClient::connect(const QString& source, const QString& destination) const
{
    static auto* const connectPorts = jackFunction<int(void*, const char*, const char*)>("jack_connect");
    if (isOpen())
        connectPorts(m_client, qUtf8Printable(source), qUtf8Printable(destination));
}

void JackClient::noteError(const char* text)
{
    // The sweep can come before our shutdown callback has had its turn, and this text is its only sign.
    if (std::string_view(text).starts_with("Jack server was closed but clients are still allocated"))
        ++jackSweeps;
}

} // namespace midihorst::midi

#include "tests/core_midi/fake_core_midi.h"

#include <RtMidi.h>

#include <map>
#include <mutex>

namespace midihorst::test {
namespace {

using midi::Direction;

struct CoreEndpoint {
    /// In for a source, and Out for a destination.
    Direction direction{};
    std::string name;
    /// By their owners: those connected to a source, or the one behind a destination.
    std::map<const void*, midi::Receiver> receivers;
};

/// CoreMIDI itself. Endpoints are listed in the order of their numbers.
class CoreServer {
public:
    /// Never destroyed, as the client's thread outlives main().
    static CoreServer& instance()
    {
        static auto* const server = std::make_unique<CoreServer>().release();
        return *server;
    }

    void needClient()
    {
        std::call_once(m_clientMade, [] { isClientThread() = true; });
    }

    int add(CoreEndpoint endpoint)
    {
        const std::scoped_lock lock(m_mutex);
        m_present[++m_lastNumber] = std::move(endpoint);
        return m_lastNumber;
    }

    void remove(int number)
    {
        const std::scoped_lock lock(m_mutex);
        m_present.erase(number);
    }

    /// The numbers and names that the client knows, after one turn of this thread's run loop.
    std::vector<std::pair<int, std::string>> list(Direction direction)
    {
        const std::scoped_lock lock(m_mutex);
        if (isClientThread())
            m_known = m_present;
        std::vector<std::pair<int, std::string>> listed;
        for (const auto& [number, endpoint] : m_known) {
            if (endpoint.direction == direction)
                listed.emplace_back(number, endpoint.name);
        }
        return listed;
    }

    void connect(int number, const void* owner, const midi::Receiver& receiver)
    {
        const std::scoped_lock lock(m_mutex);
        if (m_present.contains(number))
            m_present[number].receivers[owner] = receiver;
    }

    void disconnect(const void* owner)
    {
        const std::scoped_lock lock(m_mutex);
        for (auto& [number, endpoint] : m_present)
            endpoint.receivers.erase(owner);
    }

    bool deliver(int number, const midi::Message& message)
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_present.contains(number))
            return false;
        for (const auto& [owner, receiver] : m_present[number].receivers)
            receiver(message);
        return true;
    }

private:
    /// Not by a thread's id, which a later thread may get again.
    static bool& isClientThread()
    {
        thread_local bool madeIt = false;
        return madeIt;
    }

    std::once_flag m_clientMade;
    std::mutex m_mutex;
    int m_lastNumber = 0;
    std::map<int, CoreEndpoint> m_present;
    std::map<int, CoreEndpoint> m_known;
};

/// What RtMidi's input and output have in common.
template <typename Base, Direction direction>
class CorePort : public Base {
public:
    template <typename... Arguments>
    explicit CorePort(Arguments... arguments) : Base(arguments...)
    {
        server.needClient();
    }
    ~CorePort() override { CorePort::closePort(); }

    RtMidi::Api getCurrentApi() override { return RtMidi::MACOSX_CORE; }
    unsigned getPortCount() override { return static_cast<unsigned>(server.list(direction).size()); }
    std::string getPortName(unsigned index) override { return listedAt(index).second; }
    void setClientName(const std::string& /*name*/) override { warn("not implemented"); }
    void setPortName(const std::string& /*name*/) override { warn("not implemented"); }

    void closePort() final
    {
        server.disconnect(this);
        if (std::exchange(m_virtual, false))
            server.remove(endpoint);
        endpoint = 0;
    }

protected:
    void initialize(const std::string& /*client*/) override {}
    void warn(const std::string& text) { this->error(RtMidiError::WARNING, text); }

    std::pair<int, std::string> listedAt(unsigned index)
    {
        const auto listed = server.list(direction);
        if (index < listed.size())
            return listed[index];
        warn("no such port");
        return {};
    }

    /// Others see it from the opposite side.
    void create(const std::string& name)
    {
        endpoint = server.add({direction == Direction::In ? Direction::Out : Direction::In, name, {}});
        m_virtual = true;
    }

    CoreServer& server = CoreServer::instance();
    int endpoint = 0;

private:
    bool m_virtual = false;
};

class CoreInput : public CorePort<MidiInApi, Direction::In> {
public:
    using CorePort::CorePort;

    void openPort(unsigned index, const std::string& /*name*/) override
    {
        endpoint = listedAt(index).first;
        listen();
    }
    void openVirtualPort(const std::string& name) override
    {
        create(name);
        listen();
    }

private:
    void listen()
    {
        server.connect(endpoint, static_cast<CorePort*>(this), [this](midi::Message message) {
            inputData_.userCallback(0, &message, inputData_.userData);
        });
    }
};

class CoreOutput : public CorePort<MidiOutApi, Direction::Out> {
public:
    void openPort(unsigned index, const std::string& /*name*/) override { endpoint = listedAt(index).first; }
    void openVirtualPort(const std::string& name) override { create(name); }
    void sendMessage(const unsigned char* bytes, std::size_t size) override
    {
        if (size > 3 && !midi::isSysEx({bytes, size}))
            warn("not sysex but > 3 bytes");
        else if (!server.deliver(endpoint, {bytes, bytes + size}))
            warn("error sending");
    }
};

} // namespace

CoreInterface::CoreInterface(const std::string& name)
    : m_source(CoreServer::instance().add({Direction::In, name, {}})),
      m_destination(CoreServer::instance().add({Direction::Out, name, {}}))
{
    CoreServer::instance().connect(m_destination, this,
                                   [this](const midi::Message& message) { received.push(message); });
}

CoreInterface::~CoreInterface()
{
    CoreServer::instance().remove(m_source);
    CoreServer::instance().remove(m_destination);
}

void CoreInterface::play(const midi::Message& message) const
{
    CoreServer::instance().deliver(m_source, message);
}

} // namespace midihorst::test

// These take the place of the library's own. RtMidi deletes its back end itself.

void RtMidi::getCompiledApi(std::vector<RtMidi::Api>& apis) noexcept
{
    apis = {MACOSX_CORE};
}

RtMidiIn::RtMidiIn(RtMidi::Api /*api*/, const std::string& /*clientName*/, unsigned queueSizeLimit)
{
    rtapi_ = std::make_unique<midihorst::test::CoreInput>(queueSizeLimit).release();
}

RtMidiOut::RtMidiOut(RtMidi::Api /*api*/, const std::string& /*clientName*/)
{
    rtapi_ = std::make_unique<midihorst::test::CoreOutput>().release();
}

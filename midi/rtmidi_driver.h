#pragma once

// Private to the RtMidi back end.

#include "midi/api.h"
#include "midi/driver_thread.h"
#include "midi/jack_watch.h"
#include "midi/ports.h"

#include <RtMidi.h>

namespace midihorst::midi {

inline constexpr Duration driverPatience = Milliseconds(3000);
/// JACK makes a connection, and empties its ring, only in its next cycles.
inline constexpr Duration jackSettling = Milliseconds(50);
/// RtMidi's ring for JACK drops a larger message without a word.
inline constexpr std::size_t jackMaxMessage = 16000;
/// Our ends of connections are ports too, but of no use to choose.
inline const QString ownClient = "mh-connection";

QString freshClientName();
RtMidi::Api toRtMidi(Api api);
bool isCompiledIn(Api api);
QString whyUnavailable(Api api);

/// What to connect to, or with `own` the name of a port to create.
struct Endpoint {
    Api api;
    QString name;
    bool own = false;
};

/// An RtMidi object, with its errors and warnings turned into results.
template <typename Port>
class Driver {
public:
    ~Driver()
    {
        if (m_api == Api::Jack)
            std::this_thread::sleep_until(m_lastSent + jackSettling);
        // libjack disposes of a dead server's clients itself.
        if (serverEnded()) {
            // Still reachable, so that a leak checker can tell this from a mistake.
            static auto* const abandoned = std::make_unique<BlockingQueue<Port*>>().release();
            abandoned->push(m_port.release());
        }
        // RtMidi frees an output's ring without waiting for a cycle that is still reading it.
        if (std::is_same_v<Port, RtMidiOut> && m_watch && m_port) {
            m_port->closePort();
            std::this_thread::sleep_for(jackSettling);
        }
    }

    Result<std::vector<PortInfo>> start(Api api, const QString& client)
    {
        m_api = api;
        if (!isCompiledIn(api))
            return fail(whyUnavailable(api));
        try {
            m_port = std::make_unique<Port>(toRtMidi(api), client.toStdString());
        } catch (const RtMidiError&) {
            return fail(whyUnavailable(api));
        }
        m_port->setErrorCallback([](RtMidiError::Type, const std::string& text,
                                    void* self) { static_cast<Driver*>(self)->m_errors.push(text); },
                                 this);
        const unsigned count = m_port->getPortCount();
        if (takeError())
            return fail(whyUnavailable(api));
        std::vector<PortInfo> ports;
        for (unsigned index = 0; index < count; ++index) {
            const QString name = QString::fromStdString(m_port->getPortName(index));
            ports.push_back({name, stableNameOf(name, api)});
        }
        // A port that went away while we listed has an empty name, and is no error.
        takeError();
        return ports;
    }

    Result<void> open(const Endpoint& endpoint, const std::function<void(Port&)>& prepare = {})
    {
        const auto ports = start(endpoint.api, endpoint.own ? endpoint.name : freshClientName());
        if (!ports)
            return fail(ports.error());
        if (m_api == Api::Jack)
            m_watch.emplace(qPrintable(freshClientName()));
        if (prepare)
            prepare(*m_port);
        const std::string end = std::is_same_v<Port, RtMidiIn> ? "in" : "out";
        const auto found = std::ranges::find(*ports, endpoint.name, &PortInfo::name);
        if (endpoint.own)
            m_port->openVirtualPort(end);
        else if (found != ports->end())
            m_port->openPort(static_cast<unsigned>(found - ports->begin()), end);
        else
            return fail(
                Text::tr("The MIDI port \"%1\" was unplugged. Plug it in and try again.").arg(endpoint.name));
        if (const auto error = takeError()) {
            return fail(
                Text::tr("The MIDI port \"%1\" is busy or cannot be opened. Close other programs that "
                         "use it. (%2)")
                    .arg(endpoint.name, *error));
        }
        if (m_api == Api::Jack)
            std::this_thread::sleep_for(jackSettling);
        return {};
    }

    Result<void> send(const Burst& burst)
    {
        for (const Message& message : burst) {
            if (serverEnded())
                return fail(whyUnavailable(m_api));
            if (m_api == Api::Jack && message.size() > jackMaxMessage)
                return fail(Text::tr("A message of %1 bytes is too long for JACK.").arg(message.size()));
            m_port->sendMessage(&message);
            m_lastSent = Clock::now();
            if (const auto error = takeError())
                return fail(Text::tr("The MIDI port does not take data. Was it unplugged? (%1)").arg(*error));
        }
        return {};
    }

private:
    [[nodiscard]] bool serverEnded() const { return m_watch && m_watch->serverEnded(); }

    std::optional<QString> takeError()
    {
        std::optional<QString> latest;
        while (const auto text = m_errors.pop(Instant{}))
            latest = QString::fromStdString(*text);
        return latest;
    }

    Api m_api{};
    Instant m_lastSent;
    /// An input's own thread reports errors too.
    BlockingQueue<std::string> m_errors;
    std::optional<JackWatch> m_watch;
    std::unique_ptr<Port> m_port;
};

Result<std::unique_ptr<Input>> openRtMidiInput(const Endpoint& endpoint, Receiver receiver);
Result<std::unique_ptr<Output>> openRtMidiOutput(const Endpoint& endpoint);

} // namespace midihorst::midi

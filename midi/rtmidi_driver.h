#pragma once

// Private to the RtMidi back end.

#include "midi/api.h"
#include "midi/driver_thread.h"
#include "midi/jack_client.h"
#include "midi/port_observer.h"

#include <RtMidi.h>

namespace midihorst::midi {

inline constexpr Duration driverPatience = Milliseconds(3000);
/// How long JACK's clients may take to hear of their server's end.
inline constexpr Duration jackSettling = Milliseconds(50);
/// Our ends of connections are ports too, but of no use to choose.
inline const QString ownClient = "mh-connection";

QString freshClientName();
RtMidi::Api toRtMidi(Api api);
bool isCompiledIn(Api api);
QString whyUnavailable(Api api);
Failure cannotOpen(const QString& port, const QString& driversWords);
Failure takesNoData(const QString& driversWords);

/// What to connect to, or with `own` the name of a port to create.
struct Endpoint {
    Api api;
    QString name;
    std::shared_ptr<PortObserver> observer;
    bool own = false;
    QString client = own ? name : freshClientName();

    [[nodiscard]] Link link(Direction direction) const
    {
        return {direction, {name, stableNameOf(name, api)}, client};
    }
};

/// What the port at our end is called within its client.
inline QString ownPortName(Direction direction)
{
    return direction == Direction::In ? "in" : "out";
}

/// An RtMidi object, with its errors and warnings turned into results.
template <typename Port>
class Driver {
public:
    ~Driver()
    {
        // JACK empties its ring only in its next cycles.
        if (m_jack && m_lastSent)
            m_jack->awaitCyclesAfter(*m_lastSent);
        // libjack disposes of a dead server's clients itself.
        if (serverEnded()) {
            // Still reachable, so that a leak checker can tell this from a mistake.
            static auto* const abandoned = std::make_unique<BlockingQueue<Port*>>().release();
            abandoned->push(m_port.release());
        }
        // RtMidi frees an output's ring without waiting for a cycle that is still reading it.
        if (std::is_same_v<Port, RtMidiOut> && m_jack && m_port) {
            m_port->closePort();
            m_jack->awaitCyclesAfter(m_jack->currentFrame());
        }
    }

    Result<void> start(Api api, const QString& client)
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
        m_port->getPortCount();
        return takeError() ? fail(whyUnavailable(api)) : Result<void>();
    }

    /// In the order of RtMidi's indices.
    QStringList portNames() { return listedNames(driversNames(), m_api); }

    Result<void> open(const Endpoint& endpoint, const std::function<void(Port&)>& prepare = {})
    {
        if (auto started = start(endpoint.api, endpoint.client); !started)
            return started;
        if (m_api == Api::Jack)
            m_jack.emplace(qPrintable(freshClientName()));
        if (prepare)
            prepare(*m_port);
        constexpr Direction direction = std::is_same_v<Port, RtMidiIn> ? Direction::In : Direction::Out;
        const QString end = ownPortName(direction);
        // CoreMIDI lists a port without its client's name.
        if (endpoint.own)
            m_port->openVirtualPort((m_api == Api::Core ? endpoint.name : end).toStdString());
        else if (!connectTo(endpoint.name, end))
            return unplugged(endpoint.name);
        if (const auto error = takeError())
            return cannotOpen(endpoint.name, *error);
        if (m_jack && !endpoint.own &&
            !m_jack->connect(direction, endpoint.client + ':' + end, endpoint.name))
            return unplugged(endpoint.name);
        return {};
    }

    Result<void> send(ByteView bytes)
    {
        if (serverEnded())
            return fail(whyUnavailable(m_api));
        m_port->sendMessage(bytes.data(), bytes.size());
        if (m_jack)
            m_lastSent = m_jack->currentFrame();
        const auto error = takeError();
        return error ? takesNoData(*error) : Result<void>();
    }

    /// Null for another API.
    [[nodiscard]] const JackClient* jack() const { return m_jack ? &*m_jack : nullptr; }

private:
    static constexpr int triesWhilePortsChange = 3;

    QStringList driversNames()
    {
        // RtMidi counts afresh for each name, so a port that comes or goes meanwhile shifts the others.
        QStringList names;
        for (int round = 0; round < triesWhilePortsChange; ++round) {
            names.clear();
            const unsigned count = m_port->getPortCount();
            for (unsigned index = 0; index < count; ++index)
                names << QString::fromStdString(m_port->getPortName(index));
            if (!takeError() && m_port->getPortCount() == count)
                break;
        }
        return names;
    }

    /// RtMidi opens by index, which means another port if one has come or gone since the listing.
    bool connectTo(const QString& name, const QString& end)
    {
        for (int round = 0; round < triesWhilePortsChange; ++round) {
            const QStringList names = driversNames();
            const qsizetype index = listedNames(names, m_api).indexOf(name);
            if (index < 0)
                return false;
            m_port->openPort(static_cast<unsigned>(index), end.toStdString());
            if (m_port->getPortName(static_cast<unsigned>(index)) == names[index].toStdString())
                return true;
            m_port->closePort();
        }
        return false;
    }

    [[nodiscard]] bool serverEnded() const { return m_jack && m_jack->serverEnded(); }

    std::optional<QString> takeError()
    {
        std::optional<QString> latest;
        while (const auto text = m_errors.pop(Instant{}))
            latest = QString::fromStdString(*text);
        return latest;
    }

    Api m_api{};
    std::optional<JackClient::Frame> m_lastSent;
    /// An input's own thread reports errors too.
    BlockingQueue<std::string> m_errors;
    std::optional<JackClient> m_jack;
    std::unique_ptr<Port> m_port;
};

Result<std::unique_ptr<Input>> openRtMidiInput(const Endpoint& endpoint, Receiver receiver);
Result<std::unique_ptr<Output>> openRtMidiOutput(const Endpoint& endpoint);

} // namespace midihorst::midi

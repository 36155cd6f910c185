#include "midi/rtmidi_system.h"

#include "midi/guarded.h"
#include "midi/jack_watch.h"
#include "midi/stream_parser.h"

#include <QLibrary>
#include <QRegularExpression>

#include <RtMidi.h>

#include <iostream>

namespace midihorst::midi {
namespace {

using namespace std::chrono_literals;

constexpr Duration driverPatience = 3s;
/// JACK makes a connection, and empties its ring, only in its next cycles.
constexpr Duration jackSettling = 50ms;
/// RtMidi's ring for JACK drops a larger message without a word.
constexpr std::size_t jackMaxMessage = 16000;
/// Our ends of connections are ports too, but of no use to choose.
const QString ownClient = "mh-connection";

/// JACK makes names distinct itself, but two clients that open under one name at the same moment can fail.
QString freshClientName()
{
    static std::atomic<unsigned> count = 0;
    return QString("%1-%2-%3").arg(ownClient).arg(QCoreApplication::applicationPid()).arg(++count);
}

RtMidi::Api toRtMidi(Api api)
{
    constexpr std::array apis{RtMidi::LINUX_ALSA, RtMidi::UNIX_JACK, RtMidi::MACOSX_CORE, RtMidi::WINDOWS_MM};
    return apis.at(static_cast<std::size_t>(api));
}

bool isCompiledIn(Api api)
{
    std::vector<RtMidi::Api> compiled;
    RtMidi::getCompiledApi(compiled);
    return std::ranges::find(compiled, toRtMidi(api)) != compiled.end();
}

QString whyUnavailable(Api api)
{
    const QString& name = apiNames[static_cast<int>(api)];
    if (!isCompiledIn(api))
        return Text::tr("The MIDI system \"%1\" does not exist on this platform.").arg(name);
    if (api == Api::Alsa)
        return Text::tr("The ALSA sequencer cannot be opened (try: modprobe snd-seq).");
    return api == Api::Jack ? Text::tr("No JACK server is running.")
                            : Text::tr("The MIDI system \"%1\" cannot be opened.").arg(name);
}

/// What to connect to, or with `own` the name of a port to create.
struct Target {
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

    Result<void> open(const Target& target, const std::function<void(Port&)>& prepare = {})
    {
        const auto ports = start(target.api, target.own ? target.name : freshClientName());
        if (!ports)
            return fail(ports.error());
        if (m_api == Api::Jack)
            m_watch.emplace(qPrintable(freshClientName()));
        if (prepare)
            prepare(*m_port);
        const std::string end = std::is_same_v<Port, RtMidiIn> ? "in" : "out";
        const auto found = std::ranges::find(*ports, target.name, &PortInfo::name);
        if (target.own)
            m_port->openVirtualPort(end);
        else if (found != ports->end())
            m_port->openPort(static_cast<unsigned>(found - ports->begin()), end);
        else
            return fail(
                Text::tr("The MIDI port \"%1\" was unplugged. Plug it in and try again.").arg(target.name));
        if (const auto error = takeError()) {
            return fail(
                Text::tr("The MIDI port \"%1\" is busy or cannot be opened. Close other programs that "
                         "use it. (%2)")
                    .arg(target.name, *error));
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

template <typename Port>
Result<std::vector<PortInfo>> listWith(Api api)
{
    auto ports = Guarded<Driver<Port>>(driverPatience).call([api](Driver<Port>& driver) {
        return driver.start(api, freshClientName());
    });
    if (ports)
        std::erase_if(*ports, [](const PortInfo& port) {
            return port.name.isEmpty() || port.name.startsWith(ownClient);
        });
    return ports;
}

class RtMidiOutput : public Output {
public:
    static Result<std::unique_ptr<Output>> open(const Target& target)
    {
        auto output = std::make_unique<RtMidiOutput>();
        const auto opened =
            output->m_driver.call([target](Driver<RtMidiOut>& driver) { return driver.open(target); });
        if (!opened)
            return fail(opened.error());
        return std::unique_ptr<Output>(std::move(output));
    }

    Result<void> send(const Burst& burst) override
    {
        return m_driver.call([burst](Driver<RtMidiOut>& driver) { return driver.send(burst); });
    }

private:
    Guarded<Driver<RtMidiOut>> m_driver{driverPatience};
};

/// The driver's thread may be a real-time one, so it only queues; a thread of ours parses and delivers.
class RtMidiInput : public Input {
public:
    static Result<std::unique_ptr<Input>> open(const Target& target, Receiver receiver)
    {
        auto input = std::make_unique<RtMidiInput>(std::move(receiver));
        const auto opened = input->m_source.call([target, fragments = input->m_fragments](Source& source) {
            source.fragments = fragments;
            return source.driver.open(target, [&](RtMidiIn& port) {
                port.ignoreTypes(false, false, false);
                port.setCallback([](double, Bytes* bytes,
                                    void* to) { static_cast<BlockingQueue<Bytes>*>(to)->push(*bytes); },
                                 fragments.get());
            });
        });
        if (!opened)
            return fail(opened.error());
        return std::unique_ptr<Input>(std::move(input));
    }

    explicit RtMidiInput(Receiver receiver)
        : m_delivery([fragments = m_fragments, receiver = std::move(receiver)] {
              StreamParser parser;
              while (const auto fragment = fragments->pop())
                  std::ranges::for_each(parser.feed(*fragment), std::ref(receiver));
          })
    {
    }

    ~RtMidiInput() override
    {
        m_fragments->close();
        m_delivery.join();
    }

private:
    struct Source {
        std::shared_ptr<BlockingQueue<Bytes>> fragments;
        Driver<RtMidiIn> driver;
    };

    std::shared_ptr<BlockingQueue<Bytes>> m_fragments = std::make_shared<BlockingQueue<Bytes>>();
    std::thread m_delivery;
    Guarded<Source> m_source{driverPatience};
};

void ignoreJackMessage(const char* /*text*/) {}
void ignoreAlsaMessage(const char* /*file*/, int /*line*/, const char* /*function*/, int /*error*/,
                       const char* /*format*/, ...)
{
}

/// Looked up by name, so that there is nothing to link where the library does not exist.
template <typename Handler>
void setHandler(const QString& library, int version, const char* setter, Handler* handler)
{
    if (const QFunctionPointer function = QLibrary::resolve(library, version, setter))
        reinterpret_cast<void (*)(Handler*)>(function)(handler);
}

} // namespace

std::optional<Api> apiNamed(const QString& name)
{
    const qsizetype index = apiNames.indexOf(name.toLower());
    return index < 0 ? std::nullopt : std::optional(static_cast<Api>(index));
}

QString stableNameOf(const QString& name, Api api)
{
    static const QRegularExpression alsaNumbers(R"( \d+:\d+$)");
    static const QRegularExpression windowsNumbers(R"((^|(?<=\())\d+- | \d+$)");
    if (api == Api::Alsa)
        return QString(name).remove(alsaNumbers);
    return api == Api::WinMm ? QString(name).remove(windowsNumbers) : name;
}

Result<Api> RtMidiSystem::workingApi()
{
    const std::scoped_lock lock(m_mutex);
    QStringList reasons{Text::tr("There is no MIDI system.")};
    for (const Api api : {Api::Core, Api::WinMm, Api::Alsa, Api::Jack}) {
        if (m_api || !isCompiledIn(api))
            continue;
        if (const auto ports = listWith<RtMidiOut>(api))
            m_api = api;
        else
            reasons << ports.error().cause;
    }
    return m_api ? Result<Api>(*m_api) : fail(reasons.join(' '));
}

Result<std::vector<PortInfo>> RtMidiSystem::list(Direction direction)
{
    return workingApi().and_then(direction == Direction::In ? listWith<RtMidiIn> : listWith<RtMidiOut>);
}

Result<std::unique_ptr<Input>> RtMidiSystem::openInput(const PortInfo& port, Receiver receiver)
{
    return workingApi().and_then([&](Api api) {
        return RtMidiInput::open({api, port.name}, std::move(receiver));
    });
}

Result<std::unique_ptr<Output>> RtMidiSystem::openOutput(const PortInfo& port)
{
    return workingApi().and_then([&](Api api) { return RtMidiOutput::open({api, port.name}); });
}

Result<std::unique_ptr<Input>> RtMidiSystem::createInput(const QString& name, Receiver receiver)
{
    return workingApi().and_then([&](Api api) {
        return RtMidiInput::open({api, name, true}, std::move(receiver));
    });
}

Result<std::unique_ptr<Output>> RtMidiSystem::createOutput(const QString& name)
{
    return workingApi().and_then([&](Api api) { return RtMidiOutput::open({api, name, true}); });
}

void silenceDrivers()
{
    std::cerr.rdbuf(nullptr);
    if (isCompiledIn(Api::Jack)) {
        setHandler("jack", 0, "jack_set_error_function", JackWatch::noteError);
        setHandler("jack", 0, "jack_set_info_function", ignoreJackMessage);
    }
    if (isCompiledIn(Api::Alsa))
        setHandler("asound", 2, "snd_lib_error_set_handler", ignoreAlsaMessage);
}

} // namespace midihorst::midi

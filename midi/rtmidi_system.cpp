#include "midi/rtmidi_system.h"

#include "midi/library_function.h"
#include "midi/port_scanner.h"

#include <iostream>

namespace midihorst::midi {

namespace {

void ignoreJackMessage(const char* /*text*/) {}
void ignoreAlsaMessage(const char* /*file*/, int /*line*/, const char* /*function*/, int /*error*/,
                       const char* /*format*/, ...)
{
}

template <typename Handler>
void setHandler(const char* library, int version, const char* setter, Handler* handler)
{
    if (auto* const set = libraryFunction<void(Handler*)>(library, version, setter))
        set(handler);
}

} // namespace

/// The scanner on its thread.
class RtMidiSystem::Scanning {
public:
    explicit Scanning(std::optional<Api> wanted) : m_wanted(wanted) {}

    Result<Api> api()
    {
        return m_thread.call([wanted = m_wanted](PortScanner& scanner) { return scanner.open(wanted); });
    }

    Result<PortScan> scan(const std::vector<Link>& links)
    {
        return m_thread.call([wanted = m_wanted, links](PortScanner& scanner) {
            return scanner.open(wanted).map([&](Api /*api*/) { return scanner.scan(links); });
        });
    }

private:
    std::optional<Api> m_wanted;
    DriverThread<PortScanner> m_thread{driverPatience};
};

RtMidiSystem::RtMidiSystem(std::optional<Api> api)
    : m_scanning(std::make_shared<Scanning>(api)),
      m_observer(std::make_shared<PortObserver>(
          [scanning = m_scanning](const std::vector<Link>& links) { return scanning->scan(links); }))
{
}

Result<Api> RtMidiSystem::api()
{
    return m_scanning->api();
}

Result<std::vector<PortInfo>> RtMidiSystem::list(Direction direction)
{
    return m_observer->list(direction);
}

std::unique_ptr<Subscription> RtMidiSystem::observe(const std::function<void()>& changed)
{
    return m_observer->subscribe(changed);
}

Result<std::unique_ptr<Input>> RtMidiSystem::openInput(const PortInfo& port, Receiver receiver)
{
    return m_scanning->api().and_then([&](Api api) {
        return openRtMidiInput({api, port.name, m_observer}, std::move(receiver));
    });
}

Result<std::unique_ptr<Output>> RtMidiSystem::openOutput(const PortInfo& port)
{
    return m_scanning->api().and_then([&](Api api) {
        return openRtMidiOutput({api, port.name, m_observer});
    });
}

Result<std::unique_ptr<Input>> RtMidiSystem::createInput(const QString& name, Receiver receiver)
{
    return m_scanning->api().and_then([&](Api api) {
        return openRtMidiInput({api, name, m_observer, true}, std::move(receiver));
    });
}

Result<std::unique_ptr<Output>> RtMidiSystem::createOutput(const QString& name)
{
    return m_scanning->api().and_then([&](Api api) {
        return openRtMidiOutput({api, name, m_observer, true});
    });
}

void silenceDrivers()
{
    std::cerr.rdbuf(nullptr);
    if (isCompiledIn(Api::Jack)) {
        setHandler("jack", 0, "jack_set_error_function", JackClient::noteError);
        setHandler("jack", 0, "jack_set_info_function", ignoreJackMessage);
    }
    if (isCompiledIn(Api::Alsa))
        setHandler("asound", 2, "snd_lib_error_set_handler", ignoreAlsaMessage);
}

} // namespace midihorst::midi

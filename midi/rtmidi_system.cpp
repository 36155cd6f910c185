#include "midi/rtmidi_system.h"

#include "midi/rtmidi_driver.h"

#include <QLibrary>

#include <iostream>

namespace midihorst::midi {

namespace {

template <typename Port>
Result<std::vector<PortInfo>> listWith(Api api)
{
    auto ports = DriverThread<Driver<Port>>(driverPatience).call([api](Driver<Port>& driver) {
        return driver.start(api, freshClientName());
    });
    if (ports)
        std::erase_if(*ports, [](const PortInfo& port) {
            return port.name.isEmpty() || port.name.startsWith(ownClient);
        });
    return ports;
}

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
        return openRtMidiInput({api, port.name}, std::move(receiver));
    });
}

Result<std::unique_ptr<Output>> RtMidiSystem::openOutput(const PortInfo& port)
{
    return workingApi().and_then([&](Api api) { return openRtMidiOutput({api, port.name}); });
}

Result<std::unique_ptr<Input>> RtMidiSystem::createInput(const QString& name, Receiver receiver)
{
    return workingApi().and_then([&](Api api) {
        return openRtMidiInput({api, name, true}, std::move(receiver));
    });
}

Result<std::unique_ptr<Output>> RtMidiSystem::createOutput(const QString& name)
{
    return workingApi().and_then([&](Api api) { return openRtMidiOutput({api, name, true}); });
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

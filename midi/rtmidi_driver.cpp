#include "midi/rtmidi_driver.h"

namespace midihorst::midi {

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

Failure cannotOpen(const QString& port, const QString& driversWords)
{
    return fail(
        Text::tr("The MIDI port \"%1\" is busy or cannot be opened. Close other programs that use it. (%2)")
            .arg(port, driversWords));
}

Failure takesNoData(const QString& driversWords)
{
    return fail(Text::tr("The MIDI port does not take data. Was it unplugged? (%1)").arg(driversWords));
}

} // namespace midihorst::midi

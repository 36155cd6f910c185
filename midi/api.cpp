#include "midi/api.h"

#include <QRegularExpression>

namespace midihorst::midi {

std::optional<Api> apiNamed(const QString& name)
{
    const qsizetype index = apiNames.indexOf(name.toLower());
    return index < 0 ? std::nullopt : std::optional(static_cast<Api>(index));
}

QString stableNameOf(const QString& name, Api api)
{
    static const QRegularExpression alsaNumbers(R"( \d+:\d+$)");
    static const QRegularExpression windowsNumbers(R"((^|(?<=\())\d+- | \d+$)");
    static const QRegularExpression twinNumbers(R"( \[\d+/\d+\]$)");
    if (api == Api::Core)
        return QString(name).remove(twinNumbers);
    if (api == Api::Alsa)
        return QString(name).remove(alsaNumbers);
    return api == Api::WinMm ? QString(name).remove(windowsNumbers) : name;
}

} // namespace midihorst::midi

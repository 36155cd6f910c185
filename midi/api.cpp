#include "midi/api.h"

#include <QRegularExpression>

namespace midihorst::midi {
namespace {

QStringList withTwinsNumbered(const QStringList& names)
{
    QStringList distinct;
    for (qsizetype index = 0; index < names.size(); ++index) {
        const QString& name = names[index];
        const qsizetype twins = name.isEmpty() ? 1 : names.count(name);
        const qsizetype number = names.first(index + 1).count(name);
        distinct << (twins == 1 ? name : name + QString(" [%1/%2]").arg(number).arg(twins));
    }
    return distinct;
}

} // namespace

std::optional<Api> apiNamed(const QString& name)
{
    const qsizetype index = apiNames.indexOf(name.toLower());
    return index < 0 ? std::nullopt : std::optional(static_cast<Api>(index));
}

QStringList listedNames(QStringList driversNames, Api api)
{
    // For WinMM, RtMidi appends a port's place in the list. That shifts with every other interface, differs
    // between input and output, and makes "Bus" look like "Bus 1".
    static const QRegularExpression placeInList(R"( \d+$)");
    if (api == Api::WinMm)
        driversNames.replaceInStrings(placeInList, {});
    return api == Api::Core || api == Api::WinMm ? withTwinsNumbered(driversNames) : driversNames;
}

QString stableNameOf(const QString& name, Api api)
{
    static const QRegularExpression alsaNumbers(R"( \d+:\d+$)");
    static const QRegularExpression windowsNumbers(R"((^|(?<=\())\d+- )");
    static const QRegularExpression twinNumbers(R"( \[\d+/\d+\]$)");
    if (api == Api::Core)
        return QString(name).remove(twinNumbers);
    if (api == Api::Alsa)
        return QString(name).remove(alsaNumbers);
    return api == Api::WinMm ? QString(name).remove(twinNumbers).remove(windowsNumbers) : name;
}

} // namespace midihorst::midi

#include "play/snapshot.h"

#include "base/text.h"
#include "model/scaling.h"

namespace midihorst {

bool isPartOfSound(const Parameter& parameter)
{
    if (parameter.isOff() || isTrigger(parameter))
        return false;
    if (!parameter.isSwitch())
        return true;
    constexpr int firstChannelMode = 120;
    const auto* change = std::get_if<ControlChange>(&parameter.message);
    const Scaling scaling(parameter);
    return scaling.midiAt(0) != scaling.midiAt(1) && (!change || change->number < firstChannelMode);
}

QString listOfNames(QStringList names)
{
    constexpr int mostNamed = 8;
    names.removeDuplicates();
    const QString first = names.mid(0, mostNamed).join(", ");
    return countOf(names) <= mostNamed
               ? first
               : Text::tr("%2 and %1 more").arg(countOf(names) - mostNamed).arg(first);
}

QString nameWithin(const QString& module, const QString& parameter)
{
    return module.isEmpty() ? parameter : module + " > " + parameter;
}

} // namespace midihorst

#include "play/sent_bytes.h"

#include "base/text.h"
#include "model/scaling.h"
#include "model/validator.h"
#include "play/messages.h"

namespace midihorst {
namespace {

QString sentLine(const QString& when, const midi::Burst& burst)
{
    // An increment is one message for each unit of the step.
    constexpr int mostShown = 4;
    QStringList messages;
    for (int index = 0; index < std::min(countOf(burst), mostShown); ++index)
        messages << toHex(burst[index]);
    if (countOf(burst) > mostShown)
        messages << "…";
    return when + ": " + messages.join(", ");
}

} // namespace

QStringList describeSentBytes(const Parameter& parameter)
{
    if (parameter.isOff())
        return {Text::tr("Unused. Type a name, or choose a type.")};
    if (hasErrors(validate(parameter)))
        return {Text::tr("Sends nothing until its errors are mended.")};
    if (parameter.type() == Type::EditBuffer)
        return {Text::tr("Sends the whole edit buffer, with value %1 changed.").arg(parameter.bufferAt)};
    if (parameter.isSwitch() && parameter.isRelative())
        return {sentLine(Text::tr("Press"), stepMessages(parameter, stepOfSwitch(parameter)))};
    if (parameter.isSwitch())
        return {sentLine(Text::tr("Off"), switchMessages(parameter, false)),
                sentLine(Text::tr("On"), switchMessages(parameter, true))};
    const Scaling scaling(parameter);
    if (parameter.isRelative())
        return {sentLine("−1", stepMessages(parameter, -scaling.step())),
                sentLine("+1", stepMessages(parameter, scaling.step()))};
    return {sentLine(Text::tr("Min"), valueMessages(parameter, scaling.midiRange().min)),
            sentLine(Text::tr("Max"), valueMessages(parameter, scaling.midiRange().max))};
}

} // namespace midihorst

#include "play/sent_bytes.h"

#include "base/text.h"
#include "model/scaling.h"
#include "model/shared_word.h"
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

QStringList describeSentBytes(const Parameter& parameter, int deviceId, int word)
{
    if (parameter.isOff())
        return {Text::tr("Unused. Type a name, or choose a type.")};
    if (hasErrors(validate(parameter)))
        return {Text::tr("Sends nothing until its errors are mended.")};
    if (parameter.type() == Type::EditBuffer)
        return {Text::tr("Sends the whole edit buffer, with value %1 changed.").arg(parameter.bufferAt)};
    if (parameter.isSwitch() && parameter.isRelative())
        return {sentLine(Text::tr("Press"), stepMessages(parameter, stepOfSwitch(parameter)))};
    if (parameter.type() == Type::Note)
        return {sentLine(Text::tr("Off"), switchMessages(parameter, false)),
                sentLine(Text::tr("On"), switchMessages(parameter, true))};
    const Scaling scaling(parameter);
    if (parameter.isRelative())
        return {sentLine("−1", stepMessages(parameter, -scaling.step())),
                sentLine("+1", stepMessages(parameter, scaling.step()))};
    const auto messagesAt = [&](int position) {
        const int value = scaling.midiAt(position);
        return valueMessages(parameter, parameter.field ? parameter.field->written(word, value) : value,
                             deviceId);
    };
    return {sentLine(parameter.isSwitch() ? Text::tr("Off") : Text::tr("Min"), messagesAt(0)),
            sentLine(parameter.isSwitch() ? Text::tr("On") : Text::tr("Max"),
                     messagesAt(scaling.lastPosition()))};
}

QStringList describeSentBytes(const Device& device, Place place)
{
    const Parameter& parameter = device.parameter(place);
    const bool sendsField =
        parameter.field && parameter.type() != Type::EditBuffer && !hasErrors(validate(parameter));
    const std::vector<Place> others = sendsField ? fieldsSentWith(device, place) : std::vector<Place>();
    int word = 0;
    for (const Place at : others) {
        if (const Parameter& other = device.parameter(at); !hasErrors(validate(other))) {
            const Scaling scaling(other);
            word = other.field->written(word, scaling.midiAt(scaling.startPosition()));
        }
    }
    QStringList lines = describeSentBytes(parameter, device.deviceId, word);
    if (!others.empty())
        lines << Text::tr("The other bits are at their start values.");
    return lines;
}

} // namespace midihorst

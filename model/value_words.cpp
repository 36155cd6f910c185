#include "model/value_words.h"

#include "base/text.h"
#include "model/rules.h"

namespace midihorst {

QString nameOf(Sign sign)
{
    return QStringList{Text::tr("None"), Text::tr("Two's complement"), Text::tr("Sign and magnitude")}.at(
        static_cast<int>(sign));
}

QString nameOf(EnvelopePart part)
{
    const auto after = [part](EnvelopePart first) {
        return static_cast<int>(part) - static_cast<int>(first);
    };
    if (part >= EnvelopePart::Level0)
        return Text::tr("Level %1").arg(after(EnvelopePart::Level0));
    if (part >= EnvelopePart::Rate1)
        return Text::tr("Rate %1").arg(after(EnvelopePart::Rate1) + 1);
    if (part >= EnvelopePart::Time1)
        return Text::tr("Time %1").arg(after(EnvelopePart::Time1) + 1);
    return QStringList{Text::tr("None"), "Delay", "Attack", "Hold", "Decay", "Sustain", "Release"}.at(
        after(EnvelopePart::None));
}

QString nameOf(BitField field)
{
    return (field.low == field.high ? Text::tr("bit %1") : Text::tr("bits %1")).arg(toText(field));
}

QStringList mappingWordsOf(const Parameter& parameter)
{
    QStringList words;
    if (parameter.field)
        words << nameOf(*parameter.field);
    if (parameter.zero)
        words << Text::tr("0 is sent as %1").arg(*parameter.zero);
    if (parameter.step)
        words << Text::tr("%1 per step").arg(*parameter.step);
    if (parameter.sign != Sign::None)
        words << Text::tr("%1 in %2 bits").arg(nameOf(parameter.sign)).arg(signBitsOf(parameter));
    return words;
}

} // namespace midihorst

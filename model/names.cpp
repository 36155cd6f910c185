#include "model/names.h"

#include "base/text.h"

namespace midihorst {
namespace {

/// A number from a faulty file has no name, and stands for itself.
template <typename Enum>
QString pick(Enum value, const QStringList& names, int first = 0)
{
    const int number = static_cast<int>(value);
    return names.value(qsizetype{number} - first, QString::number(number));
}

} // namespace

QString nameOf(Type type)
{
    return pick(type, {Text::tr("Off"), Text::tr("Control Change"), "NRPN", "RPN", Text::tr("Program Change"),
                       Text::tr("Note"), Text::tr("Aftertouch"), Text::tr("Pitch Bend"), "SysEx",
                       Text::tr("Edit buffer")});
}

QString nameOf(Control control)
{
    return pick(control, {Text::tr("Encoder"), Text::tr("Switch")});
}

QString nameOf(Mode mode)
{
    return pick(mode, {Text::tr("Absolute"), Text::tr("Relative 1 (two's complement)"),
                       Text::tr("Relative 2 (binary offset)"), Text::tr("Relative 3 (sign bit)"),
                       Text::tr("Increment/decrement")});
}

QString nameOf(Bits bits)
{
    return Text::tr("%1 bits").arg(static_cast<int>(bits));
}

QString nameOf(Action action)
{
    return pick(action,
                {Text::tr("Momentary"), Text::tr("Toggle"), Text::tr("Step up"), Text::tr("Step down")});
}

QString nameOf(Convert convert)
{
    return pick(convert, {Text::tr("No value"), Text::tr("One byte"), Text::tr("Two bytes, high first"),
                          Text::tr("Two bytes, low first"), Text::tr("One byte, signed"),
                          Text::tr("Two bytes, low first, signed"), Text::tr("Two nibbles, high first"),
                          Text::tr("Two nibbles, low first"), Text::tr("Four nibbles, high first"),
                          Text::tr("Decimal text (Wavestation)")});
}

QString nameOf(Checksum checksum)
{
    return pick(checksum,
                {Text::tr("None"), Text::tr("Sum"), Text::tr("Negated sum (Roland, Yamaha)"),
                 Text::tr("Sum of values (Matrix-1000)"), "XOR", Text::tr("A5 plus the sum (Kawai)")});
}

QString nameOf(Codec codec)
{
    return pick(codec,
                {Text::tr("Two nibbles (Matrix-1000)"), Text::tr("Two bytes (Proteus)"), Text::tr("One byte"),
                 Text::tr("Seven in eight (Korg)"), Text::tr("Two nibbles, high first")},
                static_cast<int>(Codec::Nibbles));
}

QString nameOf(DumpKind kind)
{
    return pick(kind, {Text::tr("Edit buffer request"), Text::tr("Plain message")});
}

QString summaryOf(const Parameter& parameter)
{
    if (parameter.isOff())
        return {};
    const QString type = parameter.type() == Type::ControlChange ? "CC" : nameOf(parameter.type());
    const auto number = numberOf(parameter);
    return number ? type + ' ' + QString::number(*number) : type;
}

} // namespace midihorst

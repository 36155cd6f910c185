#include "model/module_checks.h"

#include "model/problem_collector.h"
#include "model/rules.h"

namespace midihorst {
namespace {

/// What stands where the value and the checksum go is never sent.
bool sameFixedBytes(const SysEx& one, const SysEx& other)
{
    if (one.bytes.size() != other.bytes.size() || one.convert != other.convert ||
        (one.convert != Convert::None && one.valueAt != other.valueAt))
        return false;
    const int valueEnd = one.valueAt + widthOf(one.convert);
    for (int index = one.bytes.size() - 1; index >= 0; --index) {
        const bool filledIn = (index + 1 >= one.valueAt && index + 1 < valueEnd) ||
                              (one.checksum != Checksum::None && index + 1 == one.checksumAt);
        if (!filledIn && (one.bytes.fixedBytes()[index] != other.bytes.fixedBytes()[index] ||
                          one.bytes.placeholderAt(index) != other.bytes.placeholderAt(index)))
            return false;
    }
    return true;
}

/// No field is the whole word.
bool overlap(std::optional<BitField> one, std::optional<BitField> other)
{
    return !one || !other || (one->mask() & other->mask()) != 0;
}

bool sameDestination(const Parameter& one, const Parameter& other)
{
    if (one.type() != other.type() || (rulesFor(one.type()).channel && one.channel != other.channel))
        return false;
    if (const auto* sysEx = std::get_if<SysEx>(&one.message))
        return sameFixedBytes(*sysEx, std::get<SysEx>(other.message)) &&
               (one.channel == other.channel || !sysEx->bytes.has(Placeholder::Channel));
    if (one.type() == Type::EditBuffer)
        return one.bufferAt == other.bufferAt && one.buffer == other.buffer &&
               overlap(one.storedField(), other.storedField());
    return one.message == other.message;
}

Field destinationField(const Parameter& parameter)
{
    if (parameter.type() == Type::SysEx)
        return Field::Message;
    if (parameter.type() == Type::EditBuffer)
        return Field::BufferAt;
    return numberOf(parameter) ? Field::Number : Field::Channel;
}

} // namespace

void checkModuleName(Problems& problems, Place place, const Module& module)
{
    if ((activeParameters(module) > 0 || !module.entry.dumps.empty()) && module.entry.name().isEmpty()) {
        ProblemCollector(problems, nullptr, place)
            .warning(Field::Name,
                     Text::tr("The module has no name, so it is invisible on the controller. Give it one."));
    }
}

bool sendTheSame(const Parameter& one, const Parameter& other)
{
    if (one.control != other.control || one.mode != other.mode || !sameDestination(one, other) ||
        !overlap(one.field, other.field))
        return false;
    // Meant as they are: switches for different values, a coarse and a fine knob, and knobs that share out
    // the values of one message.
    if (one.isSwitch())
        return one.action == other.action && Scaling(one).midiAt(0) == Scaling(other).midiAt(0) &&
               Scaling(one).midiAt(1) == Scaling(other).midiAt(1);
    if (one.isRelative())
        return one.scale == other.scale && one.step == other.step;
    const Range first = Scaling(one).midiRange();
    const Range second = Scaling(other).midiRange();
    return first.min <= second.max && second.min <= first.max;
}

Problem sameMessageWarning(Place place, const Module& module, int earlier)
{
    const QString name = module.parameters.at(earlier).name.trimmed();
    const QString which = QString::number(earlier + 1) + (name.isEmpty() ? QString() : " (" + name + ')');
    return {.severity = Severity::Warning,
            .place = place,
            .field = destinationField(module.parameters.at(place.parameter)),
            .text = Text::tr("It sends the same message as parameter %1 of this module. Change one of them, "
                             "unless you mean to have it twice.")
                        .arg(which)};
}

} // namespace midihorst

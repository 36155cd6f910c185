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
    for (int position = 1; position <= countOf(one.bytes); ++position) {
        const bool filledIn = (position >= one.valueAt && position < valueEnd) ||
                              (one.checksum != Checksum::None && position == one.checksumAt);
        if (!filledIn && one.bytes[position - 1] != other.bytes[position - 1])
            return false;
    }
    return true;
}

bool sameDestination(const Parameter& one, const Parameter& other)
{
    if (one.type() != other.type() || (rulesFor(one.type()).channel && one.channel != other.channel))
        return false;
    if (const auto* sysEx = std::get_if<SysEx>(&one.message))
        return sameFixedBytes(*sysEx, std::get<SysEx>(other.message));
    return one.type() == Type::EditBuffer ? one.bufferAt == other.bufferAt : one.message == other.message;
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
        ProblemCollector(problems, place)
            .warning(Field::Name,
                     Text::tr("The module has no name, so it is invisible on the controller. Give it one."));
    }
}

bool sendTheSame(const Parameter& one, const Parameter& other)
{
    if (one.control != other.control || one.mode != other.mode || !sameDestination(one, other))
        return false;
    // Meant as they are: switches for different values, a coarse and a fine knob, and knobs that share out
    // the values of one message.
    if (one.isSwitch())
        return one.action == other.action && one.min == other.min && one.max == other.max;
    if (one.isRelative())
        return one.scale == other.scale;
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

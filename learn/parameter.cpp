#include "learn/parameter.h"

#include "base/text.h"
#include "learn/sysex.h"
#include "model/editing.h"
#include "model/rules.h"
#include "model/scaling.h"
#include "model/validator.h"
#include "play/relative_knob.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace midihorst::learn {
namespace {

std::vector<int> sortedOnce(const std::vector<int>& values)
{
    const std::set<int> different(values.begin(), values.end());
    return {different.begin(), different.end()};
}

/// Positions such as 0, 64, 127 or 0, 42, 85, 127, which no scale gives.
bool spreadsEvenly(const std::vector<int>& sorted, int highest)
{
    constexpr int mostPositions = 16;
    const int gaps = countOf(sorted) - 1;
    bool even = gaps < mostPositions && sorted.front() == 0 && sorted.back() == highest;
    for (int index = 1; even && index < gaps; ++index)
        even = std::abs(sorted[index] - index * highest / gaps) <= 1;
    return even;
}

int scaleOf(const std::vector<int>& sorted)
{
    const int divisor = std::accumulate(sorted.begin(), sorted.end(), 0, std::gcd<int, int>);
    // A few values of a fast turn can share a divisor by chance, but are then seldom neighbours.
    if (std::ranges::adjacent_find(sorted, [&](int low, int high) { return high - low == divisor; }) ==
        sorted.end())
        return 1;
    return std::gcd(divisor, midiBoxScales.back());
}

Result<Parameter> withRange(Parameter parameter, const std::vector<int>& values)
{
    const std::vector<int> sorted = sortedOnce(values);
    const int highest = valueCountOf(parameter.bits) - 1;
    const bool jumps = sorted.back() - sorted.front() >= highest / 2;
    if (sorted.size() == 2 && (jumps || (sorted.front() == 0 && values.size() > 2))) {
        constexpr Range pedals{midi::cc::sustain, midi::cc::sustain + 5};
        const auto* controller = std::get_if<ControlChange>(&parameter.message);
        parameter.control = Control::Switch;
        parameter.action =
            controller && pedals.contains(controller->number) ? Action::Momentary : Action::Toggle;
    } else if (sorted.size() < 3) {
        return fail(Text::tr("Too few values so far. Move the control from one end to the other, or press a "
                             "switch several times."));
    } else if (spreadsEvenly(sorted, highest)) {
        parameter.scale = 0;
        parameter.max = countOf(sorted) - 1;
        return parameter;
    } else {
        parameter.scale = scaleOf(sorted);
    }
    parameter.min = sorted.front() / parameter.scale;
    parameter.max = std::max(sorted.back() / parameter.scale, 0);
    return parameter;
}

Result<Parameter> controllerOf(Parameter parameter, const ControlHistory& history)
{
    if (history.stepped) {
        setMode(parameter, Mode::IncDec);
        return parameter;
    }
    std::vector<int> values = history.values;
    auto* controller = std::get_if<ControlChange>(&parameter.message);
    if (history.wide && controller && history.highHalves == 1) {
        // The supposed high half was a brushed knob.
        controller->number += lowHalfOffset;
        std::ranges::transform(values, values.begin(), low7);
    } else if (history.wide) {
        parameter.bits = Bits::Fourteen;
        parameter.max = valueCountOf(Bits::Fourteen) - 1;
    }
    const auto mode = detectKnobMode(values, parameter.bits);
    if (!mode)
        return fail(Text::tr("This may be an endless knob. Turn it the other way too."));
    setMode(parameter, *mode);
    return parameter.isRelative() ? Result<Parameter>(parameter) : withRange(parameter, values);
}

Result<Parameter> sysExOf(Parameter parameter, const ControlHistory& history)
{
    const auto reading = readSysEx(history.sysEx);
    if (!reading)
        return fail(reading.error());
    parameter.message = reading->sysEx;
    const auto [lowest, highest] = std::ranges::minmax(reading->values);
    if (highest > (lowest < 0 ? 63 : 127) || lowest < -64)
        parameter.bits = Bits::Fourteen;
    return withRange(parameter, reading->values);
}

Parameter bendOf(Parameter parameter, const ControlHistory& history)
{
    // Coarse wheels fill the low byte at the very top only.
    const int highest = valueCountOf(Bits::Fourteen) - 1;
    if (std::ranges::any_of(history.values,
                            [&](int value) { return low7(value) != 0 && value != highest; })) {
        parameter.bits = Bits::Fourteen;
        parameter.max = highest;
        parameter.message = PitchBend{highest};
    }
    return parameter;
}

Result<Parameter> uncheckedParameterOf(const ControlHistory& history)
{
    Parameter parameter;
    parameter.message = history.message;
    parameter.channel = history.channel;
    switch (parameter.type()) {
    case Type::Note:
        parameter.control = Control::Switch;
        return parameter;
    case Type::Program:
    case Type::Aftertouch:
        return parameter;
    case Type::PitchBend:
        return bendOf(parameter, history);
    case Type::SysEx:
        return sysExOf(parameter, history);
    default:
        return controllerOf(parameter, history);
    }
}

Failure nothingHeard()
{
    return fail(Text::tr("Move a control on the synth from one end to the other."));
}

} // namespace

Result<Parameter> parameterOf(const ControlHistory& history)
{
    if (history.moves() == 0)
        return nothingHeard();
    auto parameter = uncheckedParameterOf(history);
    if (parameter && hasErrors(validate(*parameter)))
        return fail(Text::tr("These values fit no parameter. Start again and move one control slowly."));
    return parameter;
}

Result<Parameter> parameterOf(const ControlListener& listener)
{
    const ControlHistory* history = listener.mostMoved();
    if (!history)
        return nothingHeard();
    return parameterOf(*history);
}

Parameter withUserText(const Parameter& old, Parameter learnt)
{
    learnt.name = old.name;
    learnt.description = old.description;
    learnt.labels = old.labels;
    learnt.bufferAt = old.bufferAt;
    learnt.preserved = old.preserved;
    learnt.accelerate = old.accelerate && !learnt.isSwitch();
    return learnt;
}

QString defaultNameOf(const Parameter& parameter)
{
    if (const auto* sysEx = std::get_if<SysEx>(&parameter.message)) {
        // The two bytes before the value are usually its address.
        const int end = std::clamp(sysEx->valueAt - 1, 0, countOf(sysEx->bytes));
        return "Sx " + toHex(ByteView(sysEx->bytes.fixedBytes()).first(end).last(std::min(end, 2)));
    }
    constexpr std::array<const char*, std::variant_size_v<ParameterMessage>> names{
        "", "CC", "NRPN", "RPN", "Program", "Note", "Touch", "Pitch bend", "", "Buffer"};
    const QString name = names.at(parameter.message.index());
    const auto number = numberOf(parameter);
    return number ? name + ' ' + QString::number(*number) : name;
}

bool hasMovedEnough(const ControlHistory& history)
{
    constexpr int enoughMoves = 4;
    if (history.isNote())
        return false;
    const auto parameter = parameterOf(history);
    return parameter && (history.moves() >= enoughMoves || parameter->isSwitch());
}

} // namespace midihorst::learn

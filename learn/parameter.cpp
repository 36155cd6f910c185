#include "learn/parameter.h"

#include "base/text.h"
#include "learn/sysex.h"
#include "learn/values.h"
#include "model/editing.h"
#include "model/rules.h"
#include "model/scaling.h"
#include "model/shared_word.h"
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

/// The distance between neighbours, if it is the same throughout and a hand could not have hit it by chance.
std::optional<int> evenStepOf(const std::vector<int>& sorted)
{
    const int step = sorted[1] - sorted[0];
    const auto differs = [step](int low, int high) { return high - low != step; };
    return sorted.size() > 3 && std::ranges::adjacent_find(sorted, differs) == sorted.end()
               ? std::optional(step)
               : std::nullopt;
}

/// Gives an encoder the steps and the zero of these values. A range that lies evenly about the middle of
/// the MIDI values, and is not all of them, has its zero there.
void mapOnto(Parameter& parameter, const std::vector<int>& sorted)
{
    parameter.scale = scaleOf(sorted);
    const int step = evenStepOf(sorted).value_or(parameter.scale);
    const int middle = valueCountOf(parameter.bits) / 2;
    const bool centred = !parameter.field && sorted.front() > 1 &&
                         sorted.front() + sorted.back() == 2 * middle &&
                         (middle - sorted.front()) % step == 0;
    int zero = centred ? middle : 0;
    if (step != parameter.scale) {
        if (!centred && sorted.front() > 0)
            zero = sorted.front();
        if ((sorted.front() - zero) % step == 0) {
            parameter.scale = 1;
            parameter.step = step;
            parameter.zero = zero == 0 ? std::nullopt : std::optional(zero);
        }
    }
    parameter.min = (sorted.front() - zero) / parameter.step.value_or(parameter.scale);
    parameter.max = std::max((sorted.back() - zero) / parameter.step.value_or(parameter.scale), 0);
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
        mapOnto(parameter, sorted);
        return parameter;
    }
    parameter.min = sorted.front();
    parameter.max = std::max(sorted.back(), 0);
    return parameter;
}

Result<Parameter> withSign(Parameter parameter, const SignedValues& read)
{
    parameter.sign = read.sign;
    if (read.width != signBitsOf(parameter))
        parameter.width = read.width;
    return withRange(parameter, read.values);
}

Result<Parameter> withField(Parameter parameter, std::vector<int> words)
{
    parameter.field = changingBits(words);
    if (!parameter.field)
        return withRange(parameter, words);
    for (int& word : words)
        word = parameter.field->read(word);
    const auto read = findSign(words);
    return read ? withSign(parameter, *read) : withRange(parameter, words);
}

Result<Parameter> controllerOf(Parameter parameter, const ControlHistory& history, WordUse use)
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
    if (use == WordUse::Shared)
        return withField(parameter, values);
    const auto mode = detectKnobMode(values, parameter.bits);
    if (!mode)
        return fail(Text::tr("This may be an endless knob. Turn it the other way too."));
    setMode(parameter, *mode);
    if (parameter.isRelative())
        return parameter;
    const auto read = findSign(values);
    return read ? withSign(parameter, *read) : withRange(parameter, values);
}

Result<Parameter> sysExOf(Parameter parameter, const ControlHistory& history, WordUse use)
{
    const auto reading =
        readSysEx(history.sysEx, use == WordUse::Shared ? Negatives::Never : Negatives::Possible);
    if (!reading)
        return fail(reading.error());
    parameter.message = reading->sysEx;
    if (use == WordUse::Shared || (use == WordUse::Guess && looksLikeField(reading->values)))
        return withField(parameter, reading->values);
    const auto [lowest, highest] = std::ranges::minmax(reading->values);
    if (highest > (lowest < 0 ? 63 : 127) || lowest < -64)
        parameter.bits = Bits::Fourteen;
    if (reading->sign != Sign::None)
        return withSign(parameter, {reading->sign, reading->width, reading->values});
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

Result<Parameter> uncheckedParameterOf(const ControlHistory& history, WordUse use)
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
        return sysExOf(parameter, history, use);
    default:
        return controllerOf(parameter, history, use);
    }
}

Failure nothingHeard()
{
    return fail(Text::tr("Move a control on the synth from one end to the other."));
}

} // namespace

Result<Parameter> parameterOf(const ControlHistory& history, WordUse use)
{
    if (history.moves() == 0)
        return nothingHeard();
    auto parameter = uncheckedParameterOf(history, use);
    if (parameter && hasErrors(validate(*parameter)))
        return fail(Text::tr("These values fit no parameter. Start again and move one control slowly."));
    return parameter;
}

Result<Parameter> parameterOf(const ControlListener& listener, WordUse use)
{
    const ControlHistory* history = listener.mostMoved();
    if (!history)
        return nothingHeard();
    return parameterOf(*history, use);
}

WordUse wordUseIn(const Device& device, const ControlHistory& history)
{
    const auto shared = parameterOf(history, WordUse::Shared);
    for (int index = 0; shared && index < parametersPerDevice; ++index) {
        const Parameter& other = device.parameter(Place::ofParameter(index));
        // An overlapping field may be this control's own, from an earlier guess.
        const bool liesBeside =
            other.field && shared->field &&
            (other.field->high < shared->field->low || other.field->low > shared->field->high);
        if (liesBeside && haveSameWord(other, *shared, device.deviceId))
            return WordUse::Shared;
    }
    return WordUse::Guess;
}

Parameter withUserText(const Parameter& old, Parameter learnt)
{
    learnt.name = old.name;
    learnt.description = old.description;
    learnt.labels = old.labels;
    learnt.shortName = old.shortName;
    learnt.shortLabels = old.shortLabels;
    learnt.bufferAt = old.bufferAt;
    learnt.preserved = old.preserved;
    learnt.accelerate = old.accelerate && !learnt.isSwitch();
    learnt.buffer = old.buffer;
    learnt.bufferConvert = old.bufferConvert;
    learnt.bufferField = old.bufferField;
    learnt.envelope = old.envelope;
    const auto keepIfSound = [&learnt](auto member, const Parameter& from, Parameter trial) {
        trial.*member = from.*member;
        if (!hasErrors(validate(trial)))
            learnt = std::move(trial);
    };
    if (old.isList()) {
        Parameter unmapped = learnt;
        unmapped.zero = unmapped.step = unmapped.width = std::nullopt;
        unmapped.sign = Sign::None;
        keepIfSound(&Parameter::choices, old, unmapped);
    }
    keepIfSound(&Parameter::start, old, learnt);
    return learnt;
}

QString defaultNameOf(const Parameter& parameter)
{
    if (const auto* sysEx = std::get_if<SysEx>(&parameter.message)) {
        // The two bytes before the value are usually its address.
        const int end = std::clamp(sysEx->valueAt - 1, 0, countOf(sysEx->bytes));
        return "Sx " + toHex(ByteView(sysEx->bytes.fixedBytes()).first(end).last(std::min(end, 2))) +
               (parameter.field ? '.' + QString::number(parameter.field->low) : QString());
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

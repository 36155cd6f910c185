#include "model/editing.h"

#include "base/overloaded.h"
#include "model/addressing.h"
#include "model/choice_list.h"
#include "model/rules.h"
#include "model/sysex_bytes.h"

#include <algorithm>

namespace midihorst {
namespace {

int clampTo(int value, Range limits)
{
    return std::clamp(value, limits.min, limits.max);
}

void fitStart(Parameter& parameter)
{
    if (!parameter.start)
        return;
    const Range shown = rangeOf(parameter);
    if (!parameter.isSwitch())
        parameter.start = clampTo(*parameter.start, {shown.min, std::max(shown.min, shown.max)});
    else if (parameter.start != shown.min && parameter.start != shown.max)
        parameter.start.reset();
}

void fitRange(Parameter& parameter)
{
    auto* bend = std::get_if<PitchBend>(&parameter.message);
    if (bend)
        bend->range = clampTo(bend->range, bendRangeLimits(parameter));
    const bool bendHasMinAndMax = bend && parameter.hasOwnMapping() && !parameter.isList();
    if (bendHasMinAndMax) {
        const Range shown = rangeOf(parameter);
        parameter.min = shown.min;
        parameter.max = shown.max;
    }
    if (usesMinAndMax(parameter) || bendHasMinAndMax) {
        parameter.min = clampTo(parameter.min, minLimits(parameter));
        parameter.max = clampTo(parameter.max, maxLimits(parameter));
        if (!parameter.isSwitch())
            parameter.max = std::max(parameter.max, parameter.min);
        // All of 0 to 127 would read as no range of its own.
        if (bendHasMinAndMax && !usesMinAndMax(parameter))
            --parameter.max;
    } else {
        parameter.min = 0;
        parameter.max = valueCountOf(parameter.bits) - 1;
    }
    fitStart(parameter);
}

void fitStep(Parameter& parameter)
{
    if (!parameter.isRelative() || parameter.mode == Mode::IncDec)
        return;
    const int largest = maxStep(parameter.bits);
    if (parameter.step)
        parameter.step = clampTo(*parameter.step, {-largest, largest});
    while (parameter.scale > largest)
        parameter.scale /= 2;
    if (parameter.isSwitch() &&
        std::abs((parameter.max - parameter.min) * parameter.step.value_or(1)) > largest) {
        parameter.min = 0;
        parameter.max = 1;
        fitStart(parameter);
    }
}

/// Of two settings that rule each other out, the rarer stays: a list before a sign, a sign before a zero.
void fitMapping(Parameter& parameter)
{
    const bool isText = convertOf(parameter) == Convert::DecimalText;
    const bool isNote = parameter.type() == Type::Note;
    if (!mayBeList(parameter) || isText || parameter.type() == Type::PitchBend ||
        (parameter.field && !parameter.field->liesWithin(wordBitsOf(parameter))))
        parameter.field.reset();
    if (parameter.isList())
        extendChoices(parameter, countOf(parameter.labels) - 1);
    if (!mayBeList(parameter) || (parameter.isSwitch() && parameter.choices.size() != 2))
        parameter.choices = QList<int>();
    if (!mayBeList(parameter) || isText || parameter.isList() || ownBitsOf(parameter) < 2)
        parameter.sign = Sign::None;
    if (parameter.sign == Sign::None)
        parameter.width.reset();
    else if (parameter.width || signBitsOf(parameter) > ownBitsOf(parameter))
        parameter.width = clampTo(signBitsOf(parameter), {2, ownBitsOf(parameter)});
    if (isNote || isText || parameter.isList() || parameter.sign != Sign::None)
        parameter.zero.reset();
    if (isNote || parameter.isList())
        parameter.step.reset();
    if (parameter.scale == 0 && (parameter.hasOwnMapping() || parameter.field || isText))
        parameter.scale = 1;
}

void fitChoices(Parameter& parameter)
{
    if (parameter.isSwitch()) {
        parameter.scale = 1;
        parameter.accelerate = false;
    }
    if (!parameter.isSwitch() || !suits(parameter.action, parameter.mode))
        parameter.action = defaultAction(parameter.mode);
    fitMapping(parameter);
    fitRange(parameter);
    fitStep(parameter);
}

void fitToType(Parameter& parameter)
{
    const TypeRules& rules = rulesFor(parameter.type());
    if (!rules.allows(parameter.control))
        parameter.control = rules.defaultControl();
    if (!rules.relativeModes)
        parameter.mode = Mode::Absolute;
    if (parameter.type() == Type::EditBuffer)
        parameter.bufferAt = std::max(parameter.bufferAt, 1);
    if (!parameter.isSwitch() && parameter.min > parameter.max)
        std::swap(parameter.min, parameter.max);
    fitChoices(parameter);
}

/// Earlier parameters are asked first, since modules are filled from the top.
int neighboursChannel(const Device& device, Place place)
{
    const auto channelAt = [&](int index) -> std::optional<int> {
        const Parameter& other = device.parameter(Place::ofParameter(index));
        return usesChannel(other) ? std::optional(other.channel) : std::nullopt;
    };
    const int own = place.parameterIndex();
    const int first = own - place.parameter;
    for (const Range within :
         {Range{first, first + parametersPerModule - 1}, Range{0, parametersPerDevice - 1}}) {
        for (const int direction : {-1, 1}) {
            for (int index = own + direction; within.contains(index); index += direction) {
                if (const auto channel = channelAt(index))
                    return *channel;
            }
        }
    }
    return 1;
}

template <typename Part>
void releaseUnlessAmong(Part& part, const std::vector<const Part*>& held)
{
    if (part.heldToVersion1)
        part.heldToVersion1 = std::ranges::any_of(held, [&](const Part* old) { return *old == part; });
}

template <typename SomeDevice, typename Visit>
void visitPartsOf(SomeDevice& device, Visit visit)
{
    std::ranges::for_each(device.entry.dumps, visit);
    for (int index = 0; index < modulesPerDevice; ++index) {
        auto& module = device.module(Place::ofModule(index));
        std::ranges::for_each(module.entry.dumps, visit);
        std::ranges::for_each(module.parameters, visit);
    }
}

} // namespace

void SetAside::noteEdits(const Parameter& parameter)
{
    const auto edited = [&](auto member) { return !m_left || parameter.*member != (*m_left).*member; };
    const auto takeIfEdited = [&](auto... members) {
        ((m_wanted.*members = edited(members) ? parameter.*members : m_wanted.*members), ...);
    };
    takeIfEdited(&Parameter::control, &Parameter::mode, &Parameter::bits, &Parameter::scale,
                 &Parameter::accelerate, &Parameter::action, &Parameter::bufferAt, &Parameter::start,
                 &Parameter::zero, &Parameter::step, &Parameter::sign, &Parameter::width, &Parameter::choices,
                 &Parameter::field);
    if (edited(&Parameter::min) || edited(&Parameter::max)) {
        m_wanted.min = parameter.min;
        m_wanted.max = parameter.max;
        m_rangeBits = parameter.bits;
    }
    if (edited(&Parameter::message))
        m_messages[parameter.type()] = {parameter.message, parameter.bits};
    if (const auto number = numberOf(parameter); number && (!m_left || number != numberOf(*m_left)))
        m_number = number;
}

void SetAside::want(Choice choice)
{
    std::visit(Overloaded{[this](Type type) { takeUp(type); },
                          [this](Control control) { m_wanted.control = control; },
                          [this](Mode mode) { m_wanted.mode = mode; },
                          [this](Bits bits) { m_wanted.bits = bits; },
                          [this](Scale scale) {
                              m_wanted.scale = static_cast<int>(scale);
                              m_wanted.step.reset();
                          },
                          [this](Convert convert) {
                              if (const auto kept = m_messages.find(Type::SysEx); kept != m_messages.end())
                                  setConvert(std::get<SysEx>(kept->second.message), convert);
                          },
                          [this](Sign sign) { m_wanted.sign = sign; },
                          [this](ZeroChoice chosen) { m_wanted.zero = chosen.zero; },
                          [this](StepChoice chosen) { m_wanted.step = chosen.step; },
                          [this](WidthChoice chosen) { m_wanted.width = chosen.width; },
                          [this](FieldChoice chosen) { m_wanted.field = chosen.field; }},
               choice);
}

void SetAside::takeUp(Type type)
{
    ParameterMessage& message =
        m_messages.try_emplace(type, KeptMessage{defaultMessage(type)}).first->second.message;
    Parameter numbered{.message = message};
    if (m_number && numberOf(numbered) && *m_number <= rulesFor(type).maxNumber)
        setNumber(numbered, *m_number);
    message = numbered.message;
}

void SetAside::restore(Parameter& parameter, Type type) const
{
    parameter.message = m_messages.at(type).message;
    parameter.control = m_wanted.control;
    parameter.mode = m_wanted.mode;
    parameter.bits = m_wanted.bits;
    parameter.min = m_wanted.min;
    parameter.max = m_wanted.max;
    parameter.scale = m_wanted.scale;
    parameter.accelerate = m_wanted.accelerate;
    parameter.action = m_wanted.action;
    parameter.bufferAt = m_wanted.bufferAt;
    parameter.start = m_wanted.start;
    parameter.zero = m_wanted.zero;
    parameter.step = m_wanted.step;
    parameter.sign = m_wanted.sign;
    parameter.width = m_wanted.width;
    parameter.choices = m_wanted.choices;
    parameter.field = m_wanted.field;
}

void SetAside::choose(Parameter& parameter, Choice choice)
{
    const std::array<Choice, std::variant_size_v<Choice>> current{parameter.type(),
                                                                  parameter.control,
                                                                  parameter.mode,
                                                                  parameter.bits,
                                                                  Scale{parameter.scale},
                                                                  convertOf(parameter),
                                                                  parameter.sign,
                                                                  ZeroChoice{parameter.zero},
                                                                  StepChoice{parameter.step},
                                                                  WidthChoice{parameter.width},
                                                                  FieldChoice{parameter.field}};
    const bool replacesStep = std::holds_alternative<Scale>(choice) && parameter.step;
    if (choice == current.at(choice.index()) && !replacesStep)
        return;
    noteEdits(parameter);
    // A CC that was given 14 bits keeps them: the checks say that its number has to change.
    const bool insistsOnBits = std::holds_alternative<Bits>(choice) ||
                               (!std::holds_alternative<Type>(choice) && parameter.bits == m_wanted.bits);
    const Type type = std::holds_alternative<Type>(choice) ? std::get<Type>(choice) : parameter.type();
    want(choice);
    restore(parameter, type);

    const bool bitsFit = rulesFor(type).fourteenBits && numberOf(parameter) <= maxNumberOf(parameter);
    if (!parameter.isOff() && !insistsOnBits && !bitsFit)
        parameter.bits = Bits::Seven;
    const int highest = valueCountOf(parameter.bits) - 1;
    if (parameter.min == 0 && parameter.max == valueCountOf(m_rangeBits) - 1)
        parameter.max = highest;
    if (auto* bend = std::get_if<PitchBend>(&parameter.message);
        bend && bend->range == valueCountOf(m_messages.at(type).bits) - 1)
        bend->range = highest;
    // Off hides the settings, and keeps them for when it is switched on again.
    if (!parameter.isOff())
        fitToType(parameter);
    m_left = parameter;
}

void setType(Parameter& parameter, Type type)
{
    SetAside().choose(parameter, type);
}

void setControl(Parameter& parameter, Control control)
{
    SetAside().choose(parameter, control);
}

void setMode(Parameter& parameter, Mode mode)
{
    SetAside().choose(parameter, mode);
}

void setBits(Parameter& parameter, Bits bits)
{
    SetAside().choose(parameter, bits);
}

void setScale(Parameter& parameter, int scale)
{
    SetAside().choose(parameter, Scale{scale});
}

void setMin(Parameter& parameter, int min)
{
    parameter.min = min;
    fitRange(parameter);
}

void setMax(Parameter& parameter, int max)
{
    parameter.max = max;
    if (!parameter.isSwitch())
        parameter.min = std::min(parameter.min, max);
    fitRange(parameter);
}

void setName(Device& device, Place place, const QString& name)
{
    Parameter& parameter = device.parameter(place);
    if (parameter.isUnused() && !name.isEmpty()) {
        parameter.channel = neighboursChannel(device, place);
        parameter.message = ControlChange{};
    }
    // The short name stood for the old one.
    if (std::exchange(parameter.name, name) != name)
        parameter.shortName.clear();
}

void setLabel(Parameter& parameter, int index, const QString& text)
{
    if (parameter.isList() && !text.isEmpty())
        extendChoices(parameter, index);
    if (parameter.labels.size() <= index)
        parameter.labels.resize(index + 1);
    parameter.labels[index] = text;
    while (parameter.labels.size() > parameter.choices.size() && parameter.labels.back().isEmpty())
        parameter.labels.removeLast();
}

void renameRequest(Device& device, DumpPlace request, const QString& name)
{
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        Parameter& parameter = device.parameter(place);
        const bool isLinked = parameter.bufferAt > 0 || !parameter.buffer.isEmpty();
        if (isLinked && parameter.buffer == dumpAt(device, request).name &&
            requestFor(device, place, parameter.buffer) == request)
            parameter.buffer = name;
    }
    device.entryAt(request.owner).dumps.at(request.index).name = name;
}

void releaseEdited(Device& device, const Device& before)
{
    std::tuple<std::vector<const Parameter*>, std::vector<const Dump*>> held;
    visitPartsOf(before, [&]<typename Part>(const Part& part) {
        if (part.heldToVersion1)
            std::get<std::vector<const Part*>>(held).push_back(&part);
    });
    visitPartsOf(device, [&]<typename Part>(Part& part) {
        releaseUnlessAmong(part, std::get<std::vector<const Part*>>(held));
    });
}

} // namespace midihorst

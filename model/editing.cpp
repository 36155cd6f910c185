#include "model/editing.h"

#include "model/rules.h"

#include <algorithm>

namespace midihorst {
namespace {

int clampTo(int value, Range limits)
{
    return std::clamp(value, limits.min, limits.max);
}

/// How many user values fit on the cable.
int roomOf(const Parameter& parameter)
{
    const bool stretched = !parameter.isSwitch() && !parameter.isRelative();
    return valueCountOf(parameter.bits) /
           (stretched ? std::clamp(parameter.scale, 1, midiBoxScales.back()) : 1);
}

void fitRange(Parameter& parameter)
{
    const int highest = valueCountOf(parameter.bits) - 1;
    if (auto* bend = std::get_if<PitchBend>(&parameter.message))
        bend->range = std::clamp(bend->range, 1, std::max(roomOf(parameter) - 1, 1));
    if (!rulesFor(parameter.type()).minAndMax) {
        parameter.min = 0;
        parameter.max = highest;
        return;
    }
    parameter.min = clampTo(parameter.min, minLimits(parameter));
    parameter.max = clampTo(parameter.max, maxLimits(parameter));
    if (!parameter.isSwitch())
        parameter.max = std::max(parameter.max, parameter.min);
}

void fitStep(Parameter& parameter)
{
    if (!parameter.isRelative() || parameter.mode == Mode::IncDec)
        return;
    if (!parameter.isSwitch() && parameter.scale > maxStep(parameter.bits))
        parameter.scale /= 2;
    if (parameter.isSwitch() && std::abs(parameter.max - parameter.min) > maxStep(parameter.bits)) {
        parameter.min = 0;
        parameter.max = 1;
    }
}

void fitChoices(Parameter& parameter)
{
    if (parameter.isSwitch()) {
        parameter.scale = 1;
        parameter.accelerate = false;
    }
    if (!parameter.isSwitch() || !suits(parameter.action, parameter.mode))
        parameter.action = defaultAction(parameter.mode);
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
        return rulesFor(other.type()).channel ? std::optional(other.channel) : std::nullopt;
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

} // namespace

Range minLimits(const Parameter& parameter)
{
    return {-roomOf(parameter) / 2, roomOf(parameter) - 1};
}

Range maxLimits(const Parameter& parameter)
{
    const int room = roomOf(parameter);
    if (parameter.min >= 0)
        return {0, room - 1};
    const bool anchored = parameter.scale != 0 && !parameter.isRelative();
    return {0, anchored ? room / 2 - 1 : std::max(room - 1 + parameter.min, 0)};
}

void SetAside::noteEdits(const Parameter& parameter)
{
    const auto edited = [&](auto member) { return !m_left || parameter.*member != (*m_left).*member; };
    const auto takeIfEdited = [&](auto... members) {
        ((m_wanted.*members = edited(members) ? parameter.*members : m_wanted.*members), ...);
    };
    takeIfEdited(&Parameter::control, &Parameter::mode, &Parameter::bits, &Parameter::scale,
                 &Parameter::accelerate, &Parameter::action, &Parameter::bufferAt);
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
}

void SetAside::choose(Parameter& parameter, Choice choice)
{
    const std::array<Choice, std::variant_size_v<Choice>> current{
        parameter.type(), parameter.control, parameter.mode, parameter.bits, Scale{parameter.scale}};
    if (choice == current.at(choice.index()))
        return;
    noteEdits(parameter);
    // A CC that was given 14 bits keeps them: the checks say that its number has to change.
    const bool insistsOnBits = std::holds_alternative<Bits>(choice) ||
                               (!std::holds_alternative<Type>(choice) && parameter.bits == m_wanted.bits);
    Type type = parameter.type();
    if (const auto* chosen = std::get_if<Type>(&choice)) {
        type = *chosen;
        takeUp(type);
    } else if (const auto* control = std::get_if<Control>(&choice)) {
        m_wanted.control = *control;
    } else if (const auto* mode = std::get_if<Mode>(&choice)) {
        m_wanted.mode = *mode;
    } else if (const auto* bits = std::get_if<Bits>(&choice)) {
        m_wanted.bits = *bits;
    } else {
        m_wanted.scale = static_cast<int>(std::get<Scale>(choice));
    }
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
    parameter.name = name;
}

void setLabel(Parameter& parameter, int index, const QString& text)
{
    if (parameter.labels.size() <= index)
        parameter.labels.resize(index + 1);
    parameter.labels[index] = text;
    while (!parameter.labels.isEmpty() && parameter.labels.back().isEmpty())
        parameter.labels.removeLast();
}

} // namespace midihorst

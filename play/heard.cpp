#include "play/heard.h"

#include "base/overloaded.h"
#include "model/rules.h"
#include "model/scaling.h"
#include "play/messages.h"

#include <algorithm>

namespace midihorst {
namespace {

using midi::ControlEvent;
using midi::ControlId;

std::optional<int> controllerWord(const Parameter& parameter, ControlId control,
                                  const std::optional<ControlEvent>& event)
{
    if (!event || event->channel != parameter.channel)
        return std::nullopt;
    const bool wide = parameter.bits == Bits::Fourteen;
    // To a 7-bit controller, its own number is a value, whatever else that number may mean.
    if (control.kind == ControlId::Kind::Controller && event->controller == control.number)
        return wide ? event->data << 7 : event->data;
    if (event->control != control)
        return std::nullopt;
    if (event->kind == ControlEvent::Kind::Value)
        return wide ? event->data << 7 : event->data;
    return wide && event->kind == ControlEvent::Kind::LowHalf ? event->wideValue() : std::nullopt;
}

std::optional<int> sysExWord(const Parameter& parameter, const SysEx& sysEx, ByteView message)
{
    const int before = sysEx.valueAt - 1;
    const int width = widthOf(sysEx.convert) + countOf(message) - sysEx.bytes.size();
    const bool fits = sysEx.convert == Convert::DecimalText ? width > 0 : width == widthOf(sysEx.convert);
    // Most messages differ in the address just before the value.
    if (sysEx.convert == Convert::None || !fits ||
        (sysEx.checksumAt != before && message[before - 1] != sysEx.bytes.fixedBytes()[before - 1]))
        return std::nullopt;
    const ByteView value = message.subspan(before, width);
    if (!std::ranges::equal(sysExMessage(sysEx, value, {parameter.channel}), message))
        return std::nullopt;
    return unconverted(sysEx.convert, value);
}

int signedZeroOf(const Parameter& parameter)
{
    return isSigned(convertOf(parameter)) ? Scaling(parameter).impliedZero() : 0;
}

} // namespace

std::optional<int> wordHeard(const Parameter& parameter, ByteView message,
                             const std::optional<ControlEvent>& event)
{
    using Word = std::optional<int>;
    const auto is = [&](midi::Status status, int size) {
        return countOf(message) == size && midi::statusOf(message) == status &&
               midi::channelOf(message) == parameter.channel && allSevenBit(message.subspan(1));
    };
    return std::visit(
        Overloaded{[&](const ControlChange& cc) {
                       return controllerWord(parameter, {ControlId::Kind::Controller, cc.number}, event);
                   },
                   [&](const Nrpn& nrpn) {
                       return controllerWord(parameter, {ControlId::Kind::Nrpn, nrpn.number}, event);
                   },
                   [&](const Rpn& rpn) {
                       return controllerWord(parameter, {ControlId::Kind::Rpn, rpn.number}, event);
                   },
                   [&](const Program& program) {
                       const bool anyBank = !program.bankMsb && !program.bankLsb;
                       return anyBank && is(midi::Status::Program, 2) ? Word(message[1]) : Word();
                   },
                   [&](const Aftertouch& touch) {
                       const bool isOwn = touch.key
                                              ? is(midi::Status::KeyPressure, 3) && message[1] == *touch.key
                                              : is(midi::Status::ChannelPressure, 2);
                       return isOwn ? Word(message.back()) : Word();
                   },
                   [&](const PitchBend&) {
                       if (!is(midi::Status::PitchBend, 3))
                           return Word();
                       return Word(parameter.bits == Bits::Fourteen ? message[2] << 7 | message[1]
                                                                    : message[2]);
                   },
                   [&](const SysEx& sysEx) { return sysExWord(parameter, sysEx, message); },
                   [](const auto& /*withoutValue*/) { return Word(); }},
        parameter.message);
}

int midiValueIn(const Parameter& parameter, int word)
{
    if (parameter.field)
        return parameter.field->read(word);
    const int zero = signedZeroOf(parameter);
    return zero == 0 ? word : zero + signExtended(word, wordBitsOf(parameter));
}

int withMidiValue(const Parameter& parameter, int word, int midiValue)
{
    if (parameter.field)
        return parameter.field->written(word, midiValue);
    const int zero = signedZeroOf(parameter);
    return zero == 0 ? midiValue : BitField{0, wordBitsOf(parameter) - 1}.read(midiValue - zero);
}

} // namespace midihorst

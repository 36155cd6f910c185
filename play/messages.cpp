#include "play/messages.h"

#include "base/overloaded.h"
#include "model/rules.h"
#include "model/scaling.h"

#include <algorithm>

namespace midihorst {
namespace {

using midi::Burst;
using midi::Status;
namespace cc = midi::cc;

/// Nothing for a Control Change, which needs no selecting.
Burst selecting(const Parameter& parameter)
{
    if (parameter.type() == Type::ControlChange)
        return {};
    const bool registered = parameter.type() == Type::Rpn;
    const int number = numberOf(parameter).value_or(0);
    return {midi::controlChange(parameter.channel, registered ? cc::rpnMsb : cc::nrpnMsb, high7(number)),
            midi::controlChange(parameter.channel, registered ? cc::rpnLsb : cc::nrpnLsb, low7(number))};
}

Burst controllerMessages(const Parameter& parameter, int value)
{
    Burst burst = selecting(parameter);
    const int controller = burst.empty() ? numberOf(parameter).value_or(0) : cc::dataMsb;
    const bool wide = parameter.bits == Bits::Fourteen;
    burst.push_back(midi::controlChange(parameter.channel, controller, wide ? high7(value) : low7(value)));
    if (wide)
        burst.push_back(midi::controlChange(parameter.channel, controller + lowHalfOffset, low7(value)));
    return burst;
}

Burst programMessages(const Program& program, int channel, int value)
{
    Burst burst;
    if (program.bankMsb)
        burst.push_back(midi::controlChange(channel, cc::bankMsb, *program.bankMsb));
    if (program.bankLsb)
        burst.push_back(midi::controlChange(channel, cc::bankLsb, *program.bankLsb));
    burst.push_back(midi::channelMessage(Status::Program, channel, {value}));
    return burst;
}

int relativeValue(Mode mode, Bits bits, int step)
{
    const int count = valueCountOf(bits);
    if (mode == Mode::BinaryOffset)
        return count / 2 + step;
    if (step >= 0)
        return step;
    return mode == Mode::SignBit ? count / 2 - step : count + step;
}

} // namespace

midi::Message sysExMessage(const SysEx& sysEx, ByteView value, SynthAddress address)
{
    midi::Message message = sysEx.bytes.filledIn(address);
    const int growth = countOf(value) - widthOf(sysEx.convert);
    if (!value.empty()) {
        const auto at = message.begin() + sysEx.valueAt - 1;
        message.insert(message.erase(at, at + widthOf(sysEx.convert)), value.begin(), value.end());
    }
    if (sysEx.checksum != Checksum::None) {
        // Decimal text moves what follows it.
        const auto indexOf = [&](int position) {
            return position - 1 + (position > sysEx.valueAt ? growth : 0);
        };
        const int at = indexOf(sysEx.checksumAt);
        message[at] =
            checksumOf(sysEx.checksum, ByteView(message).first(at).subspan(indexOf(sysEx.checksumFrom)));
    }
    return message;
}

Bytes converted(Convert convert, int value)
{
    const auto nibble = [value](int index) { return static_cast<Byte>((value >> (4 * index)) & 0x0F); };
    switch (convert) {
    case Convert::OneByte:
    case Convert::SignedByte:
        return {low7(value)};
    case Convert::TwoBytesHighFirst:
        return {high7(value), low7(value)};
    case Convert::TwoBytesLowFirst:
    case Convert::SignedTwoBytesLowFirst:
        return {low7(value), high7(value)};
    case Convert::TwoNibblesHighFirst:
        return {nibble(1), nibble(0)};
    case Convert::TwoNibblesLowFirst:
        return {nibble(0), nibble(1)};
    case Convert::FourNibblesHighFirst:
        return {nibble(3), nibble(2), nibble(1), nibble(0)};
    case Convert::DecimalText: {
        const std::string text = (value < 0 ? "" : "+") + std::to_string(value);
        return {text.begin(), text.end()};
    }
    case Convert::None:
        break;
    }
    return {};
}

std::optional<int> unconverted(Convert convert, ByteView bytes)
{
    if (convert == Convert::DecimalText) {
        bool isNumber = false;
        const int number = asChars(bytes).toInt(&isNumber);
        return isNumber ? std::optional(number) : std::nullopt;
    }
    if (bytes.empty() || countOf(bytes) != widthOf(convert))
        return std::nullopt;
    const int bitsEach = bitsOf(convert) / widthOf(convert);
    const bool lowFirst = converted(convert, 1).front() == 1;
    int value = 0;
    for (int index = 0; index < countOf(bytes); ++index) {
        const int part = bytes[lowFirst ? countOf(bytes) - 1 - index : index];
        if (part >= 1 << bitsEach)
            return std::nullopt;
        value = value << bitsEach | part;
    }
    return value;
}

Burst valueMessages(const Parameter& parameter, int midiValue, int deviceId)
{
    const auto single = [&](Status status, std::initializer_list<int> data) {
        return Burst{midi::channelMessage(status, parameter.channel, data)};
    };
    return std::visit(
        Overloaded{
            [](const Off&) { return Burst(); }, [](const EditBuffer&) { return Burst(); },
            [&](const Program& program) { return programMessages(program, parameter.channel, midiValue); },
            [&](const Note& note) {
                return single(midiValue > 0 ? Status::NoteOn : Status::NoteOff, {note.key, midiValue});
            },
            [&](const Aftertouch& touch) {
                return touch.key ? single(Status::KeyPressure, {*touch.key, midiValue})
                                 : single(Status::ChannelPressure, {midiValue});
            },
            [&](const PitchBend&) {
                const int bend = parameter.bits == Bits::Fourteen ? midiValue : midiValue << 7;
                return single(Status::PitchBend, {low7(bend), high7(bend)});
            },
            [&](const SysEx& sysEx) {
                const int value =
                    midiValue - (isSigned(sysEx.convert) ? Scaling(parameter).impliedZero() : 0);
                return Burst{
                    sysExMessage(sysEx, converted(sysEx.convert, value), {parameter.channel, deviceId})};
            },
            [&](const auto& /*controller*/) { return controllerMessages(parameter, midiValue); }},
        parameter.message);
}

Burst stepMessages(const Parameter& parameter, int step)
{
    if (step == 0)
        return {};
    Burst burst;
    if (parameter.mode == Mode::IncDec) {
        burst = selecting(parameter);
        const int data = burst.empty() ? numberOf(parameter).value_or(0) : 1;
        burst.insert(burst.end(), std::abs(step),
                     midi::controlChange(parameter.channel, step > 0 ? cc::increment : cc::decrement, data));
        return burst;
    }
    for (int left = step; left != 0;) {
        const int part = std::clamp(left, -maxStep(parameter.bits), maxStep(parameter.bits));
        std::ranges::move(controllerMessages(parameter, relativeValue(parameter.mode, parameter.bits, part)),
                          std::back_inserter(burst));
        left -= part;
    }
    return burst;
}

Burst switchMessages(const Parameter& parameter, bool on, int deviceId)
{
    if (const auto* note = std::get_if<Note>(&parameter.message); note && on)
        return {midi::channelMessage(Status::NoteOn, parameter.channel, {note->key, note->velocity})};
    return valueMessages(parameter, Scaling(parameter).midiAt(on ? 1 : 0), deviceId);
}

int stepOfSwitch(const Parameter& parameter)
{
    return std::abs(parameter.max - parameter.min) * Scaling(parameter).step() *
           (parameter.action == Action::Down ? -1 : 1);
}

} // namespace midihorst

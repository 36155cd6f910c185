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

midi::Message sysExMessage(const SysEx& sysEx, int value)
{
    midi::Message message = sysEx.bytes;
    if (sysEx.convert != Convert::None)
        std::ranges::copy(converted(sysEx.convert, value), message.begin() + sysEx.valueAt - 1);
    if (sysEx.checksum != Checksum::None) {
        const ByteView covered =
            ByteView(message).first(sysEx.checksumAt - 1).subspan(sysEx.checksumFrom - 1);
        message[sysEx.checksumAt - 1] = checksumOf(sysEx.checksum, covered);
    }
    return message;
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
    case Convert::None:
        break;
    }
    return {};
}

Burst valueMessages(const Parameter& parameter, int midiValue)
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
                return Burst{sysExMessage(
                    sysEx, midiValue - (isSigned(sysEx.convert) ? Scaling(parameter).zero() : 0))};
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

Burst switchMessages(const Parameter& parameter, bool on)
{
    if (const auto* note = std::get_if<Note>(&parameter.message); note && on)
        return {midi::channelMessage(Status::NoteOn, parameter.channel, {note->key, note->velocity})};
    const Range range = rangeOf(parameter);
    return valueMessages(parameter, Scaling(parameter).toMidi(on ? range.max : range.min));
}

int stepOfSwitch(const Parameter& parameter)
{
    return std::abs(parameter.max - parameter.min) * (parameter.action == Action::Down ? -1 : 1);
}

} // namespace midihorst

#include "targets/electra/message.h"

#include "model/checksum.h"
#include "model/rules.h"

namespace midihorst::electra {
namespace {

midi::Message filledTemplate(const UnitMessage& message, int value)
{
    midi::Message bytes;
    bytes.reserve(message.data.size() + 2);
    bytes.push_back(sysExStart);
    for (const TemplateByte& part : message.data) {
        int byte = 0;
        if (const auto* rules = std::get_if<ValueByte>(&part)) {
            for (const BitRule& rule : *rules) {
                if (rule.number == 0 || rule.number == message.number)
                    byte |= BitField{rule.valueBit, rule.valueBit + rule.width - 1}.read(value)
                            << rule.byteBit;
            }
        } else if (const auto* sum = std::get_if<ChecksumByte>(&part)) {
            const ByteView covered = ByteView(bytes).subspan(sum->start, sum->length);
            byte = sum->algorithm == ChecksumByte::Algorithm::Roland
                       ? checksumOf(Checksum::NegatedSum, covered)
                       : checksumOf(Checksum::Xor, covered) ^ sysExStart;
        } else {
            byte = std::get<Byte>(part);
        }
        bytes.push_back(low7(byte));
    }
    bytes.push_back(sysExEnd);
    return bytes;
}

} // namespace

UnitMessage fixedMessage(ByteView sysEx)
{
    return {.type = MessageType::SysEx, .data = {sysEx.begin() + 1, sysEx.end() - 1}};
}

midi::Burst bytesOf(const UnitMessage& message, int value)
{
    using enum MessageType;
    using midi::Status;
    namespace cc = midi::cc;
    const int number = message.number;
    const auto change = [&](int controller, int data) {
        return midi::controlChange(message.channel, controller, data);
    };
    const auto single = [&](Status status, std::initializer_list<int> data) {
        return midi::Burst{midi::channelMessage(status, message.channel, data)};
    };
    switch (message.type) {
    case Cc7:
        return {change(number, low7(value))};
    case Cc14:
        return {change(number, high7(value)), change(number + lowHalfOffset, low7(value))};
    case Nrpn:
        return {change(cc::nrpnMsb, high7(number)), change(cc::nrpnLsb, low7(number)),
                change(message.lsbFirst ? cc::dataLsb : cc::dataMsb, high7(value)),
                change(message.lsbFirst ? cc::dataMsb : cc::dataLsb, low7(value))};
    case Rpn:
        return {change(cc::rpnMsb, high7(number)), change(cc::rpnLsb, low7(number)),
                change(cc::dataMsb, high7(value)), change(cc::dataLsb, low7(value)),
                change(cc::rpnMsb, 127),           change(cc::rpnLsb, 127)};
    case Program:
        return single(Status::Program, {low7(value)});
    case Note:
        return single(value == 127 ? Status::NoteOn : Status::NoteOff, {number, 127});
    case KeyPressure:
        return single(Status::KeyPressure, {number, low7(value)});
    case ChannelPressure:
        return single(Status::ChannelPressure, {low7(value)});
    case PitchBend:
        return single(Status::PitchBend, {low7(value), high7(value)});
    case SysEx:
        break;
    }
    return {filledTemplate(message, value)};
}

bool rulesAreInReach(const UnitMessage& message)
{
    constexpr int reach = 100;
    constexpr int bytesPerRule = 6;
    constexpr int bytesPerChecksum = 4;
    int at = 1;
    for (const TemplateByte& part : message.data) {
        const auto* rules = std::get_if<ValueByte>(&part);
        if (rules && at + 1 + bytesPerRule * (countOf(*rules) - 1) >= reach)
            return false;
        at += rules                                ? 2 + bytesPerRule * countOf(*rules)
              : std::holds_alternative<Byte>(part) ? 1
                                                   : bytesPerChecksum;
    }
    return true;
}

} // namespace midihorst::electra

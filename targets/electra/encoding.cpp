#include "targets/electra/encoding.h"

#include "model/rules.h"
#include "model/word_bytes.h"
#include "play/messages.h"

#include <bit>

namespace midihorst::electra {
namespace {

constexpr int valueBits = 14;

midi::Burst playedAt(const Parameter& parameter, const Scaling& scaling, int position)
{
    const int value = scaling.midiAt(position);
    return valueMessages(parameter, parameter.field ? parameter.field->written(0, value) : value);
}

UnitMessage channelMessageOf(const Parameter& parameter)
{
    const bool wide = parameter.bits == Bits::Fourteen;
    const auto number = numberOf(parameter);
    UnitMessage message{.channel = parameter.channel, .number = number.value_or(0)};
    switch (parameter.type()) {
    case Type::Nrpn:
        message.type = MessageType::Nrpn;
        message.lsbFirst = !wide;
        break;
    case Type::Rpn:
        message.type = MessageType::Rpn;
        break;
    case Type::Program:
        message.type = MessageType::Program;
        break;
    case Type::Aftertouch:
        message.type = number ? MessageType::KeyPressure : MessageType::ChannelPressure;
        break;
    case Type::PitchBend:
        message.type = MessageType::PitchBend;
        break;
    default:
        message.type = wide ? MessageType::Cc14 : MessageType::Cc7;
    }
    return message;
}

/// With rules for the value's bytes. A checksum that the unit lacks stays as it is at the first position.
UnitMessage templateOf(const Parameter& parameter, const SysEx& sysEx, ByteView first)
{
    UnitMessage message = fixedMessage(first);
    const BitField own = parameter.field.value_or(BitField{0, maxWordBits - 1});
    int index = sysEx.valueAt - 2;
    for (const BitField byte : bytesOfWord(sysEx.convert)) {
        const BitField common{std::max(byte.low, own.low), std::min(byte.high, own.high)};
        if (common.low <= common.high)
            message.data[index] = ValueByte{{common.low - own.low, common.low - byte.low, common.count()}};
        ++index;
    }
    const int end = sysEx.checksumAt - 1;
    if (sysEx.convert == Convert::None)
        return message;
    if (sysEx.checksum == Checksum::NegatedSum) {
        const int start = sysEx.checksumFrom - 1;
        message.data[end - 1] = ChecksumByte{ChecksumByte::Algorithm::Roland, start, end - start};
    } else if (sysEx.checksum == Checksum::Xor && sysEx.checksumFrom <= 2) {
        // The unit's XOR begins with an F0 of its own, which the message's F0 cancels.
        const int start = 2 - sysEx.checksumFrom;
        message.data[end - 1] = ChecksumByte{ChecksumByte::Algorithm::Fractal, start, end - start};
    }
    return message;
}

bool unitComputesChecksum(const SysEx& sysEx)
{
    return sysEx.checksum == Checksum::None || sysEx.checksum == Checksum::NegatedSum ||
           sysEx.convert == Convert::None || (sysEx.checksum == Checksum::Xor && sysEx.checksumFrom <= 2);
}

/// Whether the encoding sends these messages for the value, but for extras that it then notes.
bool sends(Encoding& encoding, int value, midi::Burst wanted)
{
    const MessageType type = encoding.message.type;
    midi::Burst sent = bytesOf(encoding.message, value);
    if (type == MessageType::Rpn) {
        sent.resize(sent.size() - 2);
        encoding.difference = LossKind::RpnNull;
    }
    if ((type == MessageType::Rpn || type == MessageType::Nrpn) && sent.size() > wanted.size()) {
        std::erase(sent, midi::controlChange(encoding.message.channel, midi::cc::dataLsb, 0));
        encoding.difference = type == MessageType::Rpn ? LossKind::RpnLowByteAndNull : LossKind::NrpnLowByte;
    }
    if (type == MessageType::Program && wanted.size() > 1) {
        wanted.erase(wanted.begin(), wanted.end() - 1);
        encoding.difference = LossKind::NoBank;
    }
    if (type == MessageType::PitchBend)
        encoding.difference = LossKind::BendInDoubt;
    return sent == wanted;
}

/// The bytes follow from the value by rule, so the ends and the middle show whether the rule is right.
std::optional<Encoding> byRule(const Parameter& parameter, const std::vector<int>& positions)
{
    const Scaling scaling(parameter);
    const auto* sysEx = std::get_if<SysEx>(&parameter.message);
    if (sysEx && (sysEx->convert == Convert::DecimalText || !unitComputesChecksum(*sysEx)))
        return std::nullopt;
    Encoding encoding{sysEx ? templateOf(parameter, *sysEx, playedAt(parameter, scaling, 0).front())
                            : channelMessageOf(parameter)};
    const ValueMap valueOf(parameter);
    const bool hasNoValue = sysEx && sysEx->convert == Convert::None;
    encoding.values.reserve(positions.size());
    for (const int position : positions)
        encoding.values.push_back(hasNoValue ? position : valueOf(scaling.midiAt(position)));
    if (std::ranges::max(encoding.values) > highestValue || !rulesAreInReach(encoding.message))
        return std::nullopt;
    for (const std::size_t index : {std::size_t{0}, positions.size() / 2, positions.size() - 1}) {
        if (!sends(encoding, encoding.values[index], playedAt(parameter, scaling, positions[index])))
            return std::nullopt;
    }
    return encoding;
}

/// Puts the bytes that change from one position to another side by side into the value.
std::optional<Encoding> precomputed(const Parameter& parameter, const std::vector<int>& positions)
{
    const Scaling scaling(parameter);
    std::vector<midi::Message> messages;
    messages.reserve(positions.size());
    for (const int position : positions) {
        messages.push_back(std::move(playedAt(parameter, scaling, position).front()));
        if (messages.back().size() != messages.front().size())
            return std::nullopt;
    }
    std::vector<std::pair<int, int>> changing;
    for (int index = 1; index < countOf(messages.front()) - 1; ++index) {
        unsigned bits = 0;
        bool changes = false;
        for (const midi::Message& message : messages) {
            bits |= message[index];
            changes = changes || message[index] != messages.front()[index];
        }
        if (changes)
            changing.emplace_back(index, static_cast<int>(std::bit_width(bits)));
    }
    Encoding encoding{.message = fixedMessage(messages.front()),
                      .values = std::vector<int>(messages.size()),
                      .precomputed = true};
    int used = 0;
    for (const auto& [index, needed] : changing) {
        const int width = changing.size() <= 2 ? 7 : needed;
        if (used + width > valueBits)
            return std::nullopt;
        encoding.message.data[index - 1] = ValueByte{{used, 0, width}};
        for (std::size_t each = 0; each < messages.size(); ++each)
            encoding.values[each] |= messages[each][index] << used;
        used += width;
    }
    return rulesAreInReach(encoding.message) ? std::optional(std::move(encoding)) : std::nullopt;
}

} // namespace

ValueMap::ValueMap(const Parameter& parameter)
    : m_bits(parameter.field.value_or(BitField{0, wordBitsOf(parameter) - 1}))
{
    const Type type = parameter.type();
    int shift = 0;
    // In a SysEx message, rules put a field in its place.
    if (type == Type::SysEx)
        shift = -m_bits.low;
    else if ((type == Type::Rpn || type == Type::PitchBend) && parameter.bits == Bits::Seven)
        shift = 7;
    m_bits = {m_bits.low + shift, m_bits.high + shift};
    if (isSigned(convertOf(parameter)))
        m_bias = Scaling(parameter).impliedZero();
}

tl::expected<Encoding, LossKind> encode(const Parameter& parameter, const std::vector<int>& positions,
                                        bool mayPrecompute)
{
    if (const auto* note = std::get_if<Note>(&parameter.message))
        return Encoding{{MessageType::Note, parameter.channel, note->key}, {0, 127}, LossKind::FixedVelocity};
    const auto* sysEx = std::get_if<SysEx>(&parameter.message);
    auto encoding = byRule(parameter, positions);
    if (!encoding && sysEx && mayPrecompute)
        encoding = precomputed(parameter, positions);
    if (encoding)
        return std::move(*encoding);
    if (sysEx && sysEx->convert == Convert::DecimalText)
        return tl::unexpected(LossKind::DecimalText);
    return tl::unexpected(sysEx && !unitComputesChecksum(*sysEx) ? LossKind::UnknownChecksum
                                                                 : LossKind::Unsendable);
}

tl::expected<Encoding, LossKind> encodeStep(const Parameter& parameter, int step)
{
    const midi::Burst wanted = stepMessages(parameter, step);
    if (wanted.empty())
        return tl::unexpected(LossKind::UnknownSteps);
    Encoding encoding{channelMessageOf(parameter)};
    int value = wanted.back()[2];
    if (wanted.size() == 1)
        encoding.message = {.channel = parameter.channel, .number = wanted.front()[1]};
    else if (parameter.bits == Bits::Fourteen)
        value |= wanted[wanted.size() - 2][2] << 7;
    else if (parameter.type() == Type::Rpn)
        value <<= 7;
    if (!sends(encoding, value, wanted))
        return tl::unexpected(LossKind::UnknownSteps);
    encoding.values = {value};
    return encoding;
}

} // namespace midihorst::electra

#include "import/readers/electra/electra_sysex.h"

#include "base/text.h"
#include "import/readers/description_builder.h"
#include "model/word_bytes.h"

#include <QJsonArray>

#include <algorithm>
#include <bit>
#include <map>

namespace midihorst {
namespace {

/// A rule of a template: it copies `width` bits from bit `from` of a number to bit `to` of a byte.
struct BitCopy {
    int from = 0;
    int to = 0;
    int width = 7;
};

struct ValueByte {
    int position = 0;
    BitCopy bits;
    /// The control whose value it is; 0 for the message's own.
    int source = 0;
};

BitCopy bitCopyOf(const QJsonObject& rule)
{
    const auto read = [&](const char* key, const char* oldKey, int fallback) {
        return std::clamp(electraNumber(rule[key]).value_or(electraNumber(rule[oldKey]).value_or(fallback)),
                          0, 15);
    };
    return {read("parameterBitPosition", "pPos", 0), read("byteBitPosition", "bPos", 0),
            read("bitWidth", "size", 7)};
}

QJsonArray rulesOfPart(const QJsonObject& part)
{
    const QJsonArray rules = part["rules"].toArray();
    return rules.isEmpty() ? QJsonArray{QJsonObject{}} : rules;
}

std::optional<int> sourceOfRule(const QJsonObject& rule)
{
    const auto source = electraNumber(rule[rule.contains("parameterNumber") ? "parameterNumber" : "id"]);
    // 0 stands for the control's own number.
    return source == 0 ? std::nullopt : source;
}

Failure packedValue()
{
    return fail(Text::tr("Its SysEx message packs the value in a way that a template cannot."));
}

int carriedWidth(const std::vector<ValueByte>& bytes)
{
    int width = 0;
    for (const ValueByte& byte : bytes)
        width = std::max(width, byte.bits.from + std::min(byte.bits.width, 7));
    return width;
}

Result<Convert> convertOf(const std::vector<ValueByte>& bytes, std::optional<SignCoding> sign)
{
    if (bytes.empty())
        return Convert::None;
    std::vector<int> shifts;
    for (const ValueByte& byte : bytes) {
        if (byte.bits.to != 0 || byte.position != bytes.front().position + countOf(shifts))
            return packedValue();
        shifts.push_back(byte.bits.from);
    }
    using Shifts = std::vector<int>;
    // Only the highest part may be narrower than ours: the range is then cut to what it carries.
    const int top = std::ranges::max(shifts);
    const auto partsHave = [&](int width) {
        return std::ranges::all_of(bytes, [&](const ValueByte& byte) {
            return byte.bits.from == top || std::min(byte.bits.width, 7) == width;
        });
    };
    const auto signedIn = [&](int width) {
        return sign && sign->kind == SignCoding::Kind::TwosComplement && sign->width >= width &&
               carriedWidth(bytes) == width;
    };
    if (shifts == Shifts{0})
        return signedIn(7) ? Convert::SignedByte : Convert::OneByte;
    if (shifts == Shifts{0, 7} && partsHave(7))
        return signedIn(14) ? Convert::SignedTwoBytesLowFirst : Convert::TwoBytesLowFirst;
    if (shifts == Shifts{7, 0} && partsHave(7))
        return Convert::TwoBytesHighFirst;
    if (shifts == Shifts{4, 0} && partsHave(4))
        return Convert::TwoNibblesHighFirst;
    if (shifts == Shifts{0, 4} && partsHave(4))
        return Convert::TwoNibblesLowFirst;
    if (shifts == Shifts{12, 8, 4, 0} && partsHave(4))
        return Convert::FourNibblesHighFirst;
    return packedValue();
}

/// The own value's bits in a word of this format at this position, if each value is a field of that word.
std::optional<BitField> fieldIn(const std::vector<ValueByte>& parts, Convert convert, int valueAt)
{
    const std::vector<BitField> bytes = bytesOfWord(convert);
    std::map<int, int> lowOf;
    std::map<int, unsigned> bitsOfSource;
    for (const auto& [position, bits, source] : parts) {
        if (position < valueAt || position >= valueAt + countOf(bytes))
            return std::nullopt;
        const BitField byte = bytes[position - valueAt];
        const int low = byte.low + bits.to - bits.from;
        if (bits.width == 0 || bits.to + bits.width > byte.count() || low < 0 ||
            lowOf.try_emplace(source, low).first->second != low)
            return std::nullopt;
        bitsOfSource[source] |= ((1U << bits.width) - 1) << bits.from;
    }
    const unsigned own = bitsOfSource[0];
    if (own == 0 || !std::has_single_bit(own + 1))
        return std::nullopt;
    return BitField{lowOf[0], lowOf[0] + std::popcount(own) - 1};
}

class ElectraTemplate {
public:
    ElectraTemplate(std::optional<int> parameterNumber, bool othersSendIt)
        : m_parameterNumber(parameterNumber), m_othersSendIt(othersSendIt)
    {
    }

    Result<void> append(const QJsonValue& element)
    {
        if (!element.isObject())
            return appendByte(element);
        const QJsonObject part = element.toObject();
        const QString type = part["type"].toString();
        if (type == "value")
            return appendValue(part);
        if (type == "checksum")
            return appendChecksum(part);
        if (type != "parameter")
            return fail(Text::tr("Its SysEx message is computed by a Lua script."));
        unsigned byte = 0;
        for (const auto& rule : rulesOfPart(part)) {
            const BitCopy bits = bitCopyOf(rule.toObject());
            const auto number = static_cast<unsigned>(m_parameterNumber.value_or(0));
            byte |= ((number >> bits.from) & ((1U << bits.width) - 1)) << bits.to;
        }
        m_sysEx.bytes.append(static_cast<Byte>(byte & 0x7FU));
        return {};
    }

    Result<ElectraSysEx> finish(std::optional<SignCoding> sign)
    {
        if (m_sysEx.bytes.size() == 1)
            return fail(Text::tr("Its SysEx message is empty."));
        m_sysEx.bytes.append(sysExEnd);
        if (countOf(m_sysEx.bytes) > maxMessageLength) {
            return fail(Text::tr("Its SysEx message has %1 bytes, and a template holds %2.")
                            .arg(countOf(m_sysEx.bytes))
                            .arg(maxMessageLength));
        }
        const auto convert = convertOf(m_valueBytes, sign);
        if (!convert || std::ranges::any_of(m_valueBytes, &ValueByte::source))
            return asField();
        m_sysEx.convert = *convert;
        m_sysEx.valueAt = m_valueBytes.empty() ? 0 : m_valueBytes.front().position;
        const bool twoNibbles =
            *convert == Convert::TwoNibblesHighFirst || *convert == Convert::TwoNibblesLowFirst;
        return ElectraSysEx{m_sysEx, std::min(carriedWidth(m_valueBytes), twoNibbles ? 8 : 14),
                            m_checksumMoved};
    }

private:
    [[nodiscard]] int nextPosition() const { return countOf(m_sysEx.bytes) + 1; }

    Result<ElectraSysEx> asField()
    {
        const int first = m_valueBytes.front().position;
        for (const Convert convert :
             {Convert::OneByte, Convert::TwoBytesHighFirst, Convert::TwoBytesLowFirst,
              Convert::TwoNibblesHighFirst, Convert::TwoNibblesLowFirst, Convert::FourNibblesHighFirst}) {
            // Bytes of the word that no rule writes are 0.
            for (int at = first; at > std::max(first - widthOf(convert), 1); --at) {
                const auto field = fieldIn(m_valueBytes, convert, at);
                if (field && areFree(at, widthOf(convert))) {
                    m_sysEx.convert = convert;
                    m_sysEx.valueAt = at;
                    return ElectraSysEx{m_sysEx, field->count(), m_checksumMoved, field};
                }
            }
        }
        return packedValue();
    }

    [[nodiscard]] bool areFree(int first, int count) const
    {
        for (int position = first; position < first + count; ++position) {
            if (position == m_sysEx.checksumAt || m_sysEx.bytes.fixedBytes().at(position - 1) != 0)
                return false;
        }
        return true;
    }

    /// Text is hex and a number is decimal. F0 and F7 are optional.
    Result<void> appendByte(const QJsonValue& element)
    {
        bool isNumber = element.isDouble();
        const int byte = isNumber ? element.toInt(-1) : element.toString().toInt(&isNumber, 16);
        if (byte == sysExStart || byte == sysExEnd)
            return {};
        if (!isNumber || byte < 0 || byte > 0x7F)
            return fail(notANumber(element.toVariant().toString()));
        m_sysEx.bytes.append(static_cast<Byte>(byte));
        return {};
    }

    Result<void> appendValue(const QJsonObject& part)
    {
        for (const auto& each : rulesOfPart(part)) {
            const QJsonObject rule = each.toObject();
            const auto source = sourceOfRule(rule);
            if (!m_parameterNumber)
                m_parameterNumber = source;
            const bool isOwn = !source || source == m_parameterNumber;
            if ((!isOwn && !m_othersSendIt) || (source && rule["type"].toString("sysex") != "sysex"))
                return fail(Text::tr("Its SysEx message also carries the values of other controls."));
            m_valueBytes.push_back({nextPosition(), bitCopyOf(rule), isOwn ? 0 : *source});
        }
        m_sysEx.bytes.append(0);
        return {};
    }

    Result<void> appendChecksum(const QJsonObject& part)
    {
        const QString algorithm = part["algorithm"].toString();
        // Waldorf's synths take 7F for any checksum, and that is what the Electra sends.
        if (algorithm == "waldorf") {
            m_sysEx.bytes.append(0x7F);
            return {};
        }
        const int at = nextPosition();
        const qint64 length = electraNumber(part["length"]).value_or(0);
        // `start` counts from 0 at F0, though some files count from after it. Ours must end just before the
        // checksum.
        const qint64 end = electraNumber(part["start"]).value_or(0) + length;
        const bool adjoins = length > 0 && length < at && (end == at - 1 || end == at - 2);
        const int from = at - static_cast<int>(length);
        // The Electra's XOR begins with an F0 of its own. That takes in the message's F0, or cancels it.
        const bool isXor = algorithm == "fractal" && from <= 2;
        if (!adjoins || m_sysEx.checksum != Checksum::None || (algorithm != "roland" && !isXor))
            return fail(Text::tr("Its SysEx message has a checksum that Midihorst cannot compute."));
        m_checksumMoved = end == at - 2;
        m_sysEx.checksum = isXor ? Checksum::Xor : Checksum::NegatedSum;
        m_sysEx.checksumFrom = isXor ? 3 - from : from;
        m_sysEx.checksumAt = at;
        m_sysEx.bytes.append(0);
        return {};
    }

    std::optional<int> m_parameterNumber;
    bool m_othersSendIt;
    SysEx m_sysEx{.bytes = {sysExStart}};
    std::vector<ValueByte> m_valueBytes;
    bool m_checksumMoved = false;
};

} // namespace

std::optional<int> electraNumber(const QJsonValue& value)
{
    // Far beyond MIDI, and small enough to compute with.
    constexpr int limit = 1 << 24;
    if (value.isDouble())
        return static_cast<int>(std::clamp<double>(value.toDouble(), -limit, limit));
    const auto number = value.isString() ? parseInteger(value.toString()) : std::nullopt;
    return number ? std::optional(std::clamp(*number, -limit, limit)) : std::nullopt;
}

QSet<int> electraSources(const QJsonObject& message)
{
    QSet<int> sources;
    for (const auto& element : message["data"].toArray()) {
        for (const auto& rule : element.toObject().value("rules").toArray()) {
            if (const auto source = sourceOfRule(rule.toObject()))
                sources.insert(*source);
        }
    }
    return sources;
}

Result<ElectraSysEx> electraSysEx(const QJsonObject& message, std::optional<SignCoding> sign,
                                  bool othersSendIt)
{
    ElectraTemplate result(electraNumber(message["parameterNumber"]), othersSendIt);
    for (const auto& element : message["data"].toArray()) {
        if (const auto appended = result.append(element); !appended)
            return fail(appended.error());
    }
    return result.finish(sign);
}

} // namespace midihorst

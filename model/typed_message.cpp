#include "model/typed_message.h"

#include "model/rules.h"

namespace midihorst {
namespace {

/// From 1 at F0.
std::vector<int> positionsOf(const BytePattern& pattern, Placeholder placeholder)
{
    std::vector<int> positions;
    for (int index = 0; pattern.hasPlaceholders() && index < pattern.size(); ++index) {
        if (pattern.placeholderAt(index) == placeholder)
            positions.push_back(index + 1);
    }
    return positions;
}

std::optional<ChecksumRule> rolandChecksum(ByteView message)
{
    constexpr Byte request = 0x11;
    constexpr Byte dataSet = 0x12;
    // Later models have longer IDs, which begin with zeros.
    int model = 3;
    while (model < countOf(message) && message[model] == 0)
        ++model;
    const int command = model + 1;
    if (command >= countOf(message) || (message[command] != request && message[command] != dataSet))
        return std::nullopt;
    return ChecksumRule{Checksum::NegatedSum, command + 2};
}

ChecksumRule yamahaChecksum(ByteView message)
{
    constexpr Byte longModelId = 0x7F;
    constexpr Byte modelAfterCount = 0x1C;
    const Byte format = message[3];
    // Since the reface, the model ID follows the byte count, and the sum begins with it.
    if (format == longModelId && message[4] == modelAfterCount)
        return {Checksum::NegatedSum, 8};
    // The dumps of the DX7's time leave the byte count out of the sum, and those since XG take it in.
    const bool isEarlyDump = message[2] < 0x10 && (format < 0x10 || format == 0x7A || format == 0x7E);
    return {Checksum::NegatedSum, isEarlyDump ? 7 : format == longModelId ? 6 : 5};
}

void placeValue(SysEx& sysEx)
{
    const std::vector<int> marked = positionsOf(sysEx.bytes, Placeholder::Value);
    if (marked.empty() || sysEx.convert == Convert::None)
        return;
    const bool adjacent = marked.back() - marked.front() + 1 == countOf(marked);
    const bool fitsFormat = marked.size() == 1 || countOf(marked) == widthOf(sysEx.convert);
    if (!adjacent || !fitsFormat || (sysEx.valueAt != 0 && sysEx.valueAt != marked.front()))
        return;
    sysEx.valueAt = marked.front();
    for (const int position : marked)
        sysEx.bytes.set(position - 1, 0);
}

void placeChecksum(SysEx& sysEx)
{
    const std::vector<int> marked = positionsOf(sysEx.bytes, Placeholder::Checksum);
    if (marked.size() != 1 || (sysEx.checksumAt != 0 && sysEx.checksumAt != marked.front()))
        return;
    if (const auto rule = makersChecksum(sysEx.bytes.fixedBytes())) {
        if (sysEx.checksum == Checksum::None)
            sysEx.checksum = rule->function;
        if (sysEx.checksumFrom == 0)
            sysEx.checksumFrom = rule->from;
    }
    if (sysEx.checksum == Checksum::None)
        return;
    sysEx.checksumAt = marked.front();
    sysEx.bytes.set(marked.front() - 1, 0);
}

} // namespace

std::optional<ChecksumRule> makersChecksum(ByteView message)
{
    constexpr Byte roland = 0x41;
    constexpr Byte yamaha = 0x43;
    if (message.size() < 5 || message[0] != sysExStart)
        return std::nullopt;
    if (message[1] == yamaha)
        return yamahaChecksum(message);
    return message[1] == roland ? rolandChecksum(message) : std::nullopt;
}

void placeValueAndChecksum(SysEx& sysEx)
{
    placeValue(sysEx);
    placeChecksum(sysEx);
}

void fillInChecksum(BytePattern& message)
{
    const std::vector<int> marked = positionsOf(message, Placeholder::Checksum);
    const auto rule = marked.size() == 1 ? makersChecksum(message.fixedBytes()) : std::nullopt;
    if (!rule || rule->from >= marked.front())
        return;
    const int at = marked.front() - 1;
    for (int index = rule->from - 1; index < at; ++index) {
        if (message.placeholderAt(index) != Placeholder::None)
            return;
    }
    message.set(at,
                checksumOf(rule->function, ByteView(message.fixedBytes()).first(at).subspan(rule->from - 1)));
}

} // namespace midihorst

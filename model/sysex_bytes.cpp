#include "model/sysex_bytes.h"

#include "model/rules.h"
#include "model/typed_message.h"

#include <algorithm>

namespace midihorst {
namespace {

int countMarked(const BytePattern& pattern, Placeholder placeholder)
{
    int count = 0;
    for (int index = 0; index < pattern.size(); ++index)
        count += pattern.placeholderAt(index) == placeholder ? 1 : 0;
    return count;
}

void clearMarks(BytePattern& pattern, Placeholder placeholder)
{
    for (int index = 0; index < pattern.size(); ++index) {
        if (pattern.placeholderAt(index) == placeholder)
            pattern.set(index, 0);
    }
}

/// Whether a checksum that was chosen for the one can be trusted for the other.
bool sumsAlike(const Bytes& one, const Bytes& other)
{
    const auto startOfSum = [](const Bytes& bytes) {
        return makersChecksum(bytes).value_or(ChecksumRule{}).from;
    };
    return !isWholeMessage(one) || (one[1] == other[1] && startOfSum(one) == startOfSum(other));
}

void dropChecksum(SysEx& sysEx)
{
    sysEx.checksum = Checksum::None;
    sysEx.checksumFrom = sysEx.checksumAt = 0;
}

/// Two bytes can be meant in five ways, and only the user can say in which.
void followValueMarks(SysEx& sysEx)
{
    sysEx.valueAt = 0;
    const std::vector<Convert> suitable = convertsFor(sysEx);
    const int marked = countMarked(sysEx.bytes, Placeholder::Value);
    if (marked != widthOf(sysEx.convert) && (marked == 1 || suitable.size() == 1))
        sysEx.convert = suitable.front();
}

} // namespace

ByteRole roleOf(const SysEx& sysEx, int position)
{
    if (position <= 1 || position >= sysEx.bytes.size())
        return ByteRole::Fixed;
    const Placeholder placeholder = sysEx.bytes.placeholderAt(position - 1);
    if (placeholder == Placeholder::Checksum ||
        (sysEx.checksum != Checksum::None && position == sysEx.checksumAt))
        return ByteRole::Checksum;
    const bool isValue =
        sysEx.valueAt > 0 && position >= sysEx.valueAt && position - widthOf(sysEx.convert) < sysEx.valueAt;
    return isValue || placeholder == Placeholder::Value ? ByteRole::Value : ByteRole::Fixed;
}

BytePattern typedPatternOf(const SysEx& sysEx)
{
    BytePattern pattern = sysEx.bytes;
    for (int index = 0; index < pattern.size(); ++index) {
        if (const ByteRole role = roleOf(sysEx, index + 1); role != ByteRole::Fixed)
            pattern.set(index, 0, role == ByteRole::Value ? Placeholder::Value : Placeholder::Checksum);
    }
    return pattern;
}

BytePattern typedPatternOf(const BytePattern& message)
{
    // Yamaha's requests have no checksum, though one may seem to fit.
    constexpr Byte roland = 0x41;
    if (!isWholeMessage(message.fixedBytes()) || message.fixedBytes()[1] != roland)
        return message;
    BytePattern marked = message;
    marked.set(message.size() - 2, 0, Placeholder::Checksum);
    BytePattern computed = marked;
    fillInChecksum(computed);
    return computed == message ? marked : message;
}

QStringList markedBytesOf(const SysEx& sysEx)
{
    return toText(typedPatternOf(sysEx)).split(' ', Qt::SkipEmptyParts);
}

QString addressOf(const SysEx& sysEx)
{
    int end = 1;
    while (end < countOf(sysEx.bytes) && roleOf(sysEx, end) == ByteRole::Fixed)
        ++end;
    constexpr int shown = 2;
    const int skipped = end - 1 - shown;
    return skipped > 0 ? "… " + markedBytesOf(sysEx).mid(skipped, shown).join(' ') : toText(sysEx.bytes);
}

bool isWholeMessage(const Bytes& bytes)
{
    return bytes.size() > 2 && bytes.front() == sysExStart && bytes.back() == sysExEnd;
}

void setTypedBytes(SysEx& sysEx, const BytePattern& bytes)
{
    if (bytes == typedPatternOf(sysEx))
        return;
    const BytePattern before = std::exchange(sysEx.bytes, bytes);
    if (!isWholeMessage(bytes.fixedBytes()))
        return;
    const bool marksValue = bytes.has(Placeholder::Value);
    const bool marksChecksum = bytes.has(Placeholder::Checksum);
    if ((marksValue && !marksChecksum) || !sumsAlike(before.fixedBytes(), bytes.fixedBytes()))
        dropChecksum(sysEx);
    sysEx.checksumAt = marksChecksum || sysEx.checksum == Checksum::None ? 0 : bytes.size() - 1;
    if (marksValue) {
        followValueMarks(sysEx);
    } else if (sysEx.convert != Convert::None) {
        const int end = bytes.size() - (roleOf(sysEx, bytes.size() - 1) == ByteRole::Checksum ? 1 : 0);
        sysEx.valueAt = std::max(end - widthOf(sysEx.convert), 2);
    }
    placeValueAndChecksum(sysEx);
}

std::vector<Convert> convertsFor(const SysEx& sysEx)
{
    const int marked = countMarked(sysEx.bytes, Placeholder::Value);
    std::vector<Convert> suitable;
    std::ranges::copy_if(allConverts, std::back_inserter(suitable),
                         [marked](Convert convert) { return marked > 0 && widthOf(convert) == marked; });
    return suitable.empty() ? std::vector(allConverts.begin(), allConverts.end()) : suitable;
}

void setConvert(SysEx& sysEx, Convert convert)
{
    sysEx.convert = convert;
    if (convert == Convert::None)
        clearMarks(sysEx.bytes, Placeholder::Value);
    if (sysEx.bytes.has(Placeholder::Value))
        sysEx.valueAt = 0;
    placeValueAndChecksum(sysEx);
}

void setChecksum(SysEx& sysEx, Checksum checksum)
{
    sysEx.checksum = checksum;
    if (checksum == Checksum::None)
        return clearMarks(sysEx.bytes, Placeholder::Checksum);
    if (const auto rule = makersChecksum(sysEx.bytes.fixedBytes());
        rule && rule->function == checksum && sysEx.checksumFrom == 0)
        sysEx.checksumFrom = rule->from;
    if (sysEx.bytes.has(Placeholder::Checksum)) {
        sysEx.checksumAt = 0;
        placeValueAndChecksum(sysEx);
    } else if (sysEx.checksumAt == 0 && isWholeMessage(sysEx.bytes.fixedBytes())) {
        const int last = countOf(sysEx.bytes) - 1;
        if (roleOf(sysEx, last) == ByteRole::Value)
            sysEx.valueAt = std::max(last - widthOf(sysEx.convert), 2);
        sysEx.checksumAt = last;
    }
}

} // namespace midihorst

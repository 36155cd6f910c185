#include "model/sysex_bytes.h"

#include "model/rules.h"
#include "model/typed_message.h"

#include <algorithm>

namespace midihorst {

ByteRole roleOf(const SysEx& sysEx, int position)
{
    if (sysEx.checksum != Checksum::None && position == sysEx.checksumAt)
        return ByteRole::Checksum;
    const bool isValue = position >= sysEx.valueAt && position - widthOf(sysEx.convert) < sysEx.valueAt;
    return isValue && sysEx.valueAt > 0 ? ByteRole::Value : ByteRole::Fixed;
}

QStringList markedBytesOf(const SysEx& sysEx)
{
    QStringList bytes = toText(sysEx.bytes).split(' ', Qt::SkipEmptyParts);
    for (int index = 0; index < countOf(bytes); ++index) {
        if (const ByteRole role = roleOf(sysEx, index + 1); role != ByteRole::Fixed)
            bytes[index] = role == ByteRole::Value ? "vv" : "cs";
    }
    return bytes;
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
    sysEx.bytes = bytes;
    if (bytes.has(Placeholder::Value))
        sysEx.valueAt = 0;
    if (bytes.has(Placeholder::Checksum))
        sysEx.checksumAt = 0;
    placeValueAndChecksum(sysEx);
    if (isWholeMessage(bytes.fixedBytes()) && sysEx.valueAt == 0 && sysEx.convert == Convert::OneByte &&
        !bytes.has(Placeholder::Value))
        sysEx.valueAt = countOf(bytes) - 1;
}

void setChecksum(SysEx& sysEx, Checksum checksum)
{
    if (checksum != Checksum::None && sysEx.checksumAt == 0 && isWholeMessage(sysEx.bytes.fixedBytes())) {
        const int last = countOf(sysEx.bytes) - 1;
        if (roleOf(sysEx, last) == ByteRole::Value)
            sysEx.valueAt = std::max(last - widthOf(sysEx.convert), 2);
        sysEx.checksumAt = last;
    }
    sysEx.checksum = checksum;
}

} // namespace midihorst

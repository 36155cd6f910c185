#include "transfer/ledger_format.h"

#include <QCryptographicHash>
#include <QDataStream>

namespace midihorst {
namespace {

constexpr QByteArrayView ledgerMagic = "Midihorst ledger 1\n";
constexpr int digestSize = 16;
constexpr auto streamVersion = QDataStream::Qt_6_0;

template <typename... Values>
QByteArray packed(const Values&... values)
{
    QByteArray bytes;
    QDataStream stream(&bytes, QIODevice::WriteOnly);
    stream.setVersion(streamVersion);
    (stream << ... << values);
    return bytes;
}

/// Against accidents only.
QByteArray digestOf(const QByteArray& bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Md5);
}

QByteArray sealed(const QByteArray& payload)
{
    return packed(payload) + digestOf(payload);
}

std::optional<QByteArray> takeSealed(QDataStream& stream)
{
    QByteArray payload;
    stream >> payload;
    if (stream.status() != QDataStream::Ok || stream.device()->read(digestSize) != digestOf(payload))
        return std::nullopt;
    return payload;
}

/// Everything that decides which unit a block reaches, and what it means there.
QByteArray fingerprintOf(const Profile& profile)
{
    QByteArray bytes = packed(profile.receiver, profile.function, profile.majorVersion, profile.minorVersion,
                              profile.addressOrder, profile.replyChecksum, profile.pairOrder,
                              profile.rangeOrder, profile.memorySize, profile.dynamicSize);
    for (const Region& region : {profile.device, profile.modules, profile.parameters, profile.dynamic})
        bytes += packed(region.base, region.slotStride, region.recordStride);
    return bytes;
}

QByteArray pageBytes(int address, const PageData& content)
{
    return packed(address) + asChars(content).toByteArray();
}

bool takePages(const QByteArray& bytes, KnownContents& contents)
{
    QDataStream stream(bytes);
    while (!stream.atEnd()) {
        int address = 0;
        stream >> address;
        const QByteArray content = stream.device()->read(pageSize);
        if (content.size() != pageSize)
            return false;
        std::ranges::copy(asBytes(content), contents.pages[address].begin());
    }
    return true;
}

QByteArray slotBytes(Slot slot, const SlotRecord& record)
{
    QMap<int, int> sizes;
    for (const auto& [bytes, offset] : record.dynamic.offsets)
        sizes[offset] = countOf(bytes);
    return packed(slot.index, record.name, record.since.toSecsSinceEpoch(), record.confirmed,
                  asChars(record.dynamic.content).toByteArray(), sizes);
}

bool takeSlot(QDataStream& stream, KnownContents& contents)
{
    Slot slot;
    SlotRecord record;
    qint64 seconds = 0;
    QByteArray content;
    QMap<int, int> sizes;
    stream >> slot.index >> record.name >> seconds >> record.confirmed >> content >> sizes;
    if (stream.status() != QDataStream::Ok || slot.index < 0 || slot.index >= slotCount)
        return false;
    record.since = QDateTime::fromSecsSinceEpoch(seconds);
    append(record.dynamic.content, asBytes(content));
    for (const auto [offset, size] : sizes.asKeyValueRange()) {
        if (offset < 0 || size < 0 || offset > content.size() - size)
            return false;
        const ByteView bytes = asBytes(content).subspan(offset, size);
        record.dynamic.offsets.emplace(Bytes(bytes.begin(), bytes.end()), offset);
    }
    contents.slots[slot] = std::move(record);
    return true;
}

bool takeSnapshot(const QByteArray& payload, const Profile& profile, KnownContents& contents)
{
    QDataStream stream(payload);
    stream.setVersion(streamVersion);
    QByteArray fingerprint;
    QByteArray pages;
    stream >> fingerprint >> contents.brokenOff >> pages;
    bool whole = fingerprint == fingerprintOf(profile) && takePages(pages, contents);
    while (whole && !stream.atEnd())
        whole = takeSlot(stream, contents);
    return whole;
}

} // namespace

QByteArray ledgerSnapshot(const KnownContents& contents, const Profile& profile)
{
    QByteArray pages;
    for (const auto& [address, content] : contents.pages)
        pages += pageBytes(address, content);
    QByteArray payload = packed(fingerprintOf(profile), contents.brokenOff, pages);
    for (const auto& [slot, record] : contents.slots)
        payload += slotBytes(slot, record);
    return ledgerMagic.toByteArray() + sealed(payload);
}

QByteArray ledgerClaim(int address, const PageData& content)
{
    return sealed(pageBytes(address, content));
}

KnownContents parseLedger(const QByteArray& content, const Profile& profile)
{
    QDataStream stream(content);
    stream.setVersion(streamVersion);
    if (stream.device()->read(ledgerMagic.size()) != ledgerMagic)
        return {};
    KnownContents contents;
    const auto snapshot = takeSealed(stream);
    bool whole = snapshot && takeSnapshot(*snapshot, profile, contents);
    while (whole && !stream.atEnd()) {
        const auto claim = takeSealed(stream);
        whole = claim && takePages(*claim, contents);
    }
    return whole ? contents : KnownContents{};
}

} // namespace midihorst

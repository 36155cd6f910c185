#include "fuzz/harness.h"
#include "transfer/ledger_format.h"
#include "xml/profile_file.h"

#include <QCryptographicHash>
#include <QDataStream>
#include <QIODevice>

namespace midihorst::fuzz {
namespace {

constexpr int lengthSize = 4;
constexpr int md5Size = 16;

QByteArray firstLine()
{
    const QByteArray empty = ledgerSnapshot({}, defaultProfile());
    return empty.left(empty.indexOf('\n') + 1);
}

/// No mutation gets past a digest, so this gives the input a right one.
QByteArray sealedAsSnapshot(const QByteArray& payload)
{
    QByteArray file;
    QDataStream stream(&file, QIODevice::WriteOnly);
    stream << payload;
    return firstLine() + file + QCryptographicHash::hash(payload, QCryptographicHash::Md5);
}

Device deviceWithDynamicRecord()
{
    Device device;
    device.entry.dumps = {{.kind = DumpKind::Message, .message = {sysExStart, 0x7D, 0x01, sysExEnd}}};
    return device;
}

void readAndUse(const QByteArray& file)
{
    static const Device device = deviceWithDynamicRecord();
    const Profile& profile = defaultProfile();
    const KnownContents contents = parseLedger(file, profile);
    require(parseLedger(ledgerSnapshot(contents, profile), profile).pages == contents.pages,
            "the pages survive saving");
    if (contents.slots.empty())
        return;
    const Slot slot = contents.slots.begin()->first;
    const auto plan = planTransfer(device, slot, profile, contents, SendScope::Changes);
    require(plan.has_value(), "no ledger prevents a transfer");
    const DynamicMemory& dynamic = plan->image.dynamic;
    require(countOf(dynamic.content) <= profile.dynamicSize, "a plan stays within the dynamic memory");
    for (const auto& [record, offset] : dynamic.offsets) {
        require(offset > 0 && offset + record.size() <= dynamic.content.size() &&
                    std::equal(record.begin(), record.end(), dynamic.content.begin() + offset),
                "a record lies where its pointer says");
    }
}

} // namespace

void run(ByteView input)
{
    const QByteArray content = asChars(input).toByteArray();
    readAndUse(content);
    readAndUse(sealedAsSnapshot(content));
}

std::vector<Bytes> seedsFrom(const QByteArray& sample)
{
    std::vector<Device> devices = devicesIn(sample);
    devices.push_back(deviceWithDynamicRecord());
    std::vector<Bytes> seeds;
    for (const Device& device : devices) {
        const auto image = encode(device, Slot{}, defaultProfile());
        if (!image)
            continue;
        const Page& page = image->pages.back();
        KnownContents contents;
        contents.pages[page.address] = page.data;
        contents.slots[Slot{}] = {device.entry.name(), QDateTime::fromSecsSinceEpoch(0), true,
                                  image->dynamic};
        const QByteArray file = ledgerSnapshot(contents, defaultProfile());
        seeds.push_back(bytesOf(file + ledgerClaim(pageSize, page.data)));
        seeds.push_back(bytesOf(file.mid(firstLine().size() + lengthSize).chopped(md5Size)));
    }
    return seeds;
}

} // namespace midihorst::fuzz

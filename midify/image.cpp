#include "midify/image.h"

#include "base/text.h"
#include "midify/records.h"
#include "model/format_version.h"

#include <algorithm>

namespace midihorst {
namespace {

Problem overflowOf(const Device& device, const DynamicRecords& records, int capacity)
{
    constexpr std::size_t usersNamed = 3;
    std::map<Place, qint64> bytesByUser;
    for (const auto& record : records.all())
        bytesByUser[record.user] += countOf(record.bytes);
    std::vector<std::pair<Place, qint64>> users(bytesByUser.begin(), bytesByUser.end());
    std::ranges::stable_sort(users, std::greater(), &std::pair<Place, qint64>::second);
    users.resize(std::min(users.size(), usersNamed));

    QStringList names;
    for (const auto& [user, bytes] : users) {
        const QString name = user.bank < 0 ? Text::tr("Entry messages") : describe(device, user);
        names << Text::tr("%1 (%2 bytes)").arg(name, QString::number(bytes));
    }
    const Place largest = users.front().first;
    const bool labelled = largest.parameter >= 0 && !device.parameter(largest).labels.isEmpty();
    return {.place = largest,
            .field = labelled ? Field::Labels : Field::None,
            .text =
                Text::tr("Labels and messages need %1 bytes of dynamic memory, and a slot has %2. Shorten or "
                         "remove the largest: %3.")
                    .arg(QString::number(records.size()), QString::number(capacity), names.join(", "))};
}

MemoryAssessment assessWith(const Device& device, const DynamicRecords& records, const Profile& profile)
{
    MemoryAssessment assessment{validate(device, profile.firmware), records.size()};
    if (versionOf(device) != FormatVersion::One) {
        assessment.problems.push_back(
            {.text = Text::tr(
                 "The MIDIbox's memory cannot hold the settings of version 2 that this device uses.")});
    }
    if (records.size() > profile.dynamicSize)
        assessment.problems.push_back(overflowOf(device, records, profile.dynamicSize));
    return assessment;
}

class PageWriter {
public:
    /// A page that two stages share goes with the later one.
    void write(int address, ByteView bytes, SendStage stage)
    {
        while (!bytes.empty()) {
            const int start = pageStart(address);
            const int count = std::min(countOf(bytes), start + pageSize - address);
            Page& page = m_pages.try_emplace(start, Page{.address = start, .stage = stage}).first->second;
            page.stage = std::max(page.stage, stage);
            std::ranges::copy(bytes.first(count), page.data.begin() + (address - start));
            bytes = bytes.subspan(count);
            address += count;
        }
    }

    [[nodiscard]] std::vector<Page> inSendingOrder() const
    {
        std::vector<Page> pages;
        pages.reserve(m_pages.size());
        for (const auto& [address, page] : m_pages)
            pages.push_back(page);
        std::ranges::stable_sort(pages, {}, &Page::stage);
        return pages;
    }

private:
    std::map<int, Page> m_pages;
};

} // namespace

MemoryAssessment assess(const Device& device, const Profile& profile)
{
    return assessWith(device, DynamicRecords(device), profile);
}

Result<Image> encode(const Device& device, Slot slot, const Profile& profile, const DynamicMemory& previous)
{
    if (slot.index < 0 || slot.index >= slotCount)
        return fail(
            Text::tr("There is no slot %1. Choose one from 1 to %2.").arg(slot.number()).arg(slotCount));
    const DynamicRecords records(device);
    const Problems problems = assessWith(device, records, profile).problems;
    if (const auto error = std::ranges::find_if(problems, &Problem::isError); error != problems.end())
        return fail(Notice{error->text, placeOf(device, *error)}.text());

    DynamicMemory dynamic = placeRecords(records, profile.dynamicSize, previous);
    PageWriter writer;
    const auto writeEntry = [&](int address, const MenuEntry& entry, SendStage stage) {
        writer.write(address, entryRecord(entry, dynamic.pointerTo(dumpChainRecord(entry)), profile), stage);
    };
    writer.write(profile.dynamic.address(slot), dynamic.content, SendStage::Dynamic);
    for (int index = 0; index < modulesPerDevice; ++index)
        writeEntry(profile.modules.address(slot, index), device.module(Place::ofModule(index)).entry,
                   SendStage::Records);
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Parameter& parameter = device.parameter(Place::ofParameter(index));
        const ParameterPointers pointers{dynamic.pointerTo(sysExRecord(parameter)),
                                         dynamic.pointerTo(labelRecord(parameter))};
        writer.write(profile.parameters.address(slot, index), parameterRecord(parameter, pointers, profile),
                     SendStage::Records);
    }
    writeEntry(profile.device.address(slot), device.entry, SendStage::DeviceRecord);
    return Image{writer.inSendingOrder(), std::move(dynamic)};
}

} // namespace midihorst

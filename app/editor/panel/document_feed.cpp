#include "app/editor/panel/document_feed.h"

#include "midify/slot_reader.h"

#include <map>
#include <set>

namespace midihorst::editor {
namespace {

constexpr Slot borrowedSlot{slotCount - 1};

void switchOff(Parameter& parameter, Omissions& omissions)
{
    Parameter off;
    off.name = parameter.name;
    parameter = off;
    ++omissions.parameters;
}

/// False if there was nothing to remove.
bool removeFaulty(Device& device, const Profile& profile, Omissions& omissions)
{
    // Last first, so that erasing an entry message does not renumber the next.
    std::set<std::pair<Place, int>, std::greater<>> faulty;
    for (const Problem& problem : validate(device, profile.firmware)) {
        if (problem.isError() && (problem.place.parameter >= 0 || problem.dump >= 0))
            faulty.emplace(problem.place, problem.place.parameter >= 0 ? -1 : problem.dump);
    }
    for (const auto& [place, dump] : faulty) {
        if (dump < 0) {
            switchOff(device.parameter(place), omissions);
            continue;
        }
        std::vector<Dump>& dumps = device.entryAt(place).dumps;
        dumps.erase(dumps.begin() + dump);
        ++omissions.entryMessages;
    }
    return !faulty.empty();
}

void removeEntryMessages(MenuEntry& entry, Omissions& omissions)
{
    omissions.entryMessages += countOf(std::exchange(entry.dumps, {}));
}

/// Gives up the labels first, and then messages, from the last module backwards.
void fitDynamicMemory(Device& device, const Profile& profile, Omissions& omissions)
{
    const auto overflows = [&] { return DynamicRecords(device).size() > profile.dynamicSize; };
    if (!overflows())
        return;
    for (int index = 0; index < parametersPerDevice; ++index) {
        if (!std::exchange(device.parameter(Place::ofParameter(index)).labels, {}).isEmpty())
            ++omissions.labelLists;
    }
    for (int index = modulesPerDevice - 1; overflows(); --index) {
        if (index < 0) {
            removeEntryMessages(device.entry, omissions);
            return;
        }
        Module& module = device.module(Place::ofModule(index));
        removeEntryMessages(module.entry, omissions);
        for (Parameter& parameter : module.parameters) {
            if (parameter.type() == Type::SysEx)
                switchOff(parameter, omissions);
        }
    }
}

void appendDifferences(const Image& before, const Image& after, std::vector<Page>& changed)
{
    std::map<int, const Page*> old;
    for (const Page& page : before.pages)
        old.emplace(page.address, &page);
    for (const Page& page : after.pages) {
        const auto found = old.extract(page.address);
        if (!found || found.mapped()->data != page.data)
            changed.push_back(page);
    }
    for (const auto& [address, page] : old)
        changed.emplace_back(*page).data.fill(blankByte);
}

} // namespace

Omissions makePlayable(Device& device, const Profile& profile)
{
    Omissions omissions;
    removeFaulty(device, profile, omissions);
    fitDynamicMemory(device, profile, omissions);
    // Losing a request can put the parameters that read its buffer in error.
    while (omissions.entryMessages > 0 && removeFaulty(device, profile, omissions)) {
    }
    return omissions;
}

DocumentFeed::DocumentFeed(const Document& document, const Profile& profile)
    : m_document(document), m_profile(profile)
{
    connect(&document, &Document::deviceChanged, this, [this](int device) {
        const Slot slot{std::min(device, borrowedSlot.index)};
        if (deviceIn(slot) == device) {
            m_held.at(slot.index).stale = true;
            flushSoon();
        }
    });
    connect(&document, &Document::wasReset, this, [this] { reassignFrom(0); });
    connect(&document, &Document::inserted, this, &DocumentFeed::reassignFrom);
    connect(&document, &Document::removed, this, &DocumentFeed::reassignFrom);
}

int DocumentFeed::deviceIn(Slot slot) const
{
    return slot == borrowedSlot ? m_lastSlotsDevice : slot.index;
}

void DocumentFeed::reassignFrom(int device)
{
    if (device > m_lastSlotsDevice)
        return;
    m_lastSlotsDevice = borrowedSlot.index;
    const Slot first{std::min(device, borrowedSlot.index)};
    for (int index = first.index; index < slotCount; ++index)
        m_held.at(index).stale = true;
    Q_EMIT slotsReassigned(first);
    flushSoon();
}

Slot DocumentFeed::admit(int device)
{
    const Slot slot{std::min(device, borrowedSlot.index)};
    if (deviceIn(slot) != device) {
        reassignFrom(slot.index);
        m_lastSlotsDevice = device;
    }
    flush();
    return slot;
}

void DocumentFeed::flushSoon()
{
    // The edits of one undo step are thus encoded once.
    QMetaObject::invokeMethod(this, &DocumentFeed::flush, Qt::QueuedConnection);
}

void DocumentFeed::flush()
{
    if (std::ranges::none_of(m_held, &Held::stale))
        return;
    std::vector<Page> changed;
    for (int index = 0; index < slotCount; ++index) {
        if (m_held.at(index).stale)
            refresh({index}, changed);
    }
    Q_EMIT pagesChanged(changed);
}

void DocumentFeed::refresh(Slot slot, std::vector<Page>& changed)
{
    Held& held = m_held.at(slot.index);
    Held fresh{.stale = false};
    if (const int index = deviceIn(slot); index < m_document.deviceCount()) {
        const Device* device = &m_document.device(index);
        std::unique_ptr<Device> mended;
        if (hasErrors(m_document.assessment(index).problems)) {
            mended = std::make_unique<Device>(*device);
            fresh.omissions = makePlayable(*mended, m_profile);
            device = mended.get();
        }
        if (auto image = encode(*device, slot, m_profile, held.image.dynamic))
            fresh.image = std::move(*image);
        else
            fresh.omissions.parameters += activeParameters(*device);
    }
    appendDifferences(held.image, fresh.image, changed);
    held = std::move(fresh);
}

Omissions DocumentFeed::omissions() const
{
    Omissions sum;
    for (const Held& held : m_held) {
        sum.parameters += held.omissions.parameters;
        sum.entryMessages += held.omissions.entryMessages;
        sum.labelLists += held.omissions.labelLists;
    }
    return sum;
}

} // namespace midihorst::editor

#include "app/editor/panel/document_feed.h"

#include "model/format_version.h"
#include "targets/midibox/carry.h"

#include <algorithm>

namespace midihorst::editor {
namespace {

constexpr Slot borrowedSlot{slotCount - 1};

Omissions omissionsOf(const midibox::Carried& carried, const Device& device)
{
    using midibox::Loss;
    const auto lost = static_cast<int>(std::ranges::count_if(carried.losses, &Loss::leavesParameterOut));
    return {.parameters = activeParameters(device) - activeParameters(*carried.device) - lost,
            .entryMessages = carried.faultyEntryMessages,
            .labelLists = static_cast<int>(
                std::ranges::count(carried.losses, midibox::LossKind::NoLabels, &Loss::kind)),
            .beyondReach = lost};
}

} // namespace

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
        if (versionOf(*device) != FormatVersion::One) {
            midibox::Carried carried = midibox::carry(*device, m_profile);
            fresh.omissions = omissionsOf(carried, *device);
            mended = std::move(carried.device);
            device = mended.get();
        } else if (hasErrors(m_document.assessment(index, TargetId::MidiBox).problems)) {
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
        sum.beyondReach += held.omissions.beyondReach;
    }
    return sum;
}

} // namespace midihorst::editor

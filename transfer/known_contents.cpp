#include "transfer/known_contents.h"

namespace midihorst {
namespace {

bool slotUsesPage(Slot slot, int page, const Profile& profile)
{
    const auto overlaps = [&](const Region& region, int size) {
        return page < region.address(slot) + size && page + pageSize > region.address(slot);
    };
    return overlaps(profile.device, entryRecordSize) ||
           overlaps(profile.modules,
                    (modulesPerDevice - 1) * profile.modules.recordStride + entryRecordSize) ||
           overlaps(profile.parameters,
                    (parametersPerDevice - 1) * profile.parameters.recordStride + parameterRecordSize) ||
           overlaps(profile.dynamic, profile.dynamicSize);
}

} // namespace

std::optional<Slot> slotOfPage(int address, const Profile& profile)
{
    for (Slot slot; slot.index < slotCount; ++slot.index) {
        if (slotUsesPage(slot, address, profile))
            return slot;
    }
    return std::nullopt;
}

std::optional<Slot> KnownContents::forget(int address, const Profile& profile)
{
    pages.erase(address);
    const auto slot = slotOfPage(address, profile);
    if (const auto record = slot ? slots.find(*slot) : slots.end(); record != slots.end())
        record->second.confirmed = false;
    return slot;
}

Result<TransferPlan> planTransfer(const Device& device, Slot slot, const Profile& profile,
                                  const KnownContents& contents, SendScope scope)
{
    const auto record = contents.slots.find(slot);
    const bool known = scope == SendScope::Changes && record != contents.slots.end();
    return encode(device, slot, profile, known ? record->second.dynamic : DynamicMemory{})
        .map([&](Image&& image) {
            TransferPlan plan{std::move(image)};
            for (const Page& page : plan.image.pages) {
                const auto held = contents.pages.find(page.address);
                if (known && held != contents.pages.end() && held->second == page.data)
                    plan.held.insert(page.address);
            }
            return plan;
        });
}

} // namespace midihorst

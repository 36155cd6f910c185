#include "app/editor/transfer/assignments.h"

#include "base/bytes.h"

#include <algorithm>
#include <utility>

namespace midihorst::editor {

int Assignments::toggle(const std::vector<int>& devices, Slot first, int slotCount)
{
    if (std::exchange(m_suggested, false))
        clear();
    const auto isAmong = [&](const auto& assigned) {
        return std::ranges::count(devices, assigned.second) > 0;
    };
    const auto there = m_devices.find(first);
    const bool undoing = there != m_devices.end() && !devices.empty() && there->second == devices.front();
    std::erase_if(m_devices, isAmong);
    if (undoing)
        return 0;
    const int fitting = std::min(countOf(devices), slotCount - first.index);
    for (int index = 0; index < fitting; ++index)
        m_devices[Slot{first.index + index}] = devices[index];
    return countOf(devices) - fitting;
}

void Assignments::suggest(int device, std::optional<Slot> slot)
{
    if (!m_suggested && !m_devices.empty())
        return;
    clear();
    m_suggested = true;
    if (slot)
        m_devices[*slot] = device;
}

void Assignments::followInsertion(int first, int last)
{
    for (auto& [slot, device] : m_devices) {
        if (device >= first)
            device += last - first + 1;
    }
}

void Assignments::followRemoval(int first, int last)
{
    std::erase_if(m_devices,
                  [=](const auto& assigned) { return assigned.second >= first && assigned.second <= last; });
    for (auto& [slot, device] : m_devices) {
        if (device > last)
            device -= last - first + 1;
    }
}

} // namespace midihorst::editor

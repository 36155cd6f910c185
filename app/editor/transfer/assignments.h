#pragma once

#include "model/slot.h"

#include <map>
#include <optional>
#include <vector>

namespace midihorst::editor {

/// Which device, by its index in the document, is to go into which slot. A device has one slot at most.
class Assignments {
public:
    [[nodiscard]] const std::map<Slot, int>& all() const { return m_devices; }

    /// Puts the devices into the slots from `first` on, or takes them out if the user had done just that.
    /// Returns how many found no slot.
    int toggle(const std::vector<int>& devices, Slot first, int slotCount);
    /// Stands only until the user assigns something, and never replaces what they have assigned.
    void suggest(int device, std::optional<Slot> slot);
    /// Makes a suggestion the user's own.
    void adopt() { m_suggested = false; }
    void remove(Slot slot) { m_devices.erase(slot); }
    void clear() { m_devices.clear(); }

    void followInsertion(int first, int last);
    void followRemoval(int first, int last);

private:
    std::map<Slot, int> m_devices;
    bool m_suggested = false;
};

} // namespace midihorst::editor

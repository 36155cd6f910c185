#pragma once

#include "midi/controller_tracker.h"
#include "play/sharing.h"

namespace midihorst {

/// Finds the few groups that a message may be for, without a look at the others. wordHeard() then decides.
class HearingIndex {
public:
    HearingIndex(const Device& device, const Sharing& sharing);

    /// Indexes into Sharing::groups(), in order. `event` is what a control change did.
    [[nodiscard]] std::vector<int> groupsFor(ByteView message,
                                             const std::optional<midi::ControlEvent>& event) const;

private:
    /// Which bytes of a SysEx tell it from others. Positions count from 1.
    struct Shape {
        int length = 0;
        int valueAt = 0;
        int valueWidth = 0;
        int checksumAt = 0;

        [[nodiscard]] Bytes addressIn(ByteView message) const;
        auto operator<=>(const Shape&) const = default;
    };

    /// By channel and control.
    std::map<std::pair<int, midi::ControlId>, std::vector<int>> m_controls;
    /// The other channel messages, by their status byte.
    std::map<Byte, std::vector<int>> m_statuses;
    std::map<Shape, std::map<Bytes, std::vector<int>>> m_sysEx;
};

} // namespace midihorst

#pragma once

#include "model/device.h"
#include "play/live/knob_source.h"
#include "play/live/play_ports.h"

namespace midihorst {

/// Enough about a control to find it again in an edited template.
struct ControlMark {
    Place place;
    QString group;
    QString name;
    /// See addressOf().
    QString address;
    int channel = 1;
    /// While the template has no such control, `place` is where it was last.
    bool isLost = false;

    static ControlMark of(const Device& device, Place place);
    bool operator==(const ControlMark&) const = default;
};

/// Finds the control after it was moved, renamed, or given another message, or else marks it as lost.
void relocate(std::span<ControlMark* const> marks, const Device& device);

/// The nth control of whichever group is in focus, from 0.
struct GroupKnob {
    int index = 0;
    bool operator==(const GroupKnob&) const = default;
};

using KnobTarget = std::variant<ControlMark, GroupKnob>;

struct Assignment {
    /// The knob box or the DAW.
    Peer peer = Peer::KnobBox;
    KnobSource source;
    KnobTarget target;

    /// The control that it plays just now.
    [[nodiscard]] std::optional<Place> placeIn(const Device& device, Place focus) const;
    /// Whether it is for this very control, whatever is in focus.
    [[nodiscard]] bool isFixedTo(Place place) const;
    bool operator==(const Assignment&) const = default;
};

/// Which knobs, and which of a DAW's controllers, play which of a template's controls.
struct Mapping {
    std::vector<Assignment> assignments;

    /// It replaces what the peer had for that source, and for that target.
    void assign(const Assignment& assignment);
    /// Gives each control at or below `place` that has no controller in the DAW a free one. Returns for how
    /// many there was none left.
    int giveControllers(const Device& device, Place place);
    void relocate(const Device& device);

    bool operator==(const Mapping&) const = default;
};

} // namespace midihorst

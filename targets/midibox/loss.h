#pragma once

#include "model/problem.h"

namespace midihorst::midibox {

enum class LossKind {
    // Why a parameter is left out.
    UnevenValues,
    UnevenStep,
    LongMessage,
    DecimalText,
    UnknownChecksum,
    SharedWord,
    BufferNotSent,
    NoRoom,

    // How a parameter differs.
    OtherOrder,
    BecomesSwitch,
    OtherBitsCleared,
    OtherStart,
    OtherNumbers,
    NotRead,
    NoLabels,

    // Of an entry message.
    NotRequested,
    SecondBuffer,
    RequestMoved,
    UncheckedReply,
    NoRoomForEntry,

    // Of the device.
    NoGap,
    ShortNames,
};

/// Something that a template says and a MIDIbox does not do.
struct Loss {
    LossKind kind = LossKind::UnevenValues;
    Place place;
    /// The template's entry message at `place` that it concerns, or -1.
    int dump = -1;

    [[nodiscard]] bool leavesParameterOut() const { return kind <= LossKind::NoRoom; }
    bool operator==(const Loss&) const = default;
};

/// The losses of a template as warnings. What holds for many parameters is said once.
Problems warningsOf(const std::vector<Loss>& losses, const Device& device);

} // namespace midihorst::midibox

#pragma once

#include "model/problem.h"
#include "model/scaling.h"

namespace midihorst::bcr {

enum class LossKind {
    // Why a parameter is left out.
    WholeBuffer,
    DecimalText,
    UnknownChecksum,
    OutOfReach,
    SendsNothing,
    LongMessage,
    NoSelection,
    NoRoom,

    // How the bytes of a parameter differ.
    ValuesBetween,
    OtherOrder,
    PartOfRange,
    SharedWord,
    NoteOff,

    // What else differs about a parameter.
    Stepped,
    RawNumbers,
    Unconfirmed,

    // Of an entry message.
    NotRead,
    SentOnSelecting,
    SentByHand,
    NoRoomForEntry,

    // Of the device.
    NoGap,
};

/// Something that a template says and a BCR2000 or BCF2000 does not do.
struct Loss {
    LossKind kind = LossKind::OutOfReach;
    Place place;
    /// The template's entry message at `place` that it concerns, or -1.
    int dump = -1;
    /// For PartOfRange, the shown values that are left.
    Range kept;

    [[nodiscard]] bool leavesParameterOut() const { return kind <= LossKind::NoRoom; }
    [[nodiscard]] bool changesBytes() const { return kind <= LossKind::NoteOff; }
};

Problems warningsOf(const std::vector<Loss>& losses, const Device& device);

} // namespace midihorst::bcr

#pragma once

#include "model/problem.h"

namespace midihorst::electra {

enum class LossKind {
    // Why a parameter is left out.
    WholeBuffer,
    Unsendable,
    DecimalText,
    UnknownChecksum,
    UnknownSteps,
    SharedWord,
    WordInTwoPresets,

    // How its messages differ.
    NrpnLowByte,
    RpnNull,
    RpnLowByteAndNull,
    NoBank,
    FixedVelocity,
    BendInDoubt,
    OnlyOnPress,
    SingleSteps,
    Reversed,
    ValuesBetween,
    OtherBitsCleared,

    // How else it differs.
    EachChoiceOnce,
    OtherStart,
    OtherNumbers,
    NoLabels,
    NotRead,

    // Of an entry message.
    EntryOnButton,
    EntryLeftOut,
    RequestOnButton,
    LooseHeader,
    UnknownReply,
    UncheckedReply,

    // Of the device.
    GapAsRate,
    ShortNames,
};

/// Something that a template says and an Electra One does not do.
struct Loss {
    LossKind kind = LossKind::Unsendable;
    Place place;
    /// The entry message at `place` that it concerns, or -1.
    int dump = -1;

    [[nodiscard]] bool leavesParameterOut() const { return kind <= LossKind::WordInTwoPresets; }
    [[nodiscard]] bool changesMessages() const { return kind <= LossKind::OtherBitsCleared; }
    bool operator==(const Loss&) const = default;
};

Problems warningsOf(const std::vector<Loss>& losses, const Device& device);

} // namespace midihorst::electra

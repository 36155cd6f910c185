#pragma once

#include "model/buffers.h"
#include "model/scaling.h"
#include "targets/electra/loss.h"
#include "targets/electra/message.h"

#include <tl/expected.hpp>

namespace midihorst::electra {

/// An entry of a list with its MIDI value, or a fader's label with its shown value.
struct Item {
    int value = 0;
    QString label;

    bool operator==(const Item&) const = default;
};

/// Takes bits of a control's value from a dump.
struct PatchRule {
    /// From 0, after the header that the unit matches.
    int byte = 0;
    BitRule bits;

    bool operator==(const PatchRule&) const = default;
};

/// A control of a preset, before it has a place.
struct UnitControl {
    /// A Trigger is a pad that sends `sent.max` at each press, and nothing at release.
    enum class Kind { Fader, Relative, List, Toggle, Momentary, Trigger };
    enum class Steps { TwosComplement, BinaryOffset, SignBitDown, SignBitUp };

    Kind kind = Kind::Fader;
    /// Of the parameter, or of the owner of an entry message.
    Place place;
    QString name;
    UnitMessage message;

    Range shown;
    /// For a pad, off and on.
    Range sent;
    /// With a sign, a fader sends what it shows.
    Sign sign = Sign::None;
    int signBits = 0;
    Steps steps = Steps::TwosComplement;
    bool accelerated = false;
    std::vector<Item> items;
    int shownAtStart = 0;
    int sentAtStart = 0;
    /// See Encoding.
    bool precomputed = false;

    /// The unit gives controls with one type and number a single value, so those that differ in this go to
    /// different entries of its list of devices.
    int variant = 0;
    /// SysEx controls that share a value or a word have the same family, and are on one such entry.
    int family = 0;
    int familySize = 1;
    /// Its message holds the values of others of its family, which must be in the same preset.
    bool needsFamily = false;

    std::optional<DumpPlace> buffer;
    std::vector<PatchRule> patchRules;

    [[nodiscard]] bool keepsValue() const { return kind != Kind::Relative && kind != Kind::Trigger; }
};

/// The control that comes closest to a parameter that is free of errors and has its address filled in. Its
/// labels are still whole. What differs is added to `losses`.
tl::expected<UnitControl, LossKind> controlFor(const Parameter& parameter, std::vector<LossKind>& losses);

/// Every position, or for a wide range those at which a rule would break.
std::vector<int> positionsToCheck(const Scaling& scaling);

} // namespace midihorst::electra

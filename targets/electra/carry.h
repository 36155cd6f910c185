#pragma once

#include "targets/electra/patch.h"

namespace midihorst::electra {

/// The most SysEx controls that one entry of a preset's devices holds.
inline constexpr int sysExPerDevice = 255;
/// Of a preset, a page or a device.
inline constexpr int titleWidth = 20;

/// The controls that stay together under one heading.
struct Block {
    /// A module, or the device for its own entry messages.
    Place place;
    QString heading;
    std::vector<UnitControl> controls;
};

/// A device in the unit's terms, not yet laid out.
struct Carried {
    QString name;
    /// Empty for a bank without one.
    std::array<QString, bankCount> bankNames;
    int gap = 0;
    std::vector<Block> blocks;
    Patches patches;
    std::vector<Loss> losses;
};

/// What has an error is passed over.
Carried carry(const Device& device);

/// Takes controls out again. Their other losses make way for this one.
void leaveOut(Carried& carried, const std::vector<Place>& places, LossKind why);

} // namespace midihorst::electra

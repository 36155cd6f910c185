#pragma once

#include "targets/electra/carry.h"
#include "targets/electra/geometry.h"

#include <memory>

namespace midihorst::electra {

/// One slot's share of a device. Pages, devices and overlays count from 0 here, and from 1 in the file.
struct PresetLayout {
    struct Page {
        int bank = 0;
        QString name;
        /// A bit for each spot.
        std::uint64_t taken = 0;
    };
    struct Heading {
        const Block* block = nullptr;
        int page = 0;
        int spot = 0;
        int width = 0;
        std::uint32_t colour = 0;
    };
    struct Placed {
        const UnitControl* control = nullptr;
        int page = 0;
        int spot = 0;
        std::uint32_t colour = 0;
        int device = 0;
        std::optional<int> overlay;
    };
    struct DeviceEntry {
        int channel = 1;
        /// Until a channel message is on it, it can take another channel.
        bool needsChannel = false;
        int sysExReserved = 0;
    };

    QString name;
    std::vector<Page> pages;
    std::vector<Heading> headings;
    std::vector<Placed> controls;
    std::vector<DeviceEntry> devices;
    std::vector<const std::vector<Item>*> overlays;
};

/// A device on the unit. The presets point into `carried`.
struct Layout {
    Geometry geometry;
    std::unique_ptr<Carried> carried;
    /// At least one.
    std::vector<PresetLayout> presets;
};

Layout layOut(const Device& device, TargetId model);

/// Its id in the file.
int idOf(const PresetLayout::Placed& placed, const Geometry& geometry);

} // namespace midihorst::electra

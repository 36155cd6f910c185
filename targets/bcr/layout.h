#pragma once

#include "targets/bcr/element.h"
#include "targets/bcr/hardware.h"

namespace midihorst::bcr {

struct Seated {
    Seat seat;
    Element element;
};

/// What one preset holds.
struct Page {
    /// In the device's order.
    std::vector<Seated> elements;
    /// The module whose entry messages say what the edits here mean. They go out on selecting the preset.
    std::optional<Place> selection;
    /// That module's plain entry messages, or else the device's.
    std::vector<TxLine> entry;
    /// Of the elements.
    int cost = 0;
};

struct Layout {
    /// At least one, and at most presetCount.
    std::vector<Page> pages;
    /// With those that the unit lacks.
    int pagesNeeded = 0;
    std::vector<Loss> losses;
};

/// A parameter or entry message with an error is passed over.
Layout layOut(const Device& device, const Hardware& hardware);

} // namespace midihorst::bcr

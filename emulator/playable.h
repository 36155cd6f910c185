#pragma once

#include "midify/image.h"

namespace midihorst {

/// What had to be left out of a device so that the rest can play.
struct Omissions {
    int parameters = 0;
    int entryMessages = 0;
    int labelLists = 0;
    /// Parameters without an error that no record can express.
    int beyondReach = 0;
};

/// Switches off whatever keeps `device` from being encoded.
Omissions makePlayable(Device& device, const Profile& profile);

/// Appends the pages that turn `before` into `after`. A page that `after` lacks comes blank.
void appendDifferences(const Image& before, const Image& after, std::vector<Page>& changed);

} // namespace midihorst

#pragma once

#include "midify/profile.h"
#include "targets/midibox/loss.h"

#include <map>
#include <memory>

namespace midihorst::midibox {

/// For each parameter whose values come in another order: the template's position at each of its own.
using ValueOrders = std::map<Place, std::vector<int>>;

int templatePosition(const ValueOrders& orders, Place place, int storedPosition);
int storedPosition(const ValueOrders& orders, Place place, int templatePosition);

/// A template in the terms of the MIDIbox's records.
struct Carried {
    /// Of version 1. Every parameter has the place that it has in the template.
    std::unique_ptr<Device> device;
    std::vector<Loss> losses;
    ValueOrders orders;
    int faultyEntryMessages = 0;
};

/// A parameter sends the template's bytes at every position, or is off. What has an error is left out too,
/// with no loss of its own. A device of version 1 comes back as it is, errors and all.
Carried carry(const Device& device, const Profile& profile);

/// What a transfer of the template stores. Fails with the first error of a device of version 2; those of
/// version 1 are found on encoding it.
Result<std::unique_ptr<Device>> deviceToStore(const Device& device, const Profile& profile);

} // namespace midihorst::midibox

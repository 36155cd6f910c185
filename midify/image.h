#pragma once

#include "midify/dynamic_memory.h"

namespace midihorst {

using PageData = std::array<Byte, pageSize>;

/// The order of a transfer: what is pointed to goes before what points to it.
enum class SendStage { Dynamic, Records, DeviceRecord };

struct Page {
    int address = 0;
    PageData data{};
    SendStage stage = SendStage::Records;

    bool operator==(const Page&) const = default;
};

/// A device as the controller stores it in one slot.
struct Image {
    /// In the order to send them.
    std::vector<Page> pages;
    DynamicMemory dynamic;
};

struct MemoryAssessment {
    Problems problems;
    qint64 dynamicBytes = 0;
};

/// The validator's findings, and whether the device fits the dynamic memory.
MemoryAssessment assess(const Device& device, const Profile& profile);

/// Fails with the first error, if the device has any.
Result<Image> encode(const Device& device, Slot slot, const Profile& profile,
                     const DynamicMemory& previous = {});

} // namespace midihorst

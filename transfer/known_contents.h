#pragma once

#include "midify/image.h"
#include "transfer/send_scope.h"

#include <QDateTime>

#include <set>

namespace midihorst {

/// What was last sent to a slot.
struct SlotRecord {
    QString name;
    QDateTime since;
    /// Whether that transfer was acknowledged to its end, and nothing has cast doubt on it since.
    bool confirmed = false;
    /// Where its labels and messages lie, so that the next transfer can leave them there.
    DynamicMemory dynamic;

    bool operator==(const SlotRecord&) const = default;
};

/// What one controller is known to hold.
struct KnownContents {
    /// The acknowledged pages, by address.
    std::map<int, PageData> pages;
    std::map<Slot, SlotRecord> slots;
    /// Whether replies to the last transfer may still be on their way.
    bool brokenOff = false;

    /// Returns the slot that the page belongs to, if any. That slot is no longer confirmed.
    std::optional<Slot> forget(int address, const Profile& profile);
    bool operator==(const KnownContents&) const = default;
};

/// The slot that has a record on the page at this address, if any.
std::optional<Slot> slotOfPage(int address, const Profile& profile);

/// What a transfer has to do.
struct TransferPlan {
    Image image;
    /// The addresses of the image's pages that need not be sent.
    std::set<int> held;

    [[nodiscard]] int blocks() const { return countOf(image.pages) - countOf(held); }
};

Result<TransferPlan> planTransfer(const Device& device, Slot slot, const Profile& profile,
                                  const KnownContents& contents, SendScope scope);

} // namespace midihorst

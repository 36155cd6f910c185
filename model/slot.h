#pragma once

// The moc of Qt 6.4 cannot parse this header on its own.
#ifndef Q_MOC_RUN
#include <compare>
#endif

namespace midihorst {

/// One of a controller's places for a device.
struct Slot {
    int index = 0;

    static constexpr Slot numbered(int number) { return {number - 1}; }
    [[nodiscard]] constexpr int number() const { return index + 1; }
    auto operator<=>(const Slot&) const = default;
};

} // namespace midihorst

#pragma once

#include "targets/target_id.h"

#include <QRect>

namespace midihorst::electra {

/// A model's slots, and the grid of its pages in pixels. A spot counts a page's controls row by row.
struct Geometry {
    int banks = 0;
    int slotsPerBank = 0;
    int pages = 0;
    int columns = 0;
    int rows = 0;
    QRect firstControl;
    QSize pitch;
    QSize display;

    [[nodiscard]] constexpr int slotCount() const { return banks * slotsPerBank; }
    [[nodiscard]] constexpr int spots() const { return columns * rows; }
    /// Two rows are on the knobs at a time.
    [[nodiscard]] constexpr int knobs() const { return 2 * columns; }
    [[nodiscard]] constexpr QRect controlBounds(int spot) const
    {
        return firstControl.translated(pitch.width() * (spot % columns), pitch.height() * (spot / columns));
    }
    [[nodiscard]] constexpr QRect headingBounds(int spot, int width) const
    {
        const QRect control = controlBounds(spot);
        return {control.left() - 6, control.top() - 22, pitch.width() * width - 9, 16};
    }
};

constexpr Geometry geometryOf(TargetId model)
{
    return model == TargetId::ElectraMini
               ? Geometry{5, 8, 8, 4, 2, {20, 36, 175, 122}, {196, 162}, {800, 334}}
               : Geometry{6, 12, 12, 6, 6, {20, 28, 146, 56}, {167, 90}, {1024, 550}};
}

} // namespace midihorst::electra

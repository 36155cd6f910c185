#pragma once

#include <QFontMetrics>
#include <QPalette>

namespace midihorst::editor {

/// The surface's colours, fonts and sizes. Sizes follow the font, so they grow with the user's.
struct SurfaceLook {
    SurfaceLook(const QPalette& palette, const QFont& font);

    /// Neighbouring numbers get hues that are far apart. Each is readable as text on `card`.
    [[nodiscard]] QColor accent(int number) const;

    bool isDark;
    QColor ground;
    QColor card;
    QColor edge;
    /// The ground of a list, a switch or an envelope.
    QColor well;
    QColor track;
    QColor ink;
    QColor softInk;
    QColor faintInk;

    QFont nameFont;
    QFont valueFont;
    QFont unknownFont;
    QFont titleFont;
    QFontMetrics nameMetrics;
    QFontMetrics valueMetrics;

    int line;
    int cellWidth;
    int knobSize;
    int titleHeight;
    /// Between a card's edge and its cells.
    int padding = 5;
    /// Between cards.
    int gap = 8;
};

/// `share` of `colour`, and the rest of `ground`.
QColor blended(const QColor& colour, const QColor& ground, float share);

} // namespace midihorst::editor

#pragma once

#include "targets/face.h"

#include <QByteArray>
#include <QPageSize>

namespace midihorst::editor {

/// What lies between two rows of a panel's controls, or beyond the outer ones.
struct OverlayStrip {
    /// On the panel, in millimetres.
    QRectF area;
    /// How many rows lie above it.
    int rowsAbove = 0;
    int rowsBelow = 0;
};

/// Those that have something written on them.
std::vector<OverlayStrip> stripsOf(const Face& panel);

/// A PDF with the strips at true size, and beneath them whatever is too long for one. Each slot begins a
/// page. `measures` says how far the panel's measures can be trusted.
QByteArray overlayOf(const std::vector<Face>& panels, const QString& title, const QString& measures,
                     const QPageSize& paper);

} // namespace midihorst::editor

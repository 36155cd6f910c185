#pragma once

#include "targets/face.h"

class QPainter;

namespace midihorst::editor {

struct FaceStyle {
    /// The painter's units for one of the face's.
    double scale = 1;
    /// Black on white, and only what an overlay has: no knobs or buttons.
    bool onPaper = false;
    /// A parameter or module to pick out.
    Place marked;
};

/// A control with its caption, in the face's units.
QRectF areaOf(const FaceControl& control);

/// Draws from the painter's origin. Returns the controls whose words did not all fit.
std::vector<const FaceControl*> paintFace(QPainter& painter, const Face& face, const FaceStyle& style);

} // namespace midihorst::editor

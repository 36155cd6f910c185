#pragma once

#include "targets/bcr/layout.h"
#include "targets/face.h"

namespace midihorst::bcr {

/// For each page the eight columns of the panel, in millimetres. After it comes a strip of the top row for
/// each further encoder group, and for each group whose pushes are used.
std::vector<Face> facesOf(const Device& device, const Layout& layout, const Hardware& hardware);

} // namespace midihorst::bcr

#pragma once

#include "model/device.h"

#include <QRectF>

namespace midihorst {

// What a unit looks like with a device on it, as plain data for a picture.

/// 0xRRGGBB. Unset where the unit has no colours.
using FaceColour = std::optional<std::uint32_t>;

struct FaceHeading {
    QRectF bounds;
    QString text;
    /// The module that it stands over.
    Place place;
    FaceColour colour;
};

struct FaceControl {
    enum class Kind { Knob, CentredKnob, Fader, List, Button };

    QRectF bounds;
    Kind kind = Kind::Knob;
    /// Its `parameter` is -1 for a control of the panel that the device leaves free.
    Place place;
    /// As the unit or its overlay shows it.
    QString name;
    /// Such as "-7 to 7" or "Saw, Pulse".
    QString range;
    FaceColour colour;
    /// Where the name and range are written. Empty for within `bounds`.
    QRectF caption;
};

/// One page of a display, or the panel with one group of its encoders.
struct Face {
    /// A display is measured in its pixels, and a panel in millimetres.
    enum class Medium { Display, Panel };

    Medium medium = Medium::Display;
    /// 0 in the device's first slot, 1 in the next.
    int slotOffset = 0;
    QString title;
    QSizeF size;
    std::vector<FaceHeading> headings;
    std::vector<FaceControl> controls;
};

} // namespace midihorst

#pragma once

#include "model/device.h"

#include <QPointF>

#include <functional>

namespace midihorst {

/// The outline of a module's envelope in a square of side 1, with y upwards. It is a sketch: a template says
/// nothing of seconds or decibels.
class EnvelopeShape {
public:
    /// Parameters are named by their index in the module.
    struct Corner {
        QPointF at;
        std::optional<int> time;
        /// A higher value makes the stage shorter.
        bool isRate = false;
        std::optional<int> level;
    };

    /// `travelOf` tells how far a parameter is turned, from 0 to 1.
    EnvelopeShape(const Module& module, const std::function<double(int parameter)>& travelOf);

    /// Empty unless the module has two parts of an envelope or more.
    [[nodiscard]] const std::vector<Corner>& corners() const { return m_corners; }
    /// How far the whole range of a time moves its corner.
    [[nodiscard]] double timeSpan() const { return m_timeSpan; }
    /// Where the key is let go. The last level before it is held until then.
    [[nodiscard]] double keyUp() const { return m_keyUp; }
    /// The height of no effect: the middle, if levels can be negative.
    [[nodiscard]] double rest() const { return m_rest; }

private:
    std::vector<Corner> m_corners;
    double m_timeSpan = 0;
    double m_keyUp = 1;
    double m_rest = 0;
};

} // namespace midihorst

#pragma once

#include "app/editor/surface/surface_look.h"

#include <QPainter>

namespace midihorst::editor {

/// Draws the bodies of controls into `area`. A known value is solid and in colour; an unknown one is hollow
/// and dotted. A travel runs from 0 to 1.
struct ControlPainter {
    QPainter& painter;
    const SurfaceLook& look;
    QColor accent;
    QRectF area;
    bool known = true;

    /// The arc runs from `origin` to `travel`.
    void knob(double travel, double origin) const;
    void endlessKnob(int detents) const;
    /// Where the hardware knob stands, as a mark outside the arc.
    void pickup(double travel) const;
    void toggle(bool on) const;
    void list(const QString& text) const;
    void button(bool down, const QString& sign) const;
    void fault() const;
    void lock() const;

private:
    [[nodiscard]] QRectF centred(double width, double height) const;
    [[nodiscard]] QPointF onDial(double travel, double radius) const;
    [[nodiscard]] QPen outline() const;
    /// An unknown value lights a run of its dots.
    void cap(int firstLit = 0, int lastLit = 0) const;
    void pointer(double travel) const;
};

} // namespace midihorst::editor

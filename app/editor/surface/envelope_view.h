#pragma once

#include "app/editor/surface/surface_look.h"
#include "model/envelope_shape.h"

#include <QWidget>

namespace midihorst::editor {

class PlaySession;

/// A module's envelope, whose corners can be dragged. The keyboard reaches the same values through the knobs.
class EnvelopeView : public QWidget {
public:
    /// `module` must outlive it, and have no errors.
    EnvelopeView(PlaySession& session, const SurfaceLook& look, Place place, const Module& module,
                 const QColor& accent, QWidget* parent);
    ~EnvelopeView() override;

    [[nodiscard]] EnvelopeShape shape() const;
    /// Where a point of the shape is drawn.
    [[nodiscard]] QPointF pointAt(QPointF inShape) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    struct Drag {
        QPointF from;
        /// How far the corner's parameters are turned, with the fractions of a step.
        double time = 0;
        double level = 0;
    };

    [[nodiscard]] QRectF plot() const;
    [[nodiscard]] double travelOf(int parameter) const;
    [[nodiscard]] std::optional<int> cornerNear(QPointF point) const;
    [[nodiscard]] QString captionOf(const EnvelopeShape::Corner& corner) const;
    void turn(std::optional<int> parameter, double& travel, double by);
    void endDrag();

    PlaySession& m_session;
    const SurfaceLook& m_look;
    Place m_place;
    const Module& m_module;
    QColor m_accent;
    /// The one under the pointer, or in its grip.
    std::optional<int> m_corner;
    std::optional<Drag> m_drag;
};

} // namespace midihorst::editor

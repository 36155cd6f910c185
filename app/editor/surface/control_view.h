#pragma once

#include "app/editor/surface/surface_look.h"
#include "model/device.h"
#include "model/presentation.h"
#include "model/scaling.h"

#include <QBasicTimer>
#include <QStaticText>
#include <QWidget>

namespace midihorst::editor {

class PlaySession;

/// One parameter on the surface: its name, its knob, switch, list or button, and its value. It keeps no
/// value, but asks the session. What it takes from the user is in control_input.cpp.
class ControlView : public QWidget {
public:
    ControlView(PlaySession& session, const SurfaceLook& look, Place place, const QColor& accent,
                QWidget* parent);
    ~ControlView() override;

    [[nodiscard]] Place place() const { return m_place; }
    /// Empty for a parameter with an error, which cannot be played.
    [[nodiscard]] std::optional<ControlKind> kind() const { return m_kind; }
    [[nodiscard]] const Scaling& scaling() const { return m_scaling; }
    /// False for buttons and endless knobs.
    [[nodiscard]] bool hasValue() const;
    [[nodiscard]] int position() const;
    [[nodiscard]] QString valueText() const;
    /// For screen readers. It also says that a value is unknown or locked.
    [[nodiscard]] QString spokenValue() const;

    /// The width below which a word would break.
    [[nodiscard]] int neededWidth() const { return m_neededWidth; }
    [[nodiscard]] int nameHeightAt(int width) const;
    /// Shared by a shelf, so that its knobs line up.
    void setProportions(int nameHeight, int knobSize);
    static int heightFor(const SurfaceLook& look, int nameHeight, int knobSize);
    /// The knob, switch, list or button itself.
    [[nodiscard]] QRect body() const;

    /// The value has changed.
    void refresh();

    // Each is a whole gesture.
    void setPosition(int position);
    void resetToStart();
    /// What a click does to a switch, a list or a button.
    void activate();
    void typeValue(const QString& begun = {});

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void timerEvent(QTimerEvent* event) override;

private:
    [[nodiscard]] bool isKnob() const;
    [[nodiscard]] bool isKnown() const;
    [[nodiscard]] double travelAt(int position) const;
    [[nodiscard]] QRect valueLine() const;
    [[nodiscard]] QString tip() const;
    void beginGesture();
    /// Also lets go of a button.
    void endGesture();
    void moveTo(int position);
    void step(int steps);
    void pressDown();
    void openList();

    PlaySession& m_session;
    const SurfaceLook& m_look;
    Place m_place;
    QColor m_accent;
    Problems m_problems;
    Parameter m_parameter;
    Scaling m_scaling;
    std::optional<ControlKind> m_kind;
    QString m_name;
    QStaticText m_wrappedName;
    int m_nameWidth = 0;
    int m_neededWidth = 0;
    int m_nameHeight = 0;
    int m_knobSize = 0;

    bool m_inGesture = false;
    bool m_down = false;
    std::optional<QPointF> m_dragFrom;
    /// The fraction of a step that a drag or the wheel has left over.
    double m_rest = 0;
    /// How far an endless knob has been turned.
    int m_detents = 0;
    QBasicTimer m_wheelPause;
};

/// Tells screen readers each control's role and value.
void makeControlsAccessible();

} // namespace midihorst::editor

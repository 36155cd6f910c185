#pragma once

#include "targets/face.h"

#include <QWidget>

class QComboBox;
class QToolButton;

namespace midihorst::editor {

/// A unit's pages or panels, one at a time.
class FaceView : public QWidget {
    Q_OBJECT

public:
    FaceView();

    /// Stays on its page, as far as there still is one.
    void present(std::vector<Face> faces);
    /// Picks the place out, and turns to a page that has it, or else its module or bank.
    void follow(Place place);

    /// Null while there is none.
    [[nodiscard]] const Face* shown() const;
    /// Where a part of the shown face is drawn.
    [[nodiscard]] QRectF onScreen(const QRectF& part) const;
    [[nodiscard]] QSize sizeHint() const override;

Q_SIGNALS:
    void placeClicked(midihorst::Place place);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] const FaceControl* controlAt(QPointF point) const;
    void showPage();

    std::vector<Face> m_faces;
    Place m_marked;
    QComboBox* m_pages;
    QToolButton* m_previous;
    QToolButton* m_next;
};

} // namespace midihorst::editor

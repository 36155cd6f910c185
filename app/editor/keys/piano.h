#pragma once

#include "perform/played_keys.h"

#include <QWidget>

#include <functional>

namespace midihorst::editor {

/// As many keys as fit, around those that the computer's keyboard plays. The lower a key is hit, the louder.
class Piano : public QWidget {
public:
    struct Gestures {
        std::function<void(int note, int velocity)> press;
        std::function<void(int note, int velocity)> slide;
        std::function<void()> release;
    };

    /// `keys` says which to light.
    Piano(const PlayedKeys& keys, Gestures gestures);

    /// `letters` go on the keys from `firstNote` up, which is a C.
    void setTypedKeys(int firstNote, const QString& letters);
    /// It lies outside the widget for a key that is not shown.
    [[nodiscard]] QRectF areaOf(int note) const;
    [[nodiscard]] QSize sizeHint() const override;
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] int whiteKeysShown() const;
    [[nodiscard]] std::optional<int> noteAt(QPointF point) const;
    [[nodiscard]] int velocityAt(int note, QPointF point) const;
    void paintKey(QPainter& painter, int note) const;
    void moveCursor(int note);
    void letGo();

    const PlayedKeys& m_keys;
    Gestures m_gestures;
    int m_firstTyped = 0;
    QString m_letters;
    /// The key that Space plays.
    int m_cursor = 0;
    std::optional<int> m_pressed;
};

} // namespace midihorst::editor

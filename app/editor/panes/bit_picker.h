#pragma once

#include "model/bit_field.h"

#include <QLineEdit>

#include <vector>

namespace midihorst::editor {

/// A field that belongs to another parameter.
struct TakenField {
    BitField field;
    QString name;
};

/// A picture of a byte or word, on which a click or a drag picks bits. They can also be typed, as in 3-4.
class BitPicker : public QWidget {
    Q_OBJECT

public:
    /// `withoutField` says what holds while no bits are picked.
    explicit BitPicker(const QString& withoutField);

    void present(std::optional<BitField> field, int wordBits, std::vector<TakenField> taken);
    [[nodiscard]] QRect areaOf(int bit) const;

Q_SIGNALS:
    void picked(const std::optional<midihorst::BitField>& field);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Drag {
        int from = 0;
        int to = 0;

        [[nodiscard]] BitField field() const { return {std::min(from, to), std::max(from, to)}; }
    };

    /// The nearest.
    [[nodiscard]] int bitAt(QPoint point) const;
    [[nodiscard]] QStringList ownersOf(int bit) const;
    void takeText();
    void showText();

    QLineEdit* m_text = new QLineEdit;
    std::optional<BitField> m_field;
    int m_wordBits = 7;
    std::vector<TakenField> m_taken;
    std::optional<Drag> m_drag;
};

} // namespace midihorst::editor

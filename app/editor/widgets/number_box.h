#pragma once

#include <QSpinBox>

#include <optional>

namespace midihorst::editor {

/// A spin box that also takes hex, as 0x15, $15 or 15h. A typed number counts once it is complete.
class NumberBox : public QSpinBox {
public:
    explicit NumberBox(QWidget* parent = nullptr);

    /// The number that the special text stands for, and from which the arrows go on.
    void setDefaultNumber(int number) { m_defaultNumber = number; }
    void stepBy(int steps) override;

protected:
    [[nodiscard]] StepEnabled stepEnabled() const override;
    QValidator::State validate(QString& text, int& position) const override;
    [[nodiscard]] int valueFromText(const QString& text) const override;
    void fixup(QString& text) const override;
    void wheelEvent(QWheelEvent* event) override;

private:
    [[nodiscard]] std::optional<int> parsed(QString text) const;
    [[nodiscard]] bool showsDefault() const { return m_defaultNumber && value() == minimum(); }

    std::optional<int> m_defaultNumber;
};

} // namespace midihorst::editor

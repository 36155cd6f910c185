#pragma once

#include <QPlainTextEdit>

#include <functional>

namespace midihorst::editor {

/// A field for text of several lines, as tall as its text up to a few lines. Undo is left to the window.
class LinesEdit : public QPlainTextEdit {
public:
    explicit LinesEdit(QWidget* parent = nullptr);

    void present(const QString& text);
    [[nodiscard]] QString text() const { return m_text; }
    /// Only for the user's changes.
    void onEdited(std::function<void(const QString&)> edited) { m_edited = std::move(edited); }

protected:
    bool event(QEvent* event) override;

private:
    void fitHeight();

    /// As given until it is edited, since the widget respells line ends.
    QString m_text;
    bool m_presenting = false;
    std::function<void(const QString&)> m_edited;
};

} // namespace midihorst::editor

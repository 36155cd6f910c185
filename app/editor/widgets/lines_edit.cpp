#include "app/editor/widgets/lines_edit.h"

#include "app/editor/widgets/scrolling.h"

#include <QTextBlock>

#include <algorithm>

namespace midihorst::editor {

LinesEdit::LinesEdit(QWidget* parent) : QPlainTextEdit(parent)
{
    setTabChangesFocus(true);
    setUndoRedoEnabled(false);
    scrollOnlyVertically(*this);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    document()->setDocumentMargin(2);
    connect(this, &QPlainTextEdit::textChanged, this, [this] {
        fitHeight();
        if (m_presenting)
            return;
        // Not toPlainText(), which would also replace no-break spaces.
        m_text = document()
                     ->toRawText()
                     .replace(QChar::ParagraphSeparator, '\n')
                     .replace(QChar::LineSeparator, '\n');
        if (m_edited)
            m_edited(text());
    });
    fitHeight();
}

void LinesEdit::present(const QString& text)
{
    if (text == m_text)
        return;
    m_text = text;
    m_presenting = true;
    setPlainText(text);
    m_presenting = false;
}

void LinesEdit::fitHeight()
{
    constexpr int mostLines = 4;
    int lines = 0;
    for (QTextBlock block = document()->begin(); block.isValid() && lines < mostLines; block = block.next()) {
        // A block is only wrapped once its size is asked for.
        blockBoundingRect(block);
        lines += std::max(block.lineCount(), 1);
    }
    lines = std::clamp(lines, 1, mostLines);
    setFixedHeight(lines * (fontMetrics().lineSpacing() + 1) + 2 * frameWidth() + 6);
}

bool LinesEdit::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* press = static_cast<QKeyEvent*>(event);
        if (press->matches(QKeySequence::Undo) || press->matches(QKeySequence::Redo))
            return false;
    }
    const bool handled = QPlainTextEdit::event(event);
    if (event->type() == QEvent::Resize || event->type() == QEvent::Show)
        fitHeight();
    return handled;
}

} // namespace midihorst::editor

#pragma once

#include <QKeyEvent>
#include <QStyledItemDelegate>

namespace midihorst::editor {

/// Commits on Enter at once. Qt would do it later, by when a quick typist's next letter has gone into the
/// same cell.
class EnterCommitsDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    static bool isEnter(const QKeyEvent& press)
    {
        return press.key() == Qt::Key_Return || press.key() == Qt::Key_Enter;
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        auto* editor = qobject_cast<QWidget*>(watched);
        if (!editor || event->type() != QEvent::KeyPress || !isEnter(*static_cast<QKeyEvent*>(event)))
            return QStyledItemDelegate::eventFilter(watched, event);
        Q_EMIT commitData(editor);
        Q_EMIT closeEditor(editor, SubmitModelCache);
        return true;
    }
};

} // namespace midihorst::editor

#pragma once

#include "app/editor/stage/set_list_session.h"

#include <QListWidget>
#include <QPlainTextEdit>
#include <QSplitter>

namespace midihorst::editor {

/// The set list's text with the current step marked, above its problems, which lead to their lines.
class SetListPane : public QSplitter {
public:
    explicit SetListPane(SetListSession& session);

private:
    void listProblems();
    void markLines();
    void goToLineOf(const QListWidgetItem* problem);
    [[nodiscard]] QTextCursor cursorAt(int line) const;

    SetListSession& m_session;
    QPlainTextEdit* m_editor = new QPlainTextEdit;
    QListWidget* m_problems = new QListWidget;
};

} // namespace midihorst::editor

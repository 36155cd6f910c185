#pragma once

#include "app/editor/stage/set_list_session.h"
#include "app/editor/stage/voice_board.h"

#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace midihorst::editor {

/// What the player looks at and presses. It steps by the keys that reach it, so those typed elsewhere in
/// the window never do.
class StageView : public QWidget {
public:
    explicit StageView(SetListSession& session);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QLayout* makeControls();
    void refresh();
    void listBookmarks();
    void jumpToTyped();

    SetListSession& m_session;
    QLabel* m_title;
    QLabel* m_place;
    QLabel* m_bookmark;
    VoiceBoard* m_board = new VoiceBoard;
    QLabel* m_upcoming;
    QPushButton* m_previous = nullptr;
    QLineEdit* m_number = new QLineEdit;
    QPushButton* m_bookmarks = nullptr;
    QMenu* m_bookmarkMenu = new QMenu(this);
    QPushButton* m_again = nullptr;
    QPushButton* m_next = nullptr;
};

} // namespace midihorst::editor

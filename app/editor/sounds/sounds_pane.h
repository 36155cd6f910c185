#pragma once

#include "model/device.h"

#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace midihorst::editor {

class PlaySession;
class SoundKeeper;
class SoundList;

/// The list of sounds, undo, A and B, and randomising. Its keys and dropped files work in all of `parent`'s
/// window, also while the pane is hidden.
class SoundsPane : public QWidget {
    Q_OBJECT

public:
    SoundsPane(PlaySession& session, QWidget* parent);

    /// Adds the lock to the context menu of a control or a group.
    void extendMenu(QMenu& menu, Place place);

Q_SIGNALS:
    /// A sound is about to join the list.
    void wantsToBeSeen();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QToolButton* makeButton(const QString& text, const char* icon, const QList<QKeySequence>& keys,
                            const std::function<void()>& act);
    QLayout* makeTools();
    QMenu* makeMoreMenu();
    QLayout* makeMorph();
    QLayout* makeRandomise();

    PlaySession& m_session;
    SoundKeeper& m_keeper;
    SoundList* m_list;
};

} // namespace midihorst::editor

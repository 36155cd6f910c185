#pragma once

#include <QTreeWidget>

namespace midihorst {
struct KnobSource;
}

namespace midihorst::editor {

class PlaySession;

/// "CC 21", with what else tells it apart.
QString describeKnob(const KnobSource& source);

/// The session's assignments, a row each. Del removes the marked ones.
class MappingList : public QTreeWidget {
public:
    explicit MappingList(PlaySession& session);

    void removeMarked();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    PlaySession& m_session;
};

} // namespace midihorst::editor

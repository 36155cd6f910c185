#pragma once

#include "play/live/knob_lesson.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QMenu;
class QPushButton;

namespace midihorst::editor {

class MappingList;
class PlaySession;

/// Where a knob box is learnt, and a DAW is given its controllers.
class MappingPane : public QWidget {
    Q_OBJECT

public:
    explicit MappingPane(PlaySession& session, QWidget* parent = nullptr);
    ~MappingPane() override;

    /// For the context menu of a control, or of a group (parameter -1).
    void addEntries(QMenu& menu, Place place);

Q_SIGNALS:
    /// It has something to say.
    void wantsToBeSeen();

protected:
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* makeKnobBoxPart();
    QLayout* makeDawPart();
    /// A control, or else a row.
    void learn(Place place);
    void stopLearning();
    void hear(const midi::Message& message);
    void giveControllers(Place place);
    void refresh();
    [[nodiscard]] QString prompt() const;

    PlaySession& m_session;
    std::optional<KnobLesson> m_lesson;
    QPushButton* m_learnOne;
    QPushButton* m_learnRow;
    QLabel* m_prompt;
    QCheckBox* m_daw;
    QLabel* m_trouble;
    MappingList* m_list;
};

} // namespace midihorst::editor

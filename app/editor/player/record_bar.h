#pragma once

#include "app/editor/player/unsaved_recording.h"

#include <QLabel>
#include <QPushButton>
#include <QTimer>

namespace midihorst::editor {

/// The Record button of a window, and the state of its take. Closing that window stops the recording.
class RecordBar : public QWidget {
public:
    RecordBar(UnsavedRecording& recording, QWidget& recorded);
    ~RecordBar() override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void advance();
    void askAndDiscard();
    void present();

    UnsavedRecording& m_recording;
    QPushButton* m_record = new QPushButton;
    QPushButton* m_discard = new QPushButton;
    QLabel* m_progress = new QLabel;
    QTimer m_refresh;
};

} // namespace midihorst::editor

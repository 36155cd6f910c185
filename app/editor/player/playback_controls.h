#pragma once

#include "app/editor/player/playback.h"

#include <QLabel>
#include <QPushButton>
#include <QSlider>

namespace midihorst::editor {

/// The position slider, and below it Play, Stop, Loop and the tempo.
class PlaybackControls : public QWidget {
    Q_OBJECT

public:
    explicit PlaybackControls(Playback& playback);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makePosition();
    QLayout* makeButtons();
    void present();

    Playback& m_playback;
    QSlider* m_position = new QSlider(Qt::Horizontal);
    QLabel* m_time = new QLabel;
    QPushButton* m_play = new QPushButton;
    QPushButton* m_stop = new QPushButton;
};

} // namespace midihorst::editor

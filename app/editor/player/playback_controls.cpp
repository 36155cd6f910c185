#include "app/editor/player/playback_controls.h"

#include "app/editor/look/icons.h"
#include "app/editor/player/wording.h"
#include "app/editor/widgets/number_box.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QKeyEvent>
#include <QShortcut>

namespace midihorst::editor {
namespace {

/// The slider's unit. The longest phrase still fits its int.
using Tenths = std::chrono::duration<int, std::deci>;

} // namespace

PlaybackControls::PlaybackControls(Playback& playback) : m_playback(playback)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(makePosition());
    layout->addLayout(makeButtons());
    auto* space = new QShortcut(Qt::Key_Space, this);
    space->setAutoRepeat(false);
    connect(space, &QShortcut::activated, &playback, &Playback::playOrPause);
    connect(&playback, &Playback::changed, this, &PlaybackControls::present);
    present();
}

QLayout* PlaybackControls::makePosition()
{
    m_position->setAccessibleName(Text::tr("Position"));
    m_position->setTracking(false);
    connect(m_position, &QSlider::valueChanged, &m_playback,
            [this](int value) { m_playback.jump(Tenths(value)); });
    connect(m_position, &QSlider::sliderMoved, this, &PlaybackControls::present);
    auto* row = new QHBoxLayout;
    row->addWidget(m_position, 1);
    row->addWidget(m_time);
    return row;
}

QLayout* PlaybackControls::makeButtons()
{
    m_play->setToolTip(Text::tr("Space plays and pauses."));
    connect(m_play, &QPushButton::clicked, &m_playback, &Playback::playOrPause);
    m_stop->setIcon(iconNamed("stop"));
    m_stop->setText(Text::tr("&Stop"));
    connect(m_stop, &QPushButton::clicked, &m_playback, &Playback::stop);
    auto* loop = new QCheckBox(Text::tr("&Loop"));
    loop->setIcon(iconNamed("loop"));
    connect(loop, &QCheckBox::toggled, &m_playback, &Playback::setLoop);
    loop->setChecked(true);

    auto* tempo = new NumberBox;
    tempo->setRange(10, 400);
    tempo->setSingleStep(5);
    tempo->setValue(100);
    tempo->installEventFilter(this);
    connect(tempo, &QSpinBox::valueChanged, &m_playback,
            [this](int percent) { m_playback.setTempo(percent / 100.0); });
    auto* caption = new QLabel(Text::tr("Te&mpo in %"));
    caption->setBuddy(tempo);

    auto* row = new QHBoxLayout;
    for (QPushButton* button : {m_play, m_stop}) {
        // Wide enough that nothing moves when Play becomes Pause.
        button->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 15);
        row->addWidget(button);
    }
    row->addWidget(loop);
    row->addStretch();
    row->addSpacing(12);
    row->addWidget(caption);
    row->addWidget(tempo);
    return row;
}

/// Keeps the tempo box from taking Space as text.
bool PlaybackControls::eventFilter(QObject* /*watched*/, QEvent* event)
{
    return event->type() == QEvent::ShortcutOverride &&
           static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space;
}

void PlaybackControls::present()
{
    const SequencerThread::Status& status = m_playback.status();
    const bool playing = status.state == Sequencer::State::Playing;
    if (const QString text = playing ? Text::tr("Pause") : Text::tr("Play"); text != m_play->text()) {
        m_play->setText(text);
        m_play->setIcon(iconNamed(playing ? "pause" : "play"));
    }
    m_play->setEnabled(m_playback.canPlay());

    const bool dragged = m_position->isSliderDown();
    if (!dragged) {
        const QSignalBlocker quiet(m_position);
        const int length = std::chrono::floor<Tenths>(status.length).count();
        m_position->setEnabled(length > 0);
        m_position->setMaximum(length);
        m_position->setPageStep(std::max(length / 10, 1));
        m_position->setSingleStep(std::clamp(length / 10, 1, 10));
        m_position->setValue(std::chrono::floor<Tenths>(status.position).count());
    }
    m_time->setText(minutesAndSeconds(dragged ? Tenths(m_position->sliderPosition()) : status.position) +
                    " / " + minutesAndSeconds(status.length));
}

} // namespace midihorst::editor

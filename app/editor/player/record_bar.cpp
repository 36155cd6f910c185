#include "app/editor/player/record_bar.h"

#include "app/editor/look/icons.h"
#include "app/editor/player/wording.h"
#include "app/editor/widgets/plain.h"

#include <QBoxLayout>
#include <QEvent>

namespace midihorst::editor {

RecordBar::RecordBar(UnsavedRecording& recording, QWidget& recorded) : m_recording(recording)
{
    m_discard->setText(Text::tr("Discard"));
    // A click leaves the arrow keys with the encoder.
    m_record->setFocusPolicy(Qt::TabFocus);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(m_record);
    row->addWidget(m_discard);
    row->addWidget(m_progress);
    connect(m_record, &QPushButton::clicked, this, &RecordBar::advance);
    connect(m_discard, &QPushButton::clicked, this, &RecordBar::askAndDiscard);
    connect(&recording, &UnsavedRecording::changed, this, &RecordBar::present);
    connect(&m_refresh, &QTimer::timeout, this, &RecordBar::present);
    recorded.installEventFilter(this);
    present();
}

RecordBar::~RecordBar()
{
    m_recording.disconnect(this);
    m_recording.stop();
}

bool RecordBar::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Close && m_recording.isRecording())
        advance();
    return false;
}

void RecordBar::advance()
{
    if (!m_recording.recorder())
        return m_recording.start();
    m_recording.stop();
    if (m_recording.recorder())
        m_recording.save(this);
}

void RecordBar::askAndDiscard()
{
    if (confirm(this, Text::tr("Unsaved work"), Text::tr("Discard the recorded knob moves?"),
                Text::tr("Discard")))
        m_recording.discard();
}

void RecordBar::present()
{
    constexpr Milliseconds refreshEvery(100);
    const auto& recorder = m_recording.recorder();
    const bool running = m_recording.isRecording();
    const bool waiting = recorder && !running;
    m_progress->setText(recorder ? Text::tr("%1, %n messages", nullptr, recorder->messageCount())
                                       .arg(minutesAndSeconds(recorder->elapsed(Clock::now())))
                                 : QString());
    if (running && m_refresh.isActive())
        return;
    m_discard->setVisible(waiting);
    if (running) {
        m_refresh.start(refreshEvery);
        m_record->setIcon(iconNamed("stop"));
        m_record->setText(Text::tr("Stop recording"));
    } else {
        m_refresh.stop();
        m_record->setIcon(iconNamed(waiting ? "save" : "record"));
        m_record->setText(waiting ? Text::tr("Save recording…") : Text::tr("Record"));
    }
}

} // namespace midihorst::editor

#include "app/editor/keys/phrase_button.h"

#include "app/common/file_formats.h"
#include "app/editor/look/icons.h"
#include "app/editor/playing/play_session.h"
#include "app/editor/widgets/file_dialogs.h"
#include "app/editor/widgets/plain.h"
#include "base/text.h"

#include <QFileInfo>
#include <QMenu>

namespace midihorst::editor {
namespace {

constexpr auto playedPhraseKey = "playWindow/phrase";

/// Short notes, soft and loud, show a sound's attack. The chord and the rest show its sustain and release.
MidiFile builtInPhrase()
{
    constexpr qint64 eighth = 48;
    MidiFile::Track track{.endTick = 16 * eighth};
    const auto add = [&](qint64 tick, midi::Status status, int note, int velocity) {
        track.events.push_back({tick, midi::channelMessage(status, 1, {note, velocity})});
    };
    for (int step = 0; const int note : {36, 48, 55, 60, 63, 67, 72, 67}) {
        add(step * eighth, midi::Status::NoteOn, note, step % 2 == 0 ? 110 : 70);
        add(++step * eighth - eighth / 4, midi::Status::NoteOff, note, 64);
    }
    for (const auto& [step, status] : {std::pair(8, midi::Status::NoteOn), {13, midi::Status::NoteOff}}) {
        for (const int note : {48, 58, 63, 67})
            add(step * eighth, status, note, 90);
    }
    return {.tracks = {track}};
}

} // namespace

PhraseButton::PhraseButton(PlaySession& session, std::function<int()> channel)
    : m_session(session), m_channel(std::move(channel))
{
    setText(Text::tr("Phrase"));
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setPopupMode(QToolButton::MenuButtonPopup);
    setCheckable(true);
    auto* choices = new QMenu(this);
    choices->addAction(Text::tr("Play the built-in phrase"), this, [this] { choose({}); });
    choices->addAction(Text::tr("Play a MIDI file…"), this, [this] {
        if (const QString path = askOpenPath(this, Text::tr("Open"), {fileType(FormatId::MidiFile)});
            !path.isEmpty())
            choose(path);
    });
    setMenu(choices);
    connect(this, &QToolButton::clicked, this, [this](bool on) { on ? start() : stop(); });
    connect(&session, &PlaySession::aboutToClose, this, &PhraseButton::stop);
    for (const auto signal : {&PlaySession::focusChanged, &PlaySession::deviceChanged}) {
        connect(&session, signal, this, [this] {
            if (m_playback)
                m_playback->setChannel(m_channel());
        });
    }
    connect(&session.environment(), &Environment::settingsChanged, this, [this] {
        const Environment& environment = m_session.environment();
        if (environment.settings().play.synthOutput.isEmpty())
            stop();
        else if (m_playback)
            m_playback->usePort(m_session.environment().midi(), environment.settings().play.synthOutput);
    });
    present();
}

void PhraseButton::choose(const QString& path)
{
    settingsStore().setValue(playedPhraseKey, path);
    start();
}

void PhraseButton::start()
{
    stop();
    if (m_session.environment().settings().play.synthOutput.isEmpty())
        return m_session.notify(Text::tr("Choose the port that leads to the synth."));
    m_playback = std::make_unique<Playback>();
    present();
    const QString path = settingsStore().value(playedPhraseKey).toString();
    if (path.isEmpty())
        return play(std::make_shared<const MidiFile>(builtInPhrase()));
    inBackground(
        m_playback.get(),
        [path] {
            return loadMidiFile(path).map(
                [](MidiFile&& file) { return std::make_shared<const MidiFile>(std::move(file)); });
        },
        [this](const Result<std::shared_ptr<const MidiFile>>& file) {
            if (file)
                return play(*file);
            m_session.notify(file.error().text());
            // Later, because this call belongs to the playback.
            QMetaObject::invokeMethod(this, &PhraseButton::stop, Qt::QueuedConnection);
        });
}

void PhraseButton::play(const std::shared_ptr<const MidiFile>& file)
{
    for (const QString& flaw : flawsOf(*file))
        m_session.notify(flaw);
    Environment& environment = m_session.environment();
    m_playback->usePort(environment.midi(), environment.settings().play.synthOutput);
    m_playback->load(file);
    m_playback->setChannel(m_channel());
    m_playback->setLoop(true);
    m_playback->playOrPause();
    // A port that fails pauses it. The session says why.
    connect(
        m_playback.get(), &Playback::changed, this,
        [this] {
            if (m_playback && !m_playback->trouble().isEmpty())
                stop();
        },
        Qt::QueuedConnection);
}

void PhraseButton::stop()
{
    if (m_playback)
        m_playback->stop();
    m_playback.reset();
    present();
}

void PhraseButton::present()
{
    setChecked(m_playback != nullptr);
    setIcon(iconNamed(m_playback ? "stop" : "play"));
    const QString file = QFileInfo(settingsStore().value(playedPhraseKey).toString()).fileName();
    setToolTip(plainToolTip(file.isEmpty() ? Text::tr("Loops a short phrase while you turn the knobs")
                                           : Text::tr("Loops %1 while you turn the knobs").arg(file)));
}

} // namespace midihorst::editor

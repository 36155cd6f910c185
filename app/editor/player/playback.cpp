#include "app/editor/player/playback.h"

#include "app/editor/widgets/background.h"
#include "model/parameter.h"

namespace midihorst::editor {
namespace {

midi::Burst releasingEveryChannel()
{
    constexpr int allNotesOff = 123;
    midi::Burst burst;
    for (int channel = 1; channel <= channelCount; ++channel) {
        burst.push_back(midi::controlChange(channel, midi::cc::sustain, 0));
        burst.push_back(midi::controlChange(channel, allNotesOff, 0));
    }
    return burst;
}

} // namespace

Playback::Playback()
{
    startPlayer({});
}

Playback::~Playback()
{
    // Before the port, which still delivers the note-offs.
    m_player.reset();
}

SequencerThread::Status Playback::endPlayer()
{
    SequencerThread::Status last;
    m_player->act([&last](Sequencer& sequencer, Instant now) {
        last = {sequencer.state(), sequencer.position(now), sequencer.length()};
    });
    m_player.reset();
    return last;
}

void Playback::startPlayer(const SequencerThread::Status& from)
{
    m_listening = std::make_unique<QObject>();
    m_player = std::make_unique<SequencerThread>(
        Sequencer::Port::Shared,
        [port = m_port.get()](const midi::Burst& burst) {
            if (port)
                port->send(burst);
        },
        onGuiThread(m_listening.get(), [this](const SequencerThread::Status& status) {
            m_status = status;
            Q_EMIT changed();
        }));
    m_player->act([from, file = m_file, track = m_track, channel = m_channel, tempo = m_tempo, loop = m_loop,
                   audible = canPlay()](Sequencer& sequencer, Instant) {
        sequencer.load(file ? phraseOf(*file, track) : Phrase());
        const Instant now = Clock::now();
        sequencer.setChannel(channel, now);
        sequencer.setTempo(tempo, now);
        sequencer.setLoop(loop);
        if (from.state != Sequencer::State::Stopped)
            sequencer.jump(from.position, now);
        if (from.state == Sequencer::State::Playing && audible)
            sequencer.play(now);
    });
}

void Playback::usePort(std::shared_ptr<midi::System> system, const QString& name)
{
    if (system == m_system && name == m_portName)
        return;
    const SequencerThread::Status last = endPlayer();
    m_system = std::move(system);
    m_portName = name;
    m_trouble.clear();
    m_interrupted = false;
    m_port.reset();
    m_sending.reset();
    if (!name.isEmpty()) {
        m_port = std::make_unique<midi::HeldPort>(m_system, name,
                                                  [this](const QString& trouble) { followPort(trouble); });
        m_port->reportProgress([this](std::optional<midi::SendProgress> progress) {
            m_sending = progress;
            Q_EMIT changed();
        });
    }
    startPlayer(last);
    Q_EMIT changed();
}

void Playback::followPort(const QString& trouble)
{
    if (std::exchange(m_trouble, trouble) == trouble)
        return;
    const SequencerThread::Status last = endPlayer();
    if (trouble.isEmpty() && std::exchange(m_interrupted, false))
        m_port->send(releasingEveryChannel());
    m_interrupted |= last.state == Sequencer::State::Playing;
    startPlayer(last);
    Q_EMIT changed();
}

void Playback::load(std::shared_ptr<const MidiFile> file)
{
    m_file = std::move(file);
    m_track.reset();
    m_player->act([file = m_file](Sequencer& sequencer, Instant) { sequencer.load(phraseOf(*file)); });
}

void Playback::setTrack(std::optional<int> track)
{
    if (!m_file || std::exchange(m_track, track) == track)
        return;
    m_player->act([file = m_file, track](Sequencer& sequencer, Instant before) {
        const Sequencer::State state = sequencer.state();
        const Duration position =
            file->format == MidiFile::Format::Independent ? Duration() : sequencer.position(before);
        sequencer.load(phraseOf(*file, track));
        const Instant now = Clock::now();
        if (state != Sequencer::State::Stopped)
            sequencer.jump(position, now);
        if (state == Sequencer::State::Playing)
            sequencer.play(now);
    });
}

void Playback::setChannel(std::optional<int> channel)
{
    if (std::exchange(m_channel, channel) != channel)
        m_player->act([channel](Sequencer& sequencer, Instant now) { sequencer.setChannel(channel, now); });
}

void Playback::setTempo(double factor)
{
    m_tempo = factor;
    m_player->act([factor](Sequencer& sequencer, Instant now) { sequencer.setTempo(factor, now); });
}

void Playback::setLoop(bool loop)
{
    m_loop = loop;
    m_player->act([loop](Sequencer& sequencer, Instant) { sequencer.setLoop(loop); });
}

void Playback::playOrPause()
{
    if (!canPlay())
        return;
    m_player->act([](Sequencer& sequencer, Instant now) {
        if (sequencer.state() == Sequencer::State::Playing)
            sequencer.pause(now);
        else
            sequencer.play(now);
    });
}

void Playback::stop()
{
    // On the player's thread, so that it cannot queue one more in between.
    m_player->act([port = m_port.get()](Sequencer& sequencer, Instant) {
        sequencer.stop();
        if (port)
            port->cancelLongSysEx();
    });
}

void Playback::jump(Duration to)
{
    m_player->act([to](Sequencer& sequencer, Instant now) { sequencer.jump(to, now); });
}

} // namespace midihorst::editor

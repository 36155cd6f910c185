#pragma once

#include "midi/held_port.h"
#include "perform/midi_file.h"
#include "perform/sequencer_thread.h"

namespace midihorst::editor {

/// A SequencerThread on a held port. File, position and choices outlast the port, and no note outlasts it.
class Playback : public QObject {
    Q_OBJECT

public:
    Playback();
    ~Playback() override;

    /// Goes on playing there. With no name, it pauses and holds no port.
    void usePort(std::shared_ptr<midi::System> system, const QString& name);
    /// Stops, and chooses all tracks.
    void load(std::shared_ptr<const MidiFile> file);
    /// The position stays, except in format 2, whose tracks share no time.
    void setTrack(std::optional<int> track);
    void setChannel(std::optional<int> channel);
    void setTempo(double factor);
    void setLoop(bool loop);

    void playOrPause();
    void stop();
    void jump(Duration to);

    [[nodiscard]] bool canPlay() const { return m_file && m_port && m_trouble.isEmpty(); }
    [[nodiscard]] const SequencerThread::Status& status() const { return m_status; }
    /// What is wrong with the port, if anything.
    [[nodiscard]] const QString& trouble() const { return m_trouble; }
    /// Set while a long SysEx is leaving.
    [[nodiscard]] std::optional<midi::SendProgress> sending() const { return m_sending; }

Q_SIGNALS:
    void changed();

private:
    /// Ends the notes, and returns where the player was.
    SequencerThread::Status endPlayer();
    /// A new player knows nothing of the synth, and so restores all that the phrase has set so far.
    void startPlayer(const SequencerThread::Status& from);
    void followPort(const QString& trouble);

    std::shared_ptr<const MidiFile> m_file;
    std::optional<int> m_track;
    std::optional<int> m_channel;
    double m_tempo = 1;
    bool m_loop = false;
    SequencerThread::Status m_status;

    std::shared_ptr<midi::System> m_system;
    QString m_portName;
    QString m_trouble;
    std::optional<midi::SendProgress> m_sending;
    /// The port failed during play, so note-offs may have been lost.
    bool m_interrupted = false;
    std::unique_ptr<midi::HeldPort> m_port;
    /// Ends with the player, and takes its undelivered reports along.
    std::unique_ptr<QObject> m_listening;
    std::unique_ptr<SequencerThread> m_player;
};

} // namespace midihorst::editor

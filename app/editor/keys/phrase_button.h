#pragma once

#include "app/editor/player/playback.h"

#include <QToolButton>

namespace midihorst::editor {

class PlaySession;

/// Loops a phrase on the played synth, so that both hands are free: a built-in one, or a MIDI file.
class PhraseButton : public QToolButton {
public:
    /// `channel` says where the notes go.
    PhraseButton(PlaySession& session, std::function<int()> channel);

    /// Also frees the port.
    void stop();

private:
    void start();
    void choose(const QString& path);
    void play(const std::shared_ptr<const MidiFile>& file);
    void present();

    PlaySession& m_session;
    std::function<int()> m_channel;
    /// Only while it plays or its file is being read.
    std::unique_ptr<Playback> m_playback;
};

} // namespace midihorst::editor

#pragma once

#include "perform/played_keys.h"

#include <QTimer>
#include <QToolButton>

#include <optional>

class QKeyEvent;
class QLabel;

namespace midihorst::editor {

class PhraseButton;
class Piano;
class PlaySession;

/// The ways to hear the played synth. The computer's keys play all over its window, even while it is hidden.
class KeysBar : public QWidget {
public:
    explicit KeysBar(PlaySession& session, QWidget* parent = nullptr);
    ~KeysBar() override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QLayout* makeButtons();
    /// That of the control or group in focus, so that each part of a synth can be heard.
    [[nodiscard]] int channel() const;
    bool takeKey(const QObject* watched, const QKeyEvent& event);
    void finishRelease();
    void shiftOctave(int by);
    void send(const midi::Burst& burst);
    void silence();

    PlaySession& m_session;
    PlayedKeys m_keys;
    int m_firstTyped = 48;
    /// X11 repeats a held key as a release and a press with the same time stamp, and Qt does not always
    /// notice. So a release waits a moment for such a press.
    struct Release {
        int key = 0;
        quint64 timestamp = 0;
    };
    std::optional<Release> m_release;
    QTimer m_releaseDelay;
    Piano* m_piano;
    PhraseButton* m_phrase;
    QToolButton* m_down = new QToolButton;
    QToolButton* m_up = new QToolButton;
    QLabel* m_octave;
};

} // namespace midihorst::editor

#pragma once

#include "app/common/sound_shelf.h"
#include "app/editor/playing/play_session.h"
#include "play/sounds/history.h"

namespace midihorst::editor {

/// A session's SoundHistory, which lives on the instrument's thread, and the copy of the current sound on the
/// disk. It is the session's child, and so outlasts the widgets.
class SoundKeeper : public QObject {
    Q_OBJECT

public:
    /// Made at the first call.
    static SoundKeeper& of(PlaySession& session);

    [[nodiscard]] PlaySession& session() const { return m_session; }
    [[nodiscard]] const SoundShelf& shelf() const { return m_shelf; }
    /// For the template as it is now.
    std::shared_ptr<const SoundMap> map();
    [[nodiscard]] SoundHistory::State state() const { return m_state; }
    /// What earlier sessions ended with, the newest first.
    [[nodiscard]] std::vector<SoundShelf::Entry> earlierSounds() const;

    /// `done` gets the current sound and the name in its letters, unless `context` is gone by then.
    void capture(QObject* context, const std::function<void(const Sound&, const QString&)>& done);
    void recall(const Sound& sound);
    /// For a synth that was switched off meanwhile.
    void sendAgain();
    void resetToStart();
    void randomise(int amount);
    void undo();
    void redo();
    /// See SoundHistory::mix().
    void switchTo(int mix);
    /// The same, but no faster than the cable: amounts in between are skipped.
    void morphTo(int mix);
    /// While it is held, all changes are one step.
    void holdStep(bool held);

Q_SIGNALS:
    void stateChanged();
    /// It is another template's, or has got another earlier sound.
    void shelfChanged();

private:
    using Work = std::function<QStringList(SoundHistory&, Player&, Instant)>;
    class CurrentFile;

    explicit SoundKeeper(PlaySession& session);
    void begin();
    void end();
    void noteChanges(const std::vector<Place>& places, Origin origin);
    /// Ends the step that is under way, and then does the work.
    void run(const Work& work = {});
    void showOutcome(SoundHistory::State state, const QStringList& remarks);
    void morphOn();
    void keepCurrent();
    void doubt();
    /// Another channel, say, makes values unknown. The sound so far then becomes an earlier session's.
    void keepForgotten(const std::vector<Place>& places);

    PlaySession& m_session;
    SoundShelf m_shelf{{}};
    /// Null from an edit of the template until it is needed.
    std::shared_ptr<const SoundMap> m_map;
    std::shared_ptr<SoundHistory> m_history;
    std::shared_ptr<CurrentFile> m_current;
    SoundHistory::State m_state;
    /// Since the last step: by hand, and by a DAW.
    std::set<Place> m_moved;
    std::set<Place> m_automated;
    bool m_stepHeld = false;
    std::optional<int> m_wantedMix;
    bool m_mixAsked = false;
    bool m_mixBegun = false;
    QTimer m_quiet;
    QTimer m_keeping;
    QTimer m_cableBusy;
};

} // namespace midihorst::editor

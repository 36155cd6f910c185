#include "app/editor/sounds/sound_keeper.h"

#include "base/files.h"
#include "base/text.h"
#include "play/sounds/patches.h"

#include <QRandomGenerator>

#include <atomic>
#include <mutex>

namespace midihorst::editor {

/// Written from several threads, and never with an older sound than it has.
class SoundKeeper::CurrentFile {
public:
    explicit CurrentFile(QString path) : m_path(std::move(path)) {}

    [[nodiscard]] const QString& path() const { return m_path; }
    int nextNumber() { return ++m_numbers; }
    [[nodiscard]] bool isInUse() const { return m_numbers > 0; }

    /// Gives a failure once, until writing has worked again.
    QString write(int number, const Sound& sound)
    {
        const std::scoped_lock lock(m_mutex);
        if (number < m_written || sound.isEmpty())
            return {};
        m_written = number;
        const auto done = saveInOwnFolder(sound, m_path);
        const bool failedBefore = std::exchange(m_failed, !done);
        return done || failedBefore ? QString() : done.error().text();
    }

private:
    QString m_path;
    std::atomic<int> m_numbers = 0;
    std::mutex m_mutex;
    int m_written = 0;
    bool m_failed = false;
};

SoundKeeper& SoundKeeper::of(PlaySession& session)
{
    auto* keeper = session.findChild<SoundKeeper*>(QString(), Qt::FindDirectChildrenOnly);
    return keeper ? *keeper : *new SoundKeeper(session);
}

SoundKeeper::SoundKeeper(PlaySession& session) : QObject(&session), m_session(session)
{
    const auto prepare = [this](QTimer& timer, int milliseconds, const auto& due) {
        timer.setSingleShot(true);
        timer.setInterval(milliseconds);
        connect(&timer, &QTimer::timeout, this, due);
    };
    // A knob box and the synth have no gestures, so a pause ends their step.
    prepare(m_quiet, 400, [this] {
        if (m_session.reading().total > 0)
            m_quiet.start();
        else if (!m_stepHeld && !m_wantedMix)
            run();
    });
    prepare(m_keeping, 1000, &SoundKeeper::keepCurrent);
    prepare(m_cableBusy, 15, &SoundKeeper::morphOn);

    connect(&session, &PlaySession::opened, this, &SoundKeeper::begin);
    connect(&session, &PlaySession::aboutToClose, this, &SoundKeeper::end);
    connect(&session, &PlaySession::valuesChanged, this, &SoundKeeper::noteChanges);
    connect(&session, &PlaySession::gestureBegan, this, [this] { holdStep(true); });
    connect(&session, &PlaySession::gestureEnded, this, [this] { holdStep(false); });
    connect(&session, &PlaySession::deviceChanged, this, [this] {
        m_map.reset();
        m_quiet.start();
        // The file must stay as it is until we have heard what the edit did to the sound.
        if (m_keeping.isActive())
            m_keeping.start();
    });
    // What was sent may have gone nowhere, or to another synth.
    connect(&session, &PlaySession::portTroubleChanged, this, &SoundKeeper::doubt);
    connect(&session.environment(), &Environment::settingsChanged, this, [this](const Settings& before) {
        if (before.play.synthOutput != m_session.environment().settings().play.synthOutput)
            doubt();
    });
    if (session.isOpen())
        begin();
}

void SoundKeeper::begin()
{
    m_shelf = SoundShelf(dataPath("sounds") + '/' + m_session.templateKey());
    m_current = std::make_shared<CurrentFile>(m_shelf.beginSession());
    m_history = std::make_shared<SoundHistory>(nullptr);
    m_map.reset();
    m_moved.clear();
    m_automated.clear();
    m_stepHeld = m_mixAsked = m_mixBegun = false;
    m_state = {};
    // The map is made once the window is up.
    m_quiet.start();
    Q_EMIT stateChanged();
    Q_EMIT shelfChanged();
    // By then the session before has written its last sound.
    m_session.ask(
        this, [](Instrument&, Instant) { return true; }, [this](bool) { Q_EMIT shelfChanged(); });
}

void SoundKeeper::end()
{
    if (m_keeping.isActive() || m_current->isInUse() || !m_session.isSettled()) {
        m_session.act([map = map(), file = m_current](Instrument& instrument, Instant) {
            file->write(file->nextNumber(), map->soundOf(instrument.player().snapshot()));
        });
    }
    m_wantedMix.reset();
    for (QTimer* timer : {&m_quiet, &m_keeping, &m_cableBusy})
        timer->stop();
}

void SoundKeeper::keepCurrent()
{
    const auto write = [this, map = map(), file = m_current,
                        number = m_current->nextNumber()](const Snapshot& snapshot) {
        inBackground(
            this, [=] { return file->write(number, map->soundOf(snapshot)); },
            [this](const QString& trouble) {
                if (!trouble.isEmpty())
                    m_session.notify(
                        Text::tr("The current sound would not survive a crash. %1").arg(trouble));
            });
    };
    m_session.ask(
        this, [](Instrument& instrument, Instant) { return instrument.player().snapshot(); }, write);
}

std::vector<SoundShelf::Entry> SoundKeeper::earlierSounds() const
{
    std::vector<SoundShelf::Entry> entries = m_current ? m_shelf.played() : std::vector<SoundShelf::Entry>();
    std::erase_if(entries, [&](const SoundShelf::Entry& entry) { return entry.path == m_current->path(); });
    return entries;
}

std::shared_ptr<const SoundMap> SoundKeeper::map()
{
    if (!m_map) {
        m_map = std::make_shared<const SoundMap>(m_session.device());
        m_session.act([history = m_history, map = m_map](Instrument& instrument, Instant) {
            history->setMap(map, instrument.player());
        });
    }
    return m_map;
}

void SoundKeeper::doubt()
{
    m_session.act([](Instrument& instrument, Instant) { instrument.player().doubt(); });
}

void SoundKeeper::keepForgotten(const std::vector<Place>& places)
{
    const auto forgotten = std::ranges::count_if(places, [this](Place place) {
        return !m_session.isKnown(place) && isPartOfSound(m_session.device().parameter(place));
    });
    // Correcting one message after the other would push the earlier sessions off the shelf.
    if (forgotten < 2 || !m_current->isInUse())
        return;
    m_current = std::make_shared<CurrentFile>(m_shelf.beginSession());
    Q_EMIT shelfChanged();
    m_session.notify(Text::tr(
        "After this change, the synth's values are not known. \"Last time\" has the sound as it was."));
}

void SoundKeeper::noteChanges(const std::vector<Place>& places, Origin origin)
{
    if (origin == Origin::Template)
        keepForgotten(places);
    if (!m_keeping.isActive())
        m_keeping.start();
    if (origin == Origin::Daw) {
        m_automated.insert(places.begin(), places.end());
        return;
    }
    if (origin == Origin::User || origin == Origin::KnobBox)
        m_moved.insert(places.begin(), places.end());
    m_quiet.start();
}

void SoundKeeper::holdStep(bool held)
{
    m_stepHeld = held;
    if (!m_wantedMix)
        run();
}

void SoundKeeper::run(const Work& work)
{
    if (!m_session.isOpen())
        return;
    map();
    m_wantedMix.reset();
    m_mixBegun = false;
    m_session.ask(
        this,
        [work, history = m_history, moved = std::exchange(m_moved, {}),
         automated = std::exchange(m_automated, {})](Instrument& instrument, Instant now) {
            Player& player = instrument.player();
            history->overlook(player, automated);
            history->commit(player, moved);
            QStringList remarks;
            if (work) {
                remarks = work(*history, player, now);
                history->commit(player);
            }
            return std::pair(history->state(), remarks);
        },
        [this, history = m_history.get()](const auto& outcome) {
            if (history == m_history.get())
                showOutcome(outcome.first, outcome.second);
        });
}

void SoundKeeper::showOutcome(SoundHistory::State state, const QStringList& remarks)
{
    m_state = state;
    m_state.mix = m_wantedMix.value_or(state.mix);
    Q_EMIT stateChanged();
    if (!remarks.isEmpty())
        m_session.notify(remarks.join(' '));
}

void SoundKeeper::capture(QObject* context, const std::function<void(const Sound&, const QString&)>& done)
{
    m_session.ask(
        context, [](Instrument& instrument, Instant) { return instrument.player().snapshot(); },
        [done, map = map()](const Snapshot& snapshot) {
            done(map->soundOf(snapshot), patchNameIn(map->device(), snapshot.positions));
        });
}

void SoundKeeper::recall(const Sound& sound)
{
    run([match = map()->match(sound)](SoundHistory& history, Player& player, Instant now) {
        return match.remarks + history.recall(player, match.snapshot, now);
    });
}

void SoundKeeper::sendAgain()
{
    doubt();
    run([](SoundHistory&, Player& player, Instant now) { return player.recall(player.snapshot(), now); });
}

void SoundKeeper::resetToStart()
{
    run([](SoundHistory& history, Player& player, Instant now) {
        return history.recall(player, startValues(player.device()), now);
    });
}

void SoundKeeper::randomise(int amount)
{
    run([amount, locked = m_session.lockedPlaces(),
         seed = QRandomGenerator::global()->generate()](SoundHistory& history, Player& player, Instant now) {
        std::mt19937 rng(seed);
        return history.recall(
            player, randomised(history.map(), player.snapshot().positions, amount, locked, rng), now);
    });
}

void SoundKeeper::undo()
{
    run(&SoundHistory::undo);
}

void SoundKeeper::redo()
{
    run(&SoundHistory::redo);
}

void SoundKeeper::switchTo(int mix)
{
    run([mix](SoundHistory& history, Player& player, Instant now) { return history.mix(player, mix, now); });
}

void SoundKeeper::morphTo(int mix)
{
    if (!m_mixBegun)
        run();
    m_mixBegun = true;
    m_wantedMix = mix;
    morphOn();
}

void SoundKeeper::morphOn()
{
    if (!m_wantedMix || !m_session.isOpen() || std::exchange(m_mixAsked, true))
        return;
    map();
    const int mix = *m_wantedMix;
    m_session.ask(
        this,
        [mix, history = m_history](Instrument& instrument, Instant now) {
            Player& player = instrument.player();
            const QStringList remarks =
                player.isSending(now) ? QStringList() : history->mix(player, mix, now);
            return std::pair(history->state(), remarks);
        },
        [this](const auto& outcome) {
            m_mixAsked = false;
            if (m_wantedMix == outcome.first.mix) {
                m_wantedMix.reset();
                m_quiet.start();
            } else if (m_wantedMix) {
                m_cableBusy.start();
            }
            showOutcome(outcome.first, outcome.second);
        });
}

} // namespace midihorst::editor

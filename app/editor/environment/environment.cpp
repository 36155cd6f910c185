#include "app/editor/environment/environment.h"

#include "app/common/target_choice.h"
#include "app/common/transfer_files.h"
#include "app/editor/widgets/background.h"
#include "xml/profile_file.h"

#include <QApplication>
#include <QDir>
#include <QThreadPool>
#include <QTime>

namespace midihorst::editor {

Environment::Environment(MidiFactory factory)
    : m_factory(std::move(factory)), m_settings(loadSettings()), m_saved(m_settings),
      m_shared(std::make_shared<midi::SharedPorts>(m_factory(m_settings))),
      m_midi(std::make_shared<midi::NamedPorts>(m_shared, m_settings.portNames))
{
    readProfile();
    // A save is several changes to the folder.
    constexpr Milliseconds settlingTime(100);
    m_settling.setSingleShot(true);
    m_settling.setInterval(settlingTime);
    connect(&m_settling, &QTimer::timeout, this, &Environment::followFiles);
    for (const auto signal : {&QFileSystemWatcher::fileChanged, &QFileSystemWatcher::directoryChanged})
        connect(&m_watcher, signal, &m_settling, qOverload<>(&QTimer::start));
    watchFiles();
}

Environment::~Environment()
{
    m_jobs.stop(JobQueue::Stop::Now);
    QThreadPool::globalInstance()->waitForDone();
}

std::shared_ptr<midi::System> Environment::platformMidi(const Settings& settings)
{
    return std::make_shared<midi::RtMidiSystem>(settings.api);
}

void Environment::setSettings(const Settings& settings)
{
    if (const auto saved = saveSettings(settings, m_settings); !saved)
        log(saved.error().text());
    apply(withSavedChanges(settings));
}

Settings Environment::withSavedChanges(const Settings& settings)
{
    const Settings savedBefore = std::exchange(m_saved, loadSettings());
    return withChanges(settings, savedBefore, m_saved);
}

void Environment::watchFiles()
{
    // Saving replaces a file and so ends its watch. The folder tells of a first settings file.
    const QFileInfo file(settingsStore().fileName());
    QDir().mkpath(file.path());
    const QStringList watched = m_watcher.files() + m_watcher.directories();
    for (const QString& path : {file.path(), file.filePath(), m_settings.profilePath}) {
        if (!watched.contains(path) && QFileInfo::exists(path))
            m_watcher.addPath(path);
    }
}

void Environment::followFiles()
{
    // A new language or theme replaces the widgets, and an open dialog's caller still needs them.
    if (QApplication::activeModalWidget() || QApplication::activePopupWidget())
        return m_settling.start();
    watchFiles();
    const Settings settings = withSavedChanges(m_settings);
    const auto chosen = profileForUnit(settings);
    const bool sameProfile = chosen ? m_profile && *chosen == *m_profile : !m_profile;
    if (settings != m_settings || !sameProfile)
        apply(settings);
}

void Environment::apply(const Settings& settings)
{
    const Settings before = std::exchange(m_settings, settings);
    if (before.api != settings.api)
        m_shared = std::make_shared<midi::SharedPorts>(m_factory(m_settings));
    if (before.api != settings.api || before.portNames != settings.portNames)
        m_midi = std::make_shared<midi::NamedPorts>(m_shared, m_settings.portNames);
    readProfile();
    watchFiles();
    Q_EMIT settingsChanged(before);
}

void Environment::addPlayer(const QObject* player)
{
    const QObject* before = m_players.empty() ? nullptr : m_players.back();
    m_players.push_back(player);
    if (before && !m_settings.play.keyboard.isEmpty())
        Q_EMIT keyboardMoved(before);
}

void Environment::removePlayer(const QObject* player)
{
    const bool merged = !portsFor(player).keyboard.isEmpty();
    std::erase(m_players, player);
    if (merged && !m_players.empty())
        Q_EMIT keyboardMoved(m_players.back());
}

PlayPorts Environment::portsFor(const QObject* player) const
{
    PlayPorts ports = m_settings.play;
    if (m_players.empty() || m_players.back() != player)
        ports.keyboard.clear();
    return ports;
}

JobQueue::Ticket Environment::transfer(Job job)
{
    const auto announce =
        onGuiThread(this, [this](const Outcome& outcome) { Q_EMIT transferEnded(outcome); });
    job.onEnd = [announce, onEnd = std::move(job.onEnd)](const Outcome& outcome) {
        onEnd(outcome);
        announce(outcome);
    };
    return m_jobs.enqueue(std::move(job));
}

const Profile& Environment::profile() const
{
    return m_profile ? *m_profile : defaultProfile();
}

Result<Profile> Environment::profileFor(const QString& path) const
{
    return isTransferFile(path) ? m_profile : Result<Profile>(profile());
}

void Environment::readProfile()
{
    m_profile = profileForUnit(m_settings);
    if (!m_profile)
        log(m_profile.error().text());
}

void Environment::log(const QString& line)
{
    constexpr int keptLines = 5000;
    m_log << QTime::currentTime().toString("HH:mm:ss  ") + line;
    if (m_log.size() > keptLines)
        m_log.removeFirst();
    Q_EMIT logged(m_log.back());
}

} // namespace midihorst::editor

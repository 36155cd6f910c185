#pragma once

#include "app/common/settings.h"
#include "midi/shared_ports.h"
#include "midify/profile.h"
#include "transfer/job_queue.h"

#include <QFileSystemWatcher>
#include <QObject>
#include <QTimer>

namespace midihorst::editor {

/// What all windows share: the settings, the profile, the MIDI ports, the transfer queue and the log.
class Environment : public QObject {
    Q_OBJECT

public:
    using MidiFactory = std::function<std::shared_ptr<midi::System>(const Settings&)>;

    /// Tests pass their own ports.
    explicit Environment(MidiFactory factory = platformMidi);
    ~Environment() override;

    [[nodiscard]] const Settings& settings() const { return m_settings; }
    /// Applies them, and saves what differs from settings(). What other programs save is applied too.
    void setSettings(const Settings& settings);

    /// The chosen profile, or why it cannot be read. Nothing may then be sent to a real unit.
    [[nodiscard]] const Result<Profile>& chosenProfile() const { return m_profile; }
    /// The chosen profile, or else the default.
    [[nodiscard]] const Profile& profile() const;
    /// For reading a file. A recorded transfer needs the chosen profile; for a template the default will do.
    [[nodiscard]] Result<Profile> profileFor(const QString& path) const;

    /// Its calls can take seconds: keep them off the GUI thread. Its users may open the same port.
    /// It knows the port names of the present settings.
    [[nodiscard]] std::shared_ptr<midi::System> midi() const { return m_midi; }
    /// Hears all that passes through midi(). A change of Settings::api needs a new tap.
    [[nodiscard]] std::unique_ptr<midi::Subscription> tapMidi(midi::SharedPorts::Listener listener) const
    {
        return m_shared->tap(std::move(listener));
    }
    /// The hardware's ports as they would be with other settings.
    [[nodiscard]] std::shared_ptr<midi::System> midiFor(const Settings& settings) const
    {
        return settings.api == m_settings.api ? m_shared : m_factory(settings);
    }

    /// Of all who play on Settings::play, only the latest merges the keyboard, or each note would sound
    /// twice.
    void addPlayer(const QObject* player);
    void removePlayer(const QObject* player);
    [[nodiscard]] PlayPorts portsFor(const QObject* player) const;

    JobQueue& jobs() { return m_jobs; }
    /// Queues the job, and announces its end with transferEnded().
    JobQueue::Ticket transfer(Job job);

    void log(const QString& line);
    /// The latest lines, each with its time.
    [[nodiscard]] const QStringList& logLines() const { return m_log; }

Q_SIGNALS:
    void settingsChanged(const midihorst::Settings& before);
    /// This player has lost the keyboard to another, or has it back.
    void keyboardMoved(const QObject* player);
    void logged(const QString& line);
    /// One device has been sent, or not, from whichever window.
    void transferEnded(const midihorst::Outcome& outcome);

private:
    static std::shared_ptr<midi::System> platformMidi(const Settings& settings);
    void readProfile();
    void apply(const Settings& settings);
    /// With what has been saved since the last look.
    Settings withSavedChanges(const Settings& settings);
    void watchFiles();
    void followFiles();

    MidiFactory m_factory;
    Settings m_settings;
    /// The file's, at the last look. They differ from m_settings if it cannot be written.
    Settings m_saved;
    QFileSystemWatcher m_watcher;
    QTimer m_settling;
    Result<Profile> m_profile;
    std::shared_ptr<midi::SharedPorts> m_shared;
    std::shared_ptr<midi::NamedPorts> m_midi;
    std::vector<const QObject*> m_players;
    QStringList m_log;
    JobQueue m_jobs;
};

} // namespace midihorst::editor

#pragma once

#include "midi/named_ports.h"
#include "midi/rtmidi_system.h"
#include "play/live/play_ports.h"
#include "targets/target_id.h"
#include "transfer/timing.h"

#include <QSettings>

namespace midihorst {

enum class Language { System, English, German };
enum class Theme { System, Light, Dark };

struct UnitPorts {
    QString output;
    QString input;

    bool operator==(const UnitPorts&) const = default;
};

/// What the user has chosen in Preferences. Ports are named without their changing numbers.
struct Settings {
    std::optional<midi::Api> api;
    /// Unset until the user has chosen, and then it is the MIDIbox: see chosenTarget().
    std::optional<TargetId> target;
    /// The MIDIbox's, as is the timing.
    QString controllerOutput;
    QString controllerInput;
    Timing timing;
    /// Empty for the built-in profile.
    QString profilePath;
    /// Whether the user has accepted the risk of writing to a real unit.
    bool riskAccepted = false;
    UnitPorts electra;
    UnitPorts electraMini;
    UnitPorts bcr2000;
    UnitPorts bcf2000;
    PlayPorts play;
    /// As KnobMap::toLines() gives them.
    QStringList knobMap;
    /// Empty while the tool follows the synth's output.
    std::optional<QString> stageOutput;
    std::optional<QString> playerOutput;
    QString footSwitchInput;
    Language language = Language::System;
    Theme theme = Theme::System;
    midi::PortNames portNames;

    [[nodiscard]] TargetId chosenTarget() const { return target.value_or(TargetId::MidiBox); }
    bool operator==(const Settings&) const = default;
};

/// Each kind of controller has its own. The screen has none, and gives the MIDIbox's.
QString& controllerPort(Settings& settings, TargetId target, midi::Direction direction);
UnitPorts controllerPorts(Settings settings, TargetId target);

/// Gives each of Settings::portNames its new name. The choices that used the old one follow.
void renamePorts(Settings& settings, const QStringList& names);
/// The choices that used the name get its hardware port. False if there is no such name.
bool forgetPortName(Settings& settings, const QString& name);

/// The settings file, in the platform's folder for them.
QSettings settingsStore();

/// What is missing or unreadable keeps its default.
Settings loadSettings();
/// Writes only what differs from `before`, so that another program's changes since then stay.
Result<void> saveSettings(const Settings& settings, const Settings& before = loadSettings());

/// `target` with whatever changed from `before` to `after`. Each port name counts as a setting of its own.
Settings withChanges(Settings target, const Settings& before, const Settings& after);

} // namespace midihorst

#pragma once

#include "app/common/template_files.h"
#include "midi/named_ports.h"
#include "midi/rtmidi_system.h"
#include "targets/target.h"

#include <chrono>
#include <set>

namespace midihorst::cli {

// What several commands do before their own work.

/// Only the MIDIbox has no use for a description's whole names.
inline ImportOptions importOptionsFor(TargetId target)
{
    return {.forScreen = target != TargetId::MidiBox};
}

/// Loads a template file and prints its warnings.
Result<Collection> loadAndWarn(const QString& path, const Profile& profile, std::optional<Slot> slot = {},
                               const ImportOptions& options = {});

/// "BANK.MODULE" or "BANK.MODULE.PARAMETER", counted from 1.
std::optional<Place> parsePlace(const QString& text);

/// The device with this number, counted from 1.
Result<const Device*> pickDevice(const Collection& collection, int number, const QString& path);

/// "file: Device 1 (OBERHEIM MATRIX1000) > Bank 1 > Filter > Cutoff: error: ..."
QString describeProblem(const Problem& problem, const Device& device, int number, const QString& path);

/// Does what --set-channel asks for, if anything, to the devices with these numbers. Warns of what stays.
void setChannel(Collection& collection, const std::set<int>& numbers, std::optional<int> channel,
                const QString& path);

/// Picks a device and prints its problems. Fails if any is an error.
Result<const Device*> pickValidDevice(const Collection& collection, int number, const QString& path,
                                      const Target& target);

/// The platform's ports, through the given API or else the one chosen in the editor's Preferences.
std::shared_ptr<midi::RtMidiSystem> hardwareSystem(std::optional<midi::Api> api);

/// The same, with the user's own port names.
std::shared_ptr<midi::NamedPorts> midiSystem(std::optional<midi::Api> api);

} // namespace midihorst::cli

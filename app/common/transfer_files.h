#pragma once

#include "app/common/settings.h"
#include "midify/profile.h"
#include "model/device.h"

namespace midihorst {

/// The profile for whatever reaches a real unit or comes from a transfer to one: ports, and .syx and .mid
/// files. It is the file `named`, or else the one in the settings, or else the built-in one.
/// One that cannot be read is never replaced by another, whose addresses would be wrong.
Result<Profile> profileForUnit(const Settings& settings, const QString& named = {});

/// Whether the path names a .syx or a MIDI file, whose addresses only a profile explains.
bool isTransferFile(const QString& path);

/// Writes a full transfer: paced in a MIDI file if the path names one, and otherwise as .syx.
Result<void> saveTransfer(const Device& device, Slot slot, const Profile& profile, const QString& path);

} // namespace midihorst

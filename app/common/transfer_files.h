#pragma once

#include "midify/profile.h"
#include "model/device.h"

namespace midihorst {

/// Whether the path names a .syx or a MIDI file, whose addresses only a profile explains.
bool isTransferFile(const QString& path);

/// Writes the device as the file of the target that the path's extension stands for.
Result<void> saveTransfer(const Device& device, Slot slot, const Profile& profile, const QString& path);

} // namespace midihorst

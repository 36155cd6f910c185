#include "app/common/transfer_files.h"

#include "app/common/target_choice.h"
#include "base/files.h"
#include "perform/midi_file.h"

namespace midihorst {

bool isTransferFile(const QString& path)
{
    return extensionOf(path) == "syx" || namesMidiFile(path);
}

Result<void> saveTransfer(const Device& device, Slot slot, const Profile& profile, const QString& path)
{
    return saveFiles(*chooseTarget(profile, path), device, slot, path);
}

} // namespace midihorst

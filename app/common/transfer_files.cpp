#include "app/common/transfer_files.h"

#include "app/common/file_formats.h"
#include "app/common/target_choice.h"

namespace midihorst {

bool isTransferFile(const QString& path)
{
    return canHold(path, FileContent::Transfer);
}

Result<void> saveTransfer(const Device& device, Slot slot, const Profile& profile, const QString& path)
{
    return saveFiles(*chooseTarget(profile, targetWriting(path)), device, slot, path);
}

} // namespace midihorst

#pragma once

#include "app/common/target_choice.h"
#include "app/common/transfer_files.h"

namespace midihorst::cli {

/// profileForUnit() with --profile as `named`. Says so if the profile comes from the editor's preferences.
Result<Profile> announcedProfileForUnit(const QString& named);

/// The same if one of the files is a transfer. For templates alone, `named` or else the built-in profile.
Result<Profile> profileForFiles(const QStringList& paths, const QString& named);

} // namespace midihorst::cli

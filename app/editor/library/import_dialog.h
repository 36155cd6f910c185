#pragma once

#include "app/common/template_files.h"
#include "targets/target_id.h"

class QWidget;

namespace midihorst::editor {

/// Finished devices pass as they are. A description or a table is previewed first, with its report, and gives
/// what the user chooses there: nothing if they cancel.
std::optional<MhpFile> askHowToImport(QWidget* parent, ParsedFile source, const Profile& profile,
                                      TargetId target);

} // namespace midihorst::editor

#pragma once

#include "app/common/file_formats.h"
#include "import/layout/layout.h"
#include "midify/profile.h"

namespace midihorst {

/// Reads a file by its extension, .tsv, .txt and .syx by their content, and one with an unknown extension as
/// .mhp. With `slot`, only that slot of a recorded transfer.
Result<ParsedFile> parseFile(const QString& path, const Profile& profile, std::optional<Slot> slot = {});

/// A description's report becomes the warnings. A table's columns are guessed.
Result<MhpFile> templatesOf(ParsedFile source, const Profile& profile, ImportOptions options = {});

/// Both of the above. Warns of a slot or options that the file has no use for.
Result<MhpFile> loadTemplates(const QString& path, const Profile& profile, std::optional<Slot> slot = {},
                              const ImportOptions& options = {});

/// Writes the format that the extension names, and otherwise .mhp. Returns warnings of what the file cannot
/// hold.
Result<std::vector<Notice>> saveTemplates(const Collection& collection, const QString& path);

} // namespace midihorst

#pragma once

#include "import/layout/layout.h"
#include "import/readers/sheet/sheet_grid.h"
#include "midify/profile.h"
#include "xml/mhp.h"

namespace midihorst {

/// What a file holds: finished devices, a description of a synth that has yet to be laid out, or somebody's
/// table whose columns have yet to get a meaning.
using TemplateSource = std::variant<MhpFile, Description, SheetGrid>;

/// The extensions, without their dots, that readSource() knows.
QStringList readableExtensions();

/// Reads a file by its extension, .tsv and .txt by their content, and one with an unknown extension as .mhp.
/// With `slot`, only that slot of a recorded transfer.
Result<TemplateSource> readSource(const QString& path, const Profile& profile, std::optional<Slot> slot = {});

/// A description's report becomes the warnings. A table's columns are guessed.
Result<MhpFile> templatesOf(TemplateSource source, const Profile& profile, ImportOptions options = {});

/// Both of the above. Warns of a slot or options that the file has no use for.
Result<MhpFile> loadTemplates(const QString& path, const Profile& profile, std::optional<Slot> slot = {},
                              const ImportOptions& options = {});

/// Writes a spreadsheet for .csv, and otherwise .mhp. Returns warnings of what the file cannot hold.
Result<std::vector<Notice>> saveTemplates(const Collection& collection, const QString& path);

} // namespace midihorst

#pragma once

#include "import/layout/layout.h"
#include "import/readers/sheet/sheet_columns.h"

#include <QByteArray>

namespace midihorst {

// Tables with a row for each parameter: our own CSV, with every setting, and people's own sheets.

struct Spreadsheet {
    Collection collection;
    std::vector<Notice> warnings;
};

Result<Spreadsheet> importSheet(const SheetGrid& grid, const ColumnPlan& plan,
                                const ImportOptions& options = {});
/// With the columns as guessed.
Result<Spreadsheet> parseSpreadsheet(const QByteArray& content, const QString& file);

/// Whether a CSV file has midi.guide's columns and not ours.
bool isMidiGuide(const QByteArray& content);

} // namespace midihorst

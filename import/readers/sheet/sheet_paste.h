#pragma once

#include "import/layout/layout.h"
#include "import/readers/sheet/sheet_columns.h"

namespace midihorst {

struct PastedRows {
    int count = 0;
    std::vector<Notice> remarks;
};

/// Writes a table's rows into the parameters from index `first` on. Empty and unreadable cells leave their
/// settings as they are, unless the row has another name and number and so replaces the parameter.
PastedRows pasteSheet(Device& device, int first, const SheetGrid& grid, const ColumnPlan& plan,
                      const ImportOptions& options = {});

} // namespace midihorst

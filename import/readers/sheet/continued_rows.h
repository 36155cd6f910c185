#pragma once

#include "import/readers/sheet/sheet.h"

namespace midihorst {

/// Manuals give each choice a row of its own below the parameter's. Moves those into the parameter's cell.
std::vector<TableRow> joinContinuedRows(std::vector<TableRow> rows, const Sheet& sheet);

} // namespace midihorst

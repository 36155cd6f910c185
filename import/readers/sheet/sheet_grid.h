#pragma once

#include "base/table.h"

namespace midihorst {

/// Somebody's table as cells, before its columns have a meaning.
struct SheetGrid {
    QString file;
    /// Without cells where the table has none.
    TableRow header;
    /// Blank rows stay, as they keep their place in a paste. Repeated headers and ruled lines are gone.
    std::vector<TableRow> rows;
    /// The number of columns.
    int width = 0;
    std::vector<Notice> remarks;
};

/// Finds the encoding, what divides the cells, and the header if there is one.
Result<SheetGrid> readGrid(const QByteArray& content, const QString& file);

/// The row near the top with the most known titles; empty if none has two.
QStringList knownHeaderOf(const QByteArray& content);

} // namespace midihorst

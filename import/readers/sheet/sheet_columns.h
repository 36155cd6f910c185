#pragma once

#include "import/readers/sheet/sheet.h"
#include "import/readers/sheet/sheet_grid.h"
#include "import/readers/sheet/sheet_values.h"

namespace midihorst {

/// What one column is taken for.
struct ColumnUse {
    /// See sheet_titles.h. Empty for a column that is left out.
    QString meaning;
    Radix radix = Radix::Decimal;
    /// Whether its cells decided, and not its title or the user.
    bool guessed = false;

    bool operator==(const ColumnUse&) const = default;
};

/// One for each column of a grid.
using ColumnPlan = std::vector<ColumnUse>;

/// Whether Midihorst wrote this table. Such a one is read to the letter.
bool isOwnSheet(const SheetGrid& grid);

/// By the titles, checked against the cells. `usualOrder` stands in for the titles of a grid without any.
ColumnPlan guessColumns(const SheetGrid& grid, const QStringList& usualOrder = {});

/// Whether any column can say what a row sends.
bool namesMessages(const ColumnPlan& plan);
/// Whether a column's radix makes a difference.
bool holdsNumbers(const QString& meaning);

/// The header and the columns, without the rows.
Sheet plannedSheet(const SheetGrid& grid, const ColumnPlan& plan);

/// The grid's own remarks, and one for each guessed column and each that has cells and is left out.
std::vector<Notice> columnRemarks(const SheetGrid& grid, const ColumnPlan& plan);

} // namespace midihorst

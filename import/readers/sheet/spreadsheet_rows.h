#pragma once

#include "import/readers/sheet/sheet.h"
#include "model/device.h"

#include <QMap>

namespace midihorst {

/// Our columns, in the order they are written.
const QStringList& spreadsheetColumns();
const ColumnTitles& spreadsheetTitles();

/// Whether a column holds text, as opposed to a number or a keyword.
bool isTextColumn(const QString& column);

enum class RowKind { Device, Module, EntryMessage, Parameter };
/// In the order of RowKind.
inline constexpr std::array rowKindWords{"device", "module", "entry", "parameter"};

/// A device, bank or module as a cell gives it: by its number from 1, by a name, or not at all.
struct SheetReference {
    int number = 0;
    QString name;

    [[nodiscard]] bool isGiven() const { return number > 0 || !name.isEmpty(); }
    bool operator==(const SheetReference&) const = default;
};

/// What one row says, before it has a place.
struct SpreadsheetRow {
    RowKind kind = RowKind::Parameter;
    int line = 0;
    SheetReference device;
    SheetReference bank;
    SheetReference module;
    /// From 1; 0 for the next free one.
    int position = 0;
    /// A device's or module's own; in other rows, the names of their module.
    MenuEntry entry;
    Parameter parameter;
    Dump dump;
};

/// Cells that are not empty, by the names of our columns.
using SheetCells = QMap<QString, QString>;

struct RowCells {
    SheetCells cells;
    int line = 0;
    /// The column that the number came from.
    QString numberColumn = "number";
};

struct CellError {
    QString column;
    QString cause;
};

/// Takes the cells that it uses, and leaves the others.
tl::expected<Parameter, CellError> parameterFromCells(SheetCells& cells);

Result<SpreadsheetRow> readSpreadsheetRow(const Sheet& sheet, RowCells row, const QString& file,
                                          std::vector<Notice>& warnings);

} // namespace midihorst

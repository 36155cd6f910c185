#pragma once

#include "import/readers/sheet/sheet.h"
#include "model/format_version.h"

#include <QMap>

namespace midihorst {

/// Our columns, in the order they are written. Version 2 adds its own after those of version 1.
const QStringList& spreadsheetColumns(FormatVersion version);
/// The titles of version 1, in any spelling.
const ColumnTitles& spreadsheetTitles();
/// Those of version 2 count only as we spell them: in people's sheets, "Step" and "Field" mean other things.
bool isVersion2Column(const QString& title);

/// Whether a column holds text, as opposed to a number or a keyword.
bool isTextColumn(const QString& column);

enum class RowKind { Device, Module, EntryMessage, Parameter, Bank };
/// In the order of RowKind.
inline constexpr std::array rowKindWords{"device", "module", "entry", "parameter", "bank"};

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
    /// A device's, bank's or module's own; in other rows, the names of their module.
    MenuEntry entry;
    Parameter parameter;
    Dump dump;
    /// The device's, in whichever of its rows they stand.
    std::optional<int> deviceId;
    std::optional<int> gap;
};

/// Cells that are not empty, by the names of our columns.
using SheetCells = QMap<QString, QString>;

struct RowCells {
    SheetCells cells;
    int line = 0;
    /// The column that the number came from.
    QString numberColumn = "number";
    FormatVersion version = FormatVersion::Two;
};

struct CellError {
    QString column;
    QString cause;
};

/// The cell "send": what each label sends, as "0|43|85".
QString choicesToCell(const QList<int>& choices);
tl::expected<QList<int>, CellError> choicesFromCell(const QString& cell);

/// Takes the cells that it uses, and leaves the others.
tl::expected<Parameter, CellError> parameterFromCells(SheetCells& cells);

Result<SpreadsheetRow> readSpreadsheetRow(const Sheet& sheet, RowCells row, const QString& file,
                                          std::vector<Notice>& warnings);

} // namespace midihorst

#pragma once

#include "base/table.h"

#include <QHash>

namespace midihorst {

/// The column that each accepted title means. Titles are given as titleKey() spells them.
using ColumnTitles = QHash<QString, QString>;

/// A table as a spreadsheet saved it, from its header on.
struct Sheet {
    TableRow header;
    /// The index of each column that was recognised.
    QHash<QString, int> columns;
    /// Without blank rows and repeated headers.
    std::vector<TableRow> rows;

    [[nodiscard]] bool has(const QString& column) const { return columns.contains(column); }
    /// Trimmed; empty where the column or the cell is missing.
    [[nodiscard]] QString cell(const TableRow& row, const QString& column) const;
    /// "Column F (name): cause"
    [[nodiscard]] QString inColumn(const QString& column, const QString& cause) const;
    [[nodiscard]] QString inColumn(int index, const QString& cause) const;
};

/// A, B ... Z, AA, from index 0.
QString columnLetters(int index);

/// Letters and digits only, in lower case.
QString titleKey(const QString& title);

/// The index of each column whose title is known. Text in brackets is ignored.
QHash<QString, int> knownColumns(const QStringList& cells, const ColumnTitles& titles);

/// As UTF-8. Fails for a workbook, and beyond the limits.
Result<QByteArray> sheetText(const QByteArray& content, const QString& file);

/// Finds the encoding, the delimiter and the header, which is the row near the top with the most known
/// titles. Where no row has two, the result has no columns.
Result<Sheet> readSheet(const QByteArray& content, const QString& file, const ColumnTitles& titles);

/// The columns that readSheet() would find, without reading the rows.
QHash<QString, int> columnsOf(const QByteArray& content, const ColumnTitles& titles);

/// Undoes a spreadsheet's number formats: 21.0, 21,00, '21 and 16,383. Other text stays as it is.
QString plainNumber(const QString& cell);

} // namespace midihorst

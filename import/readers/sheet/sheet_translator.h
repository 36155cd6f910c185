#pragma once

#include "import/layout/layout.h"
#include "import/readers/sheet/sheet_columns.h"
#include "import/readers/sheet/spreadsheet_rows.h"

#include <QSet>

namespace midihorst {

/// Rewrites the rows of somebody's table as Midihorst would have written them, and remarks on what it
/// guesses or leaves out. A number that it cannot read stays as it is, for the caller to refuse.
class SheetTranslator {
public:
    SheetTranslator(const SheetGrid& grid, const ColumnPlan& plan, const ImportOptions& options,
                    std::vector<Notice>& remarks);

    /// `present` is the parameter that a pasted row changes.
    RowCells translate(const TableRow& row, const Parameter& present = {});
    [[nodiscard]] const Sheet& sheet() const { return m_sheet; }

private:
    void takeCells(const TableRow& row);
    void translateWords();
    void translateAddress(const Parameter& present);
    void translateMessage();
    void placeValue(BytePattern& pattern);
    /// Returns the choices that the row names by their MIDI values.
    std::vector<NamedValue> translateValues();
    void translateStart(const std::vector<NamedValue>& choices);
    void fitWidth(Range range, const QString& column);
    void setChoices(const std::vector<NamedValue>& choices, std::optional<Range> range);
    void setLabels(const QStringList& labels, std::optional<Range> range);
    SheetValues takeValues();
    std::optional<SheetNumber> takeHalves(const QString& type);

    [[nodiscard]] FormatVersion ownVersion() const;
    [[nodiscard]] QString titleOf(const QString& column) const;
    [[nodiscard]] Radix radixOf(const QString& column) const;
    void set(const QString& column, int number);
    void remark(const QString& column, const QString& cause);
    /// For a guess that holds for the whole table.
    void remarkOnce(const QString& column, const QString& cause);
    void leaveOut(const QString& column, const QString& text);

    Sheet m_sheet;
    ColumnPlan m_plan;
    ImportOptions m_options;
    QString m_file;
    bool m_exact;
    bool m_hasVersion2Columns;
    std::vector<Notice>& m_remarks;
    QSet<QString> m_said;

    // Of the row in hand.
    RowCells m_row;
    QString m_type;
    int m_number = 0;
    bool m_sysExHasChannel = false;
    /// Whether it gives the range both as sent and as shown.
    bool m_hasTwoRanges = false;
    /// The NRPN of a row that also has a CC.
    std::optional<int> m_spareNrpn;
};

} // namespace midihorst

#include "app/editor/library/sheet_columns_box.h"

#include "base/text.h"
#include "import/readers/sheet/sheet_titles.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QScrollBar>

namespace midihorst::editor {
namespace {

constexpr int meaningRow = 0;
constexpr int radixRow = 1;
constexpr int firstSampleRow = 2;
constexpr int sampleRowsInView = 2;
constexpr int mostSampleRows = 50;
constexpr int mostSampleColumns = 200;
constexpr int longestSampleCell = 100;

} // namespace

SheetColumnsBox::SheetColumnsBox(std::function<void()> onChange) : m_onChange(std::move(onChange))
{
    setAccessibleName(Text::tr("Columns"));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    const int rowHeight = QComboBox().sizeHint().height();
    verticalHeader()->setMinimumSectionSize(rowHeight);
    verticalHeader()->setDefaultSectionSize(rowHeight);
    setFixedHeight((1 + firstSampleRow + sampleRowsInView) * rowHeight +
                   horizontalScrollBar()->sizeHint().height());
}

void SheetColumnsBox::present(const SheetGrid& grid, ColumnPlan plan)
{
    m_plan = std::move(plan);
    setRowCount(0);
    setColumnCount(std::min(grid.width, mostSampleColumns));
    setRowCount(firstSampleRow);
    QStringList rowTitles{Text::tr("Taken for"), Text::tr("Numbers")};
    for (const TableRow& row : grid.rows) {
        const int at = rowCount();
        if (at == firstSampleRow + mostSampleRows)
            break;
        if (row.isBlank())
            continue;
        insertRow(at);
        rowTitles << QString::number(row.line);
        for (int column = 0; column < columnCount(); ++column)
            setItem(at, column,
                    new QTableWidgetItem(row.cells.value(column).left(longestSampleCell).simplified()));
    }
    setVerticalHeaderLabels(rowTitles);
    QStringList titles;
    for (int column = 0; column < columnCount(); ++column) {
        const QString title = grid.header.cells.value(column).left(longestSampleCell).simplified();
        titles << columnLetters(column) + (title.isEmpty() ? QString() : ": " + title);
        addChoices(column);
    }
    setHorizontalHeaderLabels(titles);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    horizontalHeader()->setTextElideMode(Qt::ElideRight);
    if (columnCount() > 0)
        horizontalHeader()->setDefaultSectionSize(cellWidget(meaningRow, 0)->sizeHint().width());
    showPlan();
}

void SheetColumnsBox::addChoices(int column)
{
    auto* meanings = new QComboBox;
    meanings->setAccessibleName(Text::tr("Column %1 is taken for").arg(columnLetters(column)));
    meanings->addItem(Text::tr("Not used"), QString());
    for (const QString& meaning : columnMeanings())
        meanings->addItem(nameOfMeaning(meaning), meaning);
    connect(meanings, &QComboBox::currentIndexChanged, this,
            [this, column, meanings] { choose(column, meanings->currentData().toString()); });
    setCellWidget(meaningRow, column, meanings);

    auto* hex = new QCheckBox(Text::tr("in hex"));
    hex->setAccessibleName(Text::tr("Column %1 is in hex").arg(columnLetters(column)));
    connect(hex, &QCheckBox::clicked, this, [this, column](bool checked) {
        m_plan[column].radix = checked ? Radix::Hex : Radix::Decimal;
        m_plan[column].guessed = false;
        m_onChange();
    });
    setCellWidget(radixRow, column, hex);
}

/// A meaning belongs to one column, so the one that had it loses it.
void SheetColumnsBox::choose(int column, const QString& meaning)
{
    const Radix radix = holdsNumbers(meaning) ? m_plan[column].radix : Radix::Decimal;
    for (ColumnUse& use : m_plan) {
        if (use.meaning == meaning)
            use = {};
    }
    m_plan[column] = {.meaning = meaning, .radix = radix};
    showPlan();
    m_onChange();
}

void SheetColumnsBox::showPlan()
{
    for (int column = 0; column < columnCount(); ++column) {
        const ColumnUse& use = m_plan[column];
        auto* meanings = static_cast<QComboBox*>(cellWidget(meaningRow, column));
        const QSignalBlocker blocker(meanings);
        meanings->setCurrentIndex(std::max(meanings->findData(use.meaning), 0));
        auto* hex = static_cast<QCheckBox*>(cellWidget(radixRow, column));
        hex->setChecked(use.radix == Radix::Hex);
        hex->setEnabled(holdsNumbers(use.meaning));
    }
}

} // namespace midihorst::editor

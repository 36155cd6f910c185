#include "import/readers/sheet/continued_rows.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

struct RowChoice {
    /// "0-42=Saw"
    QString text;
    /// Empty if the name shares the cell of the values.
    QString nameColumn;
};

std::optional<RowChoice> choiceOfRow(const TableRow& row, const Sheet& sheet)
{
    static const QRegularExpression form(
        R"(^(\d[\dA-FxHh]*+(?: ?[-–~] ?\d[\dA-FxHh]*+)?+)(?:[ =:][ =:\-–]*+([^|=,;\n]+))?$)");
    const auto match = form.match(sheet.cell(row, "values"));
    if (!match.hasMatch())
        return std::nullopt;
    if (!match.captured(2).isEmpty())
        return RowChoice{match.captured(1) + '=' + match.captured(2), {}};
    for (const char* column : {"labels", "description"}) {
        if (const QString name = sheet.cell(row, column); !name.isEmpty() && !name.contains('|'))
            return RowChoice{match.captured(1) + '=' + name, column};
    }
    return std::nullopt;
}

/// The choice of a row that holds nothing else.
std::optional<RowChoice> continuation(const TableRow& row, const Sheet& sheet)
{
    const auto filled =
        std::ranges::count_if(row.cells, [](const QString& cell) { return !cell.trimmed().isEmpty(); });
    auto choice = filled <= 2 ? choiceOfRow(row, sheet) : std::nullopt;
    return choice && filled == (choice->nameColumn.isEmpty() ? 1 : 2) ? choice : std::nullopt;
}

} // namespace

std::vector<TableRow> joinContinuedRows(std::vector<TableRow> rows, const Sheet& sheet)
{
    if (!sheet.has("values"))
        return rows;
    std::vector<TableRow> joined;
    for (auto next = rows.begin(); next != rows.end();) {
        TableRow& row = joined.emplace_back(std::move(*next++));
        const auto first = sheet.cell(row, "name").isEmpty() ? std::nullopt : choiceOfRow(row, sheet);
        if (!first)
            continue;
        QStringList choices{first->text};
        for (; next != rows.end(); ++next) {
            const auto choice = continuation(*next, sheet);
            if (!choice)
                break;
            choices << choice->text;
        }
        if (choices.size() < 2)
            continue;
        row.cells[sheet.columns.value("values")] = choices.join('|');
        if (!first->nameColumn.isEmpty())
            row.cells[sheet.columns.value(first->nameColumn)].clear();
    }
    return joined;
}

} // namespace midihorst

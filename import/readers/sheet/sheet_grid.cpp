#include "import/readers/sheet/sheet_grid.h"

#include "base/encoding.h"
#include "base/text.h"
#include "import/readers/sheet/sheet.h"
#include "import/readers/sheet/sheet_titles.h"
#include "import/readers/sheet/sheet_values.h"

#include <QRegularExpression>
#include <QSet>

namespace midihorst {
namespace {

constexpr int gridLinesSearched = 200;
constexpr qsizetype gridCellsSearched = 100;
constexpr qsizetype longestGridLine = 16384;
/// So many rows of values end the search for a header.
constexpr int convincingRows = 8;

struct GridStart {
    char delimiter = '\t';
    /// Of the header, or else of the first row of values.
    qsizetype offset = 0;
    int linesAbove = 0;
    QStringList header;
    int knownTitles = 0;
    int valueRows = 0;
    int valueRowsAbove = 0;

    [[nodiscard]] std::pair<int, int> merit() const { return {knownTitles, valueRows}; }
};

bool holdsNumber(const QString& cell)
{
    static const QRegularExpression coded(R"(^(\d[A-F]|(0x|\$)?F0[ ,hH].*F7[hH]?)$)");
    // "Ch" is the channel's title, though it could be read as hex.
    return titleKey(cell) != "ch" && (sheetNumber(cell).has_value() || cell.contains(coded));
}

qsizetype filledCells(const QStringList& cells)
{
    return std::ranges::count_if(cells, [](const QString& cell) { return !cell.trimmed().isEmpty(); });
}

int knownTitlesIn(const QStringList& cells)
{
    QSet<QString> meanings;
    for (const QString& cell : cells)
        meanings.insert(meaningOfTitle(cell));
    meanings.remove({});
    return countOf(meanings);
}

bool namesControllers(const QStringList& titles)
{
    return std::ranges::any_of(titles, [](const QString& title) {
        const QString meaning = meaningOfTitle(title);
        return meaning == "cc" || meaning == "nrpn";
    });
}

bool isRuledLine(const TableRow& row)
{
    return !row.isBlank() && std::ranges::all_of(row.cells, [](const QString& cell) {
        return cell.isEmpty() || (cell.size() > 1 && meansNothing(cell));
    });
}

GridStart gridStartWith(const QByteArray& text, char delimiter)
{
    GridStart best{.delimiter = delimiter};
    int valueRows = 0;
    qsizetype next = 0;
    for (int line = 0; line < gridLinesSearched && next < text.size() && valueRows < convincingRows; ++line) {
        const qsizetype offset = next;
        const qsizetype lineEnd = text.indexOf('\n', offset);
        next = lineEnd < 0 ? text.size() : lineEnd + 1;
        QByteArray candidate = text.mid(offset, std::min(next - offset, longestGridLine));
        if (candidate.endsWith('\n'))
            candidate.chop(1);
        if (!candidate.contains(delimiter))
            continue;
        if (candidate.count('"') % 2 == 1)
            candidate += '"';
        const auto rows = parseTable(candidate, delimiter, {});
        const QStringList cells =
            rows && !rows->empty() ? rows->front().cells.mid(0, gridCellsSearched) : QStringList();
        if (filledCells(cells) < 2 || isRuledLine({cells}))
            continue;
        const int known = knownTitlesIn(cells);
        constexpr int beyondDoubt = 8;
        if (known < beyondDoubt && std::ranges::any_of(cells, holdsNumber)) {
            ++valueRows;
        } else if (known > std::max(best.knownTitles, 1) || (best.knownTitles == 0 && valueRows == 0) ||
                   (known == best.knownTitles && valueRows == 0 && namesControllers(cells) &&
                    !namesControllers(best.header))) {
            best = {delimiter, offset, line, cells, known > 1 ? known : 0, 0, valueRows};
            if (known >= beyondDoubt)
                break;
        }
    }
    best.valueRows = valueRows;
    return best.merit() == std::pair(0, 0) ? GridStart{} : best;
}

GridStart gridStartOf(const QByteArray& text)
{
    static const QRegularExpression declaration(R"(^"?sep=([^\w"]))",
                                                QRegularExpression::CaseInsensitiveOption);
    QByteArray delimiters = "\t;,|";
    if (const auto match = declaration.match(QString::fromLatin1(text.left(8))); match.hasMatch())
        delimiters.prepend(match.captured(1).toLatin1());
    GridStart best;
    for (const char delimiter : std::as_const(delimiters)) {
        if (GridStart start = gridStartWith(text, delimiter); start.merit() > best.merit())
            best = std::move(start);
    }
    return best;
}

/// Puts tabs between columns that are lined up with spaces. A short line's cells go under the nearest ones
/// of the last full line.
QString tabbedColumns(const QString& line, QList<qsizetype>& starts)
{
    static const QRegularExpression piece(R"(\S+(?: \S+)*)");
    QStringList cells;
    QList<qsizetype> own;
    for (auto pieces = piece.globalMatch(line); pieces.hasNext();) {
        const auto match = pieces.next();
        cells << match.captured();
        own << match.capturedStart();
    }
    if (own.size() >= starts.size()) {
        starts = own;
        return cells.join('\t');
    }
    QStringList placed;
    for (qsizetype index = 0; index < cells.size(); ++index) {
        while (placed.size() + 1 < starts.size() &&
               2 * own[index] > starts[placed.size()] + starts[placed.size() + 1])
            placed << QString();
        placed << cells[index];
    }
    return placed.join('\t');
}

/// "74 Cutoff", "CC 74 = Cutoff" or "Cutoff: 74", each perhaps with "(0-99)" behind it.
QString tabbedPair(const QString& line)
{
    static const QString number = R"(((?:(?i:CC|NRPN|RPN)[ #]*|#)?\d+(?::\d+)?))";
    static const QRegularExpression leading('^' + number + R"([ :=.\-–]+(\pL.*)$)");
    static const QRegularExpression trailing(R"(^(\pL.*?)[ :=.\-–]+\(?)" + number + R"(\)?$)");
    static const QRegularExpression aside(R"(^(.*\S) *[(\[](.+)[)\]]$)");
    QString pair = line;
    QString values;
    if (const auto match = aside.match(line); match.hasMatch() && !sheetNumber(match.captured(2))) {
        if (const SheetValues said = sheetValues(match.captured(2)); said.range || said.choices.size() > 1) {
            pair = match.captured(1);
            values = '\t' + match.captured(2);
        }
    }
    if (const auto match = leading.match(pair); match.hasMatch())
        return match.captured(2) + '\t' + match.captured(1) + values;
    const auto match = trailing.match(pair);
    return match.hasMatch() ? match.captured(1) + '\t' + match.captured(2) + values : line;
}

/// Markdown's `code` and **bold**.
void dropEmphasis(std::vector<TableRow>& rows)
{
    for (TableRow& row : rows) {
        for (QString& cell : row.cells) {
            for (const QStringView mark : {QStringView(u"**"), QStringView(u"`")}) {
                const QStringView text = QStringView(cell).trimmed();
                if (text.size() > 2 * mark.size() && text.startsWith(mark) && text.endsWith(mark))
                    cell = text.mid(mark.size()).chopped(mark.size()).toString();
            }
        }
    }
}

enum class Spacing { Columns, Pairs };

QByteArray withTabs(const QByteArray& text, Spacing spacing)
{
    constexpr qsizetype longestSpacedLine = 300;
    QByteArray result;
    QList<qsizetype> starts;
    for (const QByteArray& bytes : text.split('\n')) {
        const QString line = QString::fromUtf8(bytes);
        if (line.size() > longestSpacedLine)
            result += bytes;
        else
            result += (spacing == Spacing::Columns ? tabbedColumns(line, starts) : tabbedPair(line.trimmed()))
                          .toUtf8();
        result += '\n';
    }
    return result;
}

/// "NRPN" in a merged cell, with "MSB" and "LSB" in the row below.
void joinSubtitles(SheetGrid& grid)
{
    static const QStringList subtitles{"msb", "lsb", "min", "max", "hex", "dec", "dez"};
    const auto isSubtitle = [](const QString& cell) { return subtitles.contains(titleKey(cell)); };
    if (grid.header.cells.isEmpty() || grid.rows.empty())
        return;
    const QStringList below = grid.rows.front().cells;
    if (const auto count = std::ranges::count_if(below, isSubtitle); count < 2 || count != filledCells(below))
        return;
    QStringList& titles = grid.header.cells;
    titles.resize(std::max(titles.size(), below.size()));
    QString merged;
    for (qsizetype index = 0; index < below.size(); ++index) {
        if (!titles[index].trimmed().isEmpty())
            merged = titles[index];
        if (isSubtitle(below[index]))
            titles[index] = merged + ' ' + below[index];
    }
    grid.rows.erase(grid.rows.begin());
}

/// Blank rows, the end of a Markdown block, and a row of sums.
void dropFooter(SheetGrid& grid)
{
    static const QStringList sums{"total", "totals", "sum", "summe", "gesamt"};
    while (!grid.rows.empty() && (grid.rows.back().isBlank() || grid.rows.back().cells == QStringList{"```"}))
        grid.rows.pop_back();
    if (grid.header.cells.isEmpty() || grid.rows.size() < 2 ||
        !sums.contains(titleKey(grid.rows.back().cells.value(0))))
        return;
    grid.remarks.push_back(
        {Text::tr("This row is no parameter and was left out."), grid.file, grid.rows.back().line});
    grid.rows.pop_back();
}

} // namespace

Result<SheetGrid> readGrid(const QByteArray& content, const QString& file)
{
    auto text = sheetText(content, file);
    if (!text)
        return fail(text.error());
    text->replace("\r\n", "\n").replace('\r', '\n');
    SheetGrid grid{.file = file};
    GridStart start = gridStartOf(*text);
    // Text from a manual is short, and this way of reading is slow.
    constexpr qsizetype largestSpacedText = qsizetype{1} << 20;
    for (const Spacing spacing : {Spacing::Columns, Spacing::Pairs}) {
        // A pasted list of names such as "Osc 1" has no columns.
        if (start.knownTitles > 0 || text->size() > largestSpacedText || text->contains('\t') ||
            (spacing == Spacing::Pairs && (file.isEmpty() || start.valueRows > 0)))
            break;
        QByteArray tabbed = withTabs(*text, spacing);
        if (GridStart spaced = gridStartWith(tabbed, '\t'); spaced.merit() > start.merit()) {
            start = std::move(spaced);
            *text = std::move(tabbed);
            grid.remarks.push_back(
                {Text::tr("The columns were told apart by the spaces between them."), file});
        }
    }
    // A title may hold a stray quotation mark, so only its line ends are kept.
    text->replace(0, start.offset, QByteArray(start.linesAbove, '\n'));
    auto rows = parseTable(*text, start.delimiter, file);
    if (!rows)
        return fail(rows.error());
    grid.rows = std::move(*rows);
    if (start.delimiter == '|')
        dropEmphasis(grid.rows);
    if (start.header.isEmpty() && !grid.rows.empty() && titleKey(grid.rows.front().cells.value(0)) == "name")
        start.header = grid.rows.front().cells;
    else if (!start.header.isEmpty() && start.knownTitles == 0)
        grid.remarks.push_back(
            {Text::tr("This line was taken for the titles of the columns."), file, start.linesAbove + 1});
    if (!start.header.isEmpty() && countOf(grid.rows) > start.linesAbove) {
        grid.header = grid.rows[start.linesAbove];
        grid.rows.erase(grid.rows.begin(), grid.rows.begin() + start.linesAbove + 1);
        std::erase_if(grid.rows, [&](const TableRow& row) {
            return row.cells == grid.header.cells || isRuledLine(row);
        });
    }
    if (start.valueRowsAbove > 0)
        grid.remarks.push_back(
            {Text::tr("The lines above this header were left out."), file, grid.header.line});
    joinSubtitles(grid);
    dropFooter(grid);
    grid.width = countOf(grid.header.cells);
    for (const TableRow& row : grid.rows)
        grid.width = std::max(grid.width, countOf(row.cells));
    // What a spreadsheet holds.
    if (constexpr int mostColumns = 16384; grid.width > mostColumns)
        return fail(Text::tr("The table has more than %1 columns.").arg(mostColumns), file);
    return grid;
}

QStringList knownHeaderOf(const QByteArray& content)
{
    QByteArray text = toUtf8(content, {}).value_or(content).left(gridLinesSearched * longestGridLine);
    const GridStart start = gridStartOf(text.replace('\r', '\n'));
    return start.knownTitles > 0 ? start.header : QStringList();
}

} // namespace midihorst

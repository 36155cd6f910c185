#include "import/readers/sheet/sheet.h"

#include "base/bytes.h"
#include "base/encoding.h"
#include "base/files.h"
#include "base/text.h"
#include "import/readers/sheet/sheet_limits.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

constexpr int linesSearchedForHeader = 200;
constexpr qsizetype longestHeader = 16384;
/// Twice what a spreadsheet holds.

struct HeaderFind {
    QHash<QString, int> columns;
    char delimiter = ',';
    qsizetype offset = 0;
    int linesAbove = 0;
};

HeaderFind findSheetHeader(const QByteArray& text, const ColumnTitles& titles)
{
    static const QRegularExpression declaration(R"(^"?sep=([^\w"]))",
                                                QRegularExpression::CaseInsensitiveOption);
    QByteArray delimiters = ",;\t|";
    if (const auto match = declaration.match(QString::fromLatin1(text.left(8))); match.hasMatch())
        delimiters.prepend(match.captured(1).toLatin1());

    HeaderFind best;
    qsizetype offset = 0;
    for (int line = 0; line < linesSearchedForHeader && offset < text.size(); ++line) {
        const qsizetype lineEnd = text.indexOf('\n', offset);
        const qsizetype length = (lineEnd < 0 ? text.size() : lineEnd) - offset;
        QByteArray candidate = text.mid(offset, std::min(length, longestHeader));
        if (candidate.count('"') % 2 == 1)
            candidate += '"';
        for (const char delimiter : std::as_const(delimiters)) {
            if (candidate.count(delimiter) < std::max<qsizetype>(best.columns.size(), 1))
                continue;
            const auto rows = parseTable(candidate, delimiter, {});
            if (!rows || rows->empty())
                continue;
            auto columns = knownColumns(rows->front().cells, titles);
            if (columns.size() > std::max<qsizetype>(best.columns.size(), 1))
                best = {std::move(columns), delimiter, offset, line};
        }
        // Beyond doubt: no title or row of values has so many.
        if (best.columns.size() >= 8)
            break;
        offset += length + 1;
    }
    return best;
}

} // namespace

QString columnLetters(int index)
{
    QString letters;
    for (int rest = index + 1; rest > 0; rest = (rest - 1) / 26)
        letters.prepend(QChar('A' + (rest - 1) % 26));
    return letters;
}

QString Sheet::cell(const TableRow& row, const QString& column) const
{
    return row.cells.value(columns.value(column, -1)).trimmed();
}

QString Sheet::inColumn(const QString& column, const QString& cause) const
{
    return has(column) ? inColumn(columns.value(column), cause) : cause;
}

QString Sheet::inColumn(int index, const QString& cause) const
{
    const QString title = header.cells.value(index).simplified().left(40);
    const QString name = columnLetters(index) + (title.isEmpty() ? QString() : " (" + title + ')');
    return Text::tr("Column %1: %2").arg(name, cause);
}

QString titleKey(const QString& title)
{
    return title.toLower().removeIf([](QChar character) { return !character.isLetterOrNumber(); });
}

QHash<QString, int> knownColumns(const QStringList& cells, const ColumnTitles& titles)
{
    static const QRegularExpression aside(R"([(\[].*)");
    QHash<QString, int> columns;
    for (int index = 0; index < countOf(cells); ++index) {
        // "Channel (1-16)"
        const QString column = titles.value(titleKey(QString(cells[index]).remove(aside)));
        if (!column.isEmpty() && !columns.contains(column))
            columns.insert(column, index);
    }
    return columns;
}

Result<void> withinSheetLimits(const QByteArray& content, const QString& file)
{
    if (content.size() > maxSheetSize) {
        return fail(Text::tr("The table is larger than %1 MiB. Split it into several files.")
                        .arg(maxSheetSize / mebibyte),
                    file);
    }
    if (std::max(content.count('\n'), content.count('\r')) > maxSheetLines)
        return fail(Text::tr("The table has too many rows. Split it into several files."), file);
    return {};
}

Result<QByteArray> sheetText(const QByteArray& content, const QString& file)
{
    if (const auto within = withinSheetLimits(content, file); !within)
        return fail(within.error());
    if (content.startsWith("PK\x03\x04") || content.startsWith("\xD0\xCF\x11\xE0"))
        return fail(Text::tr("This is a workbook. Save it as CSV in your spreadsheet program."), file);
    return toUtf8(content, file);
}

Result<Sheet> readSheet(const QByteArray& content, const QString& file, const ColumnTitles& titles)
{
    const auto text = sheetText(content, file);
    if (!text)
        return fail(text.error());
    HeaderFind found = findSheetHeader(*text, titles);
    if (found.columns.isEmpty())
        return Sheet{};
    // A title may hold a stray quotation mark, so only its line ends are kept.
    auto rows =
        parseTable(QByteArray(found.linesAbove, '\n') + text->mid(found.offset), found.delimiter, file);
    if (!rows)
        return fail(rows.error());
    std::erase_if(*rows, [](const TableRow& row) { return row.isBlank(); });
    if (rows->empty())
        return Sheet{};
    Sheet sheet{rows->front(), knownColumns(rows->front().cells, titles), std::move(*rows)};
    std::erase_if(sheet.rows, [&](const TableRow& row) { return row.cells == sheet.header.cells; });
    return sheet;
}

QHash<QString, int> columnsOf(const QByteArray& content, const ColumnTitles& titles)
{
    // A fault further down is for the reader to report.
    const QByteArray text = toUtf8(content, {}).value_or(content);
    return findSheetHeader(text, titles).columns;
}

QString plainNumber(const QString& cell)
{
    static const QRegularExpression zeroFraction(R"(^([-+−]?\d+)[.,]0+$)");
    static const QRegularExpression grouped(
        R"(^([-+−]?(?:[1-9]|1[0-6]))([.,'’ \x{A0}\x{202F}])(\d{3})([.,]0+)?$)");
    QString text = (cell.startsWith('\'') ? cell.mid(1) : cell).normalized(QString::NormalizationForm_KC);
    if (std::ranges::all_of(text, [](QChar character) { return character.isLetterOrNumber(); }))
        return text;
    if (const auto match = grouped.match(text); match.hasMatch()) {
        // 1.000 is one or a thousand, depending on the country: it stays unreadable.
        const bool ambiguous = match.captured(3) == "000" && match.captured(4).isEmpty() &&
                               QStringView(u".,").contains(match.captured(2));
        return ambiguous ? text : match.captured(1) + match.captured(3);
    }
    const auto match = zeroFraction.match(text);
    return match.hasMatch() ? match.captured(1) : text;
}

} // namespace midihorst

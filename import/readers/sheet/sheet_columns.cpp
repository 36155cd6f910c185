#include "import/readers/sheet/sheet_columns.h"

#include "base/text.h"
#include "import/readers/sheet/sheet_titles.h"
#include "import/readers/sheet/spreadsheet_rows.h"
#include "model/attributes.h"

#include <QRegularExpression>
#include <QSet>

#include <map>

namespace midihorst {
namespace {

/// The first cells of a column, which tell what it holds.
struct ColumnSample {
    QStringList cells;

    template <typename Test>
    [[nodiscard]] bool mostly(Test test) const
    {
        return 2 * std::ranges::count_if(cells, test) > cells.size();
    }
    [[nodiscard]] bool isBareHex() const
    {
        static const QRegularExpression digits("^[0-9A-Fa-f]{2}([ :/][0-9A-Fa-f]{2})?$|^[0-9A-F]$");
        static const QRegularExpression telling(R"(\d[A-Fa-f])");
        return mostly([](const QString& cell) { return cell.contains(digits); }) &&
               std::ranges::any_of(cells, [](const QString& cell) {
                   return cell.contains(digits) && cell.contains(telling);
               });
    }
    /// "00-7F" tells by itself. "00-10" is hex only in a table that has other hex.
    [[nodiscard]] bool isBareHexRanges(bool besideHex) const
    {
        static const QRegularExpression telling(R"(^[\dA-F]{1,2} ?[-–~] ?\d[A-F]$)",
                                                QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression padded(R"(^00 ?[-–~=:])");
        static const QRegularExpression decimal(R"(\b\d{3}\b)");
        return hasAny(telling) || (besideHex && hasAny(padded) && !hasAny(decimal));
    }
    [[nodiscard]] bool hasAny(const QRegularExpression& pattern) const
    {
        return std::ranges::any_of(cells, [&](const QString& cell) { return cell.contains(pattern); });
    }
    [[nodiscard]] bool isNumbers() const
    {
        return isBareHex() || mostly([](const QString& cell) { return sheetNumber(cell).has_value(); });
    }
    [[nodiscard]] bool isValues() const
    {
        return mostly([](const QString& cell) {
            const SheetValues values = sheetValues(cell);
            return values.range || values.choices.size() > 1 || cell.contains('|');
        });
    }
    [[nodiscard]] bool isMessages() const
    {
        static const QRegularExpression start(R"(^(0x|\$)?F0..)", QRegularExpression::CaseInsensitiveOption);
        return mostly([](const QString& cell) { return cell.contains(start); });
    }
    [[nodiscard]] bool isTypes() const
    {
        return mostly([](const QString& cell) { return !sheetType(cell).isEmpty(); });
    }
    [[nodiscard]] bool isControls() const
    {
        return mostly([](const QString& cell) { return !sheetControl(cell).isEmpty(); });
    }
    [[nodiscard]] bool isWords() const
    {
        return !cells.isEmpty() && !isNumbers() && !isMessages() && !isValues();
    }
    /// 1, 2, 3 ...
    [[nodiscard]] bool countsRows() const
    {
        int next = 0;
        return !cells.isEmpty() &&
               std::ranges::all_of(cells, [&](const QString& cell) { return sheetInteger(cell) == ++next; });
    }
    [[nodiscard]] bool suitsAttribute(const QString& name) const
    {
        const std::string attribute = name.toStdString();
        return std::ranges::any_of(cells, [&](const QString& cell) {
            const std::string value = cell.toStdString();
            return parameterFrom(std::array{RawAttribute{attribute, value}}).has_value();
        });
    }
};

std::vector<ColumnSample> samplesOf(const SheetGrid& grid)
{
    constexpr qsizetype sampleSize = 40;
    constexpr int sampledColumns = 200;
    std::vector<ColumnSample> samples(grid.width);
    for (const TableRow& row : grid.rows) {
        for (int index = 0; index < std::min(countOf(row.cells), sampledColumns); ++index) {
            if (samples[index].cells.size() == sampleSize)
                continue;
            if (const QString cell = row.cells[index].trimmed(); !cell.isEmpty() && !meansNothing(cell))
                samples[index].cells << cell.left(1000);
        }
    }
    return samples;
}

bool isPageOfManual(const QString& cell)
{
    return sheetInteger(cell).value_or(0) > modulesPerDevice;
}

class ColumnGuesser {
public:
    explicit ColumnGuesser(const SheetGrid& grid)
        : m_grid(grid), m_samples(samplesOf(grid)), m_plan(grid.width)
    {
    }

    ColumnPlan guess(const QStringList& usualOrder)
    {
        const bool byOrder = m_grid.header.cells.isEmpty() && !usualOrder.isEmpty();
        for (int index = 0; index < m_grid.width; ++index) {
            m_plan[index].meaning = byOrder ? usualOrder.value(index) : meaningOfTitle(titleAt(index));
            if (m_grid.width > 1 || !byOrder)
                checkAgainstCells(index);
        }
        pairHalves();
        dropRowNumbers();
        settleRepeats();
        fillGaps(usualOrder.isEmpty() || (byOrder && usualOrder.front() == "name"));
        for (int index = 0; index < m_grid.width; ++index) {
            ColumnUse& use = m_plan[index];
            if (use.meaning == uselessColumn)
                use = {};
            if (!holdsNumbers(use.meaning) || titleSaysDecimal(titleAt(index)))
                continue;
            if (titleSaysHex(titleAt(index)))
                use.radix = Radix::Hex;
            else if (m_samples[index].isBareHex())
                use = {use.meaning, Radix::Hex, true};
        }
        guessRadixOfRanges();
        shareRadix("nrpn-msb", "nrpn-lsb");
        shareRadix("rpn-msb", "rpn-lsb");
        shareRadix("cc", "cc-lsb");
        shareRadix("min", "max");
        return m_plan;
    }

private:
    [[nodiscard]] QString titleAt(int index) const { return m_grid.header.cells.value(index).left(100); }
    [[nodiscard]] int indexOf(const QString& meaning) const
    {
        const auto found = std::ranges::find(m_plan, meaning, &ColumnUse::meaning);
        return found == m_plan.end() ? -1 : static_cast<int>(found - m_plan.begin());
    }
    [[nodiscard]] bool has(const QString& meaning) const { return indexOf(meaning) >= 0; }
    void guessAt(int index, const QString& meaning) { m_plan[index] = {.meaning = meaning, .guessed = true}; }

    /// "Control", "Type" and "Parameter" stand above many things.
    void checkAgainstCells(int index)
    {
        const ColumnSample& sample = m_samples[index];
        QString& meaning = m_plan[index].meaning;
        const QString key = titleKey(titleAt(index));
        if (sample.cells.isEmpty())
            return;
        if (meaning == "control" && !sample.isControls())
            guessAt(index, sample.isNumbers() ? "cc" : "");
        else if ((meaning == "type" || meaning == "kind" || meaning == "message" ||
                  (meaning == "number" && !sample.isNumbers())) &&
                 sample.isTypes())
            meaning = "type";
        else if (key == "page" && std::ranges::any_of(sample.cells, isPageOfManual))
            meaning = uselessColumn;
        else if (meaning == "type" && !sample.suitsAttribute("type"))
            guessAt(index, sample.isControls() ? "control" : "");
        else if (meaning == "note" && !sample.isNumbers())
            meaning = key == "note" ? QString("description") : uselessColumn;
        else if ((meaning == "name" && key != "name" && sample.isNumbers()) ||
                 (meaning == "message" && sample.isNumbers()) ||
                 (meaning == "values" && sample.isWords() && key.endsWith("bereich") && !has("values") &&
                  sample.mostly([](const QString& cell) { return sheetValues(cell).labels.isEmpty(); })) ||
                 ((key == "controller" || key.isEmpty()) && holdsNumbers(meaning) && sample.isWords() &&
                  std::ranges::none_of(sample.cells,
                                       [](const QString& cell) { return sheetNumber(cell).has_value(); })) ||
                 ((meaning == "mode" || meaning == "action" || meaning == "scale") &&
                  !sample.suitsAttribute(meaning)) ||
                 ((meaning == "position" || meaning == "row") && !sample.isNumbers()))
            meaning.clear();
    }

    /// A bare MSB and LSB are a pair of controllers if they lie 32 apart, and otherwise an NRPN.
    void pairHalves()
    {
        const int high = indexOf("msb");
        const int low = indexOf("lsb");
        const auto firstAt = [this](int index) { return sheetInteger(m_samples[index].cells.value(0)); };
        const auto isLowController = [](const QString& cell) {
            return Range{32, 63}.contains(sheetInteger(cell).value_or(0));
        };
        if (high >= 0 && low >= 0) {
            const bool pair = !has("cc") && firstAt(high).value_or(-99) + 32 == firstAt(low) &&
                              std::ranges::all_of(m_samples[low].cells, isLowController);
            guessAt(high, pair ? "cc" : "nrpn-msb");
            guessAt(low, pair ? "cc-lsb" : "nrpn-lsb");
        } else if (low >= 0 && (has("nrpn") || has("nrpn-msb"))) {
            guessAt(low, "nrpn-lsb");
            if (has("nrpn"))
                guessAt(indexOf("nrpn"), "nrpn-msb");
        } else if (low >= 0 && has("cc")) {
            guessAt(low, "cc-lsb");
        }
        for (ColumnUse& use : m_plan) {
            if (use.meaning == "msb" || use.meaning == "lsb")
                use.meaning = uselessColumn;
        }
    }

    void dropRowNumbers()
    {
        const bool typed = has("cc") || has("nrpn") || has("nrpn-lsb") || has("rpn") || has("note");
        int numberColumns = 0;
        for (int index = 0; index < m_grid.width; ++index) {
            const QString& meaning = m_plan[index].meaning;
            numberColumns +=
                (meaning.isEmpty() || meaning == "number") && m_samples[index].isNumbers() ? 1 : 0;
        }
        for (int index = 0; index < m_grid.width; ++index) {
            if (m_plan[index].meaning != "number")
                continue;
            const bool counts = m_samples[index].countsRows();
            // Beside a type column, the number may serve the types that have no column of their own.
            if ((typed && (counts || !has("type"))) ||
                (counts &&
                 (has("message") || (numberColumns > 1 && !m_grid.header.cells.isEmpty() &&
                                     !titleSaysDecimal(titleAt(index)) && !titleSaysHex(titleAt(index))))))
                m_plan[index].meaning = uselessColumn;
        }
    }

    /// The first column of a meaning keeps it, but decimal goes before hex.
    void settleRepeats()
    {
        static const QHash<QString, QString> secondUse{{"name", "description"}, {"values", "labels"}};
        QHash<QString, int> firsts;
        for (int index = 0; index < m_grid.width; ++index) {
            const QString meaning = m_plan[index].meaning;
            if (meaning.isEmpty() || meaning == uselessColumn)
                continue;
            const int first = firsts.value(meaning, index);
            const bool better = (titleSaysHex(titleAt(first)) && !titleSaysHex(titleAt(index))) ||
                                (meaning == "name" && titleKey(titleAt(index)) == "name" &&
                                 titleKey(titleAt(first)) != "name");
            firsts[meaning] = better ? index : first;
            if (first == index)
                continue;
            const int loser = better ? first : index;
            const QString other = secondUse.value(meaning);
            if (!other.isEmpty() && !has(other) && titleKey(titleAt(index)) != titleKey(titleAt(first)))
                guessAt(loser, other);
            else
                m_plan[loser].meaning = uselessColumn;
        }
    }

    template <typename Test>
    void fill(const QString& meaning, Test test)
    {
        if (has(meaning))
            return;
        for (int index = 0; index < m_grid.width; ++index) {
            if (m_plan[index].meaning.isEmpty() && std::invoke(test, m_samples[index]))
                return guessAt(index, meaning);
        }
    }

    void fillGaps(bool needsNames)
    {
        // "Default CC" is a start value only beside another column that says what is sent.
        for (int index = 0; index < m_grid.width && !namesMessages(m_plan); ++index) {
            if (m_plan[index].meaning == uselessColumn && titleKey(titleAt(index)).contains("cc") &&
                m_samples[index].isNumbers())
                guessAt(index, "cc");
        }
        if (!namesMessages(m_plan) || (has("type") && !has("cc") && !has("nrpn") && !has("message"))) {
            fill("number",
                 [](const ColumnSample& sample) { return sample.isNumbers() && !sample.countsRows(); });
            fill("number", &ColumnSample::isNumbers);
            fill("type", &ColumnSample::isTypes);
        }
        fill("message", &ColumnSample::isMessages);
        if (!has("max"))
            fill("values", &ColumnSample::isValues);
        // Of several columns of words, the names are those that repeat least.
        qsizetype mostDistinct = 0;
        const auto distinct = [](const ColumnSample& sample) {
            return sample.isWords() ? QSet(sample.cells.begin(), sample.cells.end()).size() : 0;
        };
        for (int index = 0; index < m_grid.width && !has("name"); ++index)
            mostDistinct =
                std::max(mostDistinct, m_plan[index].meaning.isEmpty() ? distinct(m_samples[index]) : 0);
        if (mostDistinct > 0)
            fill("name", [&](const ColumnSample& sample) { return distinct(sample) == mostDistinct; });
        for (const char* standIn : {"description", "labels"}) {
            const int index = indexOf(standIn);
            if (needsNames && !has("name") && index >= 0 && m_samples[index].isWords())
                guessAt(index, "name");
        }
    }

    void guessRadixOfRanges()
    {
        const int index = indexOf("values");
        if (index < 0 || m_plan[index].radix == Radix::Hex || titleSaysDecimal(titleAt(index)))
            return;
        const bool besideHex = std::ranges::count(m_plan, Radix::Hex, &ColumnUse::radix) > 0;
        if (m_samples[index].isBareHexRanges(besideHex))
            m_plan[index] = {"values", Radix::Hex, true};
    }

    /// Two columns that belong together are written alike, though only one may show a letter.
    void shareRadix(const QString& one, const QString& other)
    {
        for (const auto& [from, to] :
             {std::pair(indexOf(one), indexOf(other)), {indexOf(other), indexOf(one)}}) {
            if (from >= 0 && to >= 0 && m_plan[from].radix == Radix::Hex && m_plan[to].radix != Radix::Hex &&
                !titleSaysDecimal(titleAt(to)))
                m_plan[to] = {m_plan[to].meaning, Radix::Hex, true};
        }
    }

    const SheetGrid& m_grid;
    std::vector<ColumnSample> m_samples;
    ColumnPlan m_plan;
};

} // namespace

bool isOwnSheet(const SheetGrid& grid)
{
    const auto columns = knownColumns(grid.header.cells, spreadsheetTitles());
    if (!columns.contains("row"))
        return columns.contains("module-name2") && columns.contains("type");
    const int index = columns.value("row");
    return std::ranges::any_of(grid.rows, [&](const TableRow& row) {
        const QString word = row.cells.value(index).trimmed().toLower();
        return std::ranges::any_of(rowKindWords, [&](const char* kind) { return word == kind; });
    });
}

ColumnPlan guessColumns(const SheetGrid& grid, const QStringList& usualOrder)
{
    if (!isOwnSheet(grid))
        return ColumnGuesser(grid).guess(usualOrder);
    ColumnPlan plan(grid.width);
    const auto columns = knownColumns(grid.header.cells, spreadsheetTitles());
    for (auto column = columns.begin(); column != columns.end(); ++column)
        plan[column.value()].meaning = column.key();
    for (int index = 0; index < std::min(grid.width, countOf(grid.header.cells)); ++index) {
        if (const QString title = grid.header.cells[index].trimmed(); isVersion2Column(title))
            plan[index].meaning = title;
    }
    return plan;
}

bool namesMessages(const ColumnPlan& plan)
{
    static const QStringList meanings{"type", "number",  "cc",      "nrpn", "nrpn-msb", "nrpn-lsb",
                                      "rpn",  "rpn-msb", "rpn-lsb", "note", "message"};
    return std::ranges::any_of(plan, [](const ColumnUse& use) { return meanings.contains(use.meaning); });
}

bool holdsNumbers(const QString& meaning)
{
    static const QStringList meanings{"number",   "cc",  "cc-lsb",  "nrpn",    "nrpn-msb",
                                      "nrpn-lsb", "rpn", "rpn-msb", "rpn-lsb", "note",
                                      "min",      "max", "values",  "channel", "start"};
    return meanings.contains(meaning);
}

Sheet plannedSheet(const SheetGrid& grid, const ColumnPlan& plan)
{
    Sheet sheet{.header = grid.header};
    for (int index = 0; index < countOf(plan); ++index) {
        if (!plan[index].meaning.isEmpty() && !sheet.has(plan[index].meaning))
            sheet.columns.insert(plan[index].meaning, index);
    }
    return sheet;
}

std::vector<Notice> columnRemarks(const SheetGrid& grid, const ColumnPlan& plan)
{
    const Sheet sheet = plannedSheet(grid, plan);
    std::vector<int> firstLines(plan.size());
    for (const TableRow& row : grid.rows) {
        for (int index = 0; index < std::min(countOf(row.cells), countOf(plan)); ++index) {
            if (firstLines[index] == 0 && !row.cells[index].trimmed().isEmpty())
                firstLines[index] = row.line;
        }
    }
    std::vector<Notice> remarks = grid.remarks;
    for (int index = 0; index < countOf(plan); ++index) {
        const ColumnUse& use = plan[index];
        QString cause;
        if (sheet.columns.value(use.meaning, -1) != index)
            cause = Text::tr("This column is not used.");
        else if (use.guessed && use.radix == Radix::Hex)
            cause = Text::tr("Going by its cells, it was taken for \"%1\", in hex.")
                        .arg(nameOfMeaning(use.meaning));
        else if (use.guessed)
            cause = Text::tr("Going by its cells, it was taken for \"%1\".").arg(nameOfMeaning(use.meaning));
        if (!cause.isEmpty() && firstLines[index] > 0)
            remarks.push_back({sheet.inColumn(index, cause), grid.file, firstLines[index]});
    }
    return remarks;
}

} // namespace midihorst

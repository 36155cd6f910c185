#include "import/readers/sheet/spreadsheet_rows.h"

#include "base/text.h"
#include "import/readers/sheet/spreadsheet_text.h"
#include "model/attributes.h"

namespace midihorst {
namespace {

/// Columns whose title is the type, and whose cells are the number.
constexpr std::array typeColumns{"cc", "nrpn", "rpn"};

QString notWhole(const QString& column, const QString& cell)
{
    return Text::tr("%1=\"%2\" is not a whole number that can be used.").arg(column, cell.left(60));
}

template <typename T>
tl::expected<T, CellError> settingsFromCells(SheetCells& cells, FormatVersion version,
                                             AttributeResult<T> (*from)(RawAttributes, FormatVersion))
{
    std::vector<std::pair<std::string, std::string>> texts;
    for (auto cell = cells.cbegin(); cell != cells.cend(); ++cell) {
        const QString value = isTextColumn(cell.key()) ? textFromCell(*cell) : plainNumber(*cell);
        texts.emplace_back(cell.key().toStdString(), value.toStdString());
    }
    std::vector<RawAttribute> attributes;
    attributes.reserve(texts.size());
    for (const auto& [name, value] : texts)
        attributes.push_back({name, value});
    auto read = from(attributes, version);
    if (!read)
        return tl::unexpected(CellError{fromUtf8(texts[read.error().index].first), read.error().cause});
    cells.clear();
    for (const XmlPiece& piece : std::exchange(read->preserved, {}))
        cells.insert(piece.name, piece.content);
    return std::move(*read);
}

/// Takes the cells of one row, so that those left over can be reported.
class SpreadsheetRowReader {
public:
    SpreadsheetRowReader(const Sheet& sheet, RowCells row, const QString& file)
        : m_sheet(sheet), m_file(file), m_row{.line = row.line}, m_cells(std::move(row.cells)),
          m_numberColumn(std::move(row.numberColumn)), m_version(row.version)
    {
    }

    Result<SpreadsheetRow> read(std::vector<Notice>& warnings)
    {
        readKind();
        readPlace();
        readEntry();
        m_row.deviceId = takeNumber("device-id");
        m_row.gap = takeNumber("gap");
        if (m_row.kind == RowKind::Parameter)
            readParameter(warnings);
        else if (m_row.kind == RowKind::EntryMessage)
            m_row.dump = readSettings<Dump>(dumpFrom);
        if (m_error)
            return fail(*m_error);
        for (auto cell = m_cells.cbegin(); cell != m_cells.cend(); ++cell) {
            warnings.push_back(notice(
                cell.key(), Text::tr("\"%1\" cannot be used here and was ignored.").arg(cell->left(60))));
        }
        return std::move(m_row);
    }

private:
    [[nodiscard]] Notice notice(const QString& column, const QString& cause) const
    {
        return {m_sheet.inColumn(column == "number" ? m_numberColumn : column, cause), m_file, m_row.line};
    }

    void refuse(const QString& column, const QString& cause)
    {
        if (!m_error)
            m_error = notice(column, cause);
    }

    void readKind()
    {
        const QString cell = m_cells.take("row");
        if (cell.isEmpty())
            return;
        const QString word = cell.toLower();
        const auto found = std::ranges::find_if(rowKindWords, [&](const char* kind) { return word == kind; });
        if (found != rowKindWords.end())
            m_row.kind = static_cast<RowKind>(found - rowKindWords.begin());
        else if (!parseInteger(plainNumber(cell))) // People also number their rows under this title.
            refuse("row", Text::tr("Choose from: %1.").arg("device, bank, module, entry, parameter"));
    }

    SheetReference reference(const QString& column, int highest, bool mayBeName = true)
    {
        const QString cell = m_cells.take(column);
        if (cell.isEmpty())
            return {};
        bool isNumber = false;
        const int number = plainNumber(cell).toInt(&isNumber);
        if (mayBeName && (!isNumber || cell.startsWith('\'')))
            return {.name = textFromCell(cell).normalized(QString::NormalizationForm_C)};
        if (number < 1 || number > highest)
            refuse(column, Text::tr("\"%1\" is not a number from 1 to %2.")
                               .arg(cell.left(60), QString::number(highest)));
        return {.number = number};
    }

    std::optional<int> takeNumber(const QString& column)
    {
        const QString cell = m_cells.take(column);
        const auto number = parseInteger(plainNumber(cell));
        if (!number && !cell.isEmpty())
            refuse(column, notWhole(column, cell));
        return number;
    }

    void readPlace()
    {
        m_row.device = reference("device", maxDevices);
        if (m_row.kind == RowKind::Device)
            return;
        m_row.bank = reference("bank", bankCount);
        if (m_row.kind == RowKind::Bank)
            return;
        m_row.module = reference("module", m_row.bank.isGiven() ? modulesPerBank : modulesPerDevice);
        if (m_row.kind != RowKind::Module) {
            const int highest =
                m_row.kind == RowKind::Parameter ? parametersPerModule : std::numeric_limits<int>::max();
            m_row.position = reference("position", highest, false).number;
        }
    }

    void readEntry()
    {
        const auto take = [this](const char* column, QString& text) {
            if (text.isEmpty())
                text = textFromCell(m_cells.take(column));
        };
        if (m_row.kind == RowKind::Bank)
            return take("name", m_row.entry.name1);
        if (m_row.kind == RowKind::Module)
            take("short-name", m_row.entry.shortName);
        if (m_row.kind != RowKind::Device) {
            take("module-name1", m_row.entry.name1);
            take("module-name2", m_row.entry.name2);
        }
        if (m_row.kind == RowKind::Device || m_row.kind == RowKind::Module) {
            take("name", m_row.entry.name1);
            take("name2", m_row.entry.name2);
            take("description", m_row.entry.description);
        }
    }

    /// What a sheet typed by hand leaves unsaid.
    void completeSettings()
    {
        for (const char* type : typeColumns) {
            if (m_cells.contains(type) && !m_cells.contains("number") &&
                m_cells.value("type", type).toLower() == type) {
                m_cells.insert("number", m_cells.take(type));
                m_cells.insert("type", type);
                m_numberColumn = type;
            }
        }
        if (!m_cells.contains("type") && (m_cells.contains("number") || m_cells.contains("message")))
            m_cells.insert("type", m_cells.contains("number") ? "cc" : "sysex");
        if (!m_sheet.has("bits") && parseInteger(plainNumber(m_cells.value("max"))).value_or(0) > 127)
            m_cells.insert("bits", "14");
    }

    void readParameter(std::vector<Notice>& warnings)
    {
        const QStringList labels = labelsFromCell(m_cells.take("labels"));
        const QStringList shortForms = labelsFromCell(m_cells.take("short-labels"));
        const auto choices = choicesFromCell(m_cells.take("send"));
        if (!choices)
            refuse(choices.error().column, choices.error().cause);
        completeSettings();
        if (!m_cells.contains("type"))
            warnings.push_back(notice({}, Text::tr("This row has no number or type, so it sends nothing.")));
        m_row.parameter = readSettings<Parameter>(parameterFrom);
        m_row.parameter.labels = labels;
        setShortFormsOfLabels(m_row.parameter, shortForms);
        m_row.parameter.choices = choices.value_or(QList<int>());
    }

    template <typename T>
    T readSettings(AttributeResult<T> (*from)(RawAttributes, FormatVersion))
    {
        auto read = settingsFromCells(m_cells, m_version, from);
        if (!read) {
            refuse(read.error().column, read.error().cause);
            return {};
        }
        return std::move(*read);
    }

    const Sheet& m_sheet;
    const QString& m_file;
    SpreadsheetRow m_row;
    SheetCells m_cells;
    QString m_numberColumn;
    FormatVersion m_version;
    std::optional<Notice> m_error;
};

} // namespace

const QStringList& spreadsheetColumns(FormatVersion version)
{
    static const QStringList ofVersion1 = [] {
        QStringList all{"row", "device", "bank", "module", "position", "module-name1", "module-name2"};
        for (const char* name : parameterAttributeNames)
            all << name;
        all.insert(all.indexOf("name") + 1, "name2");
        all.insert(all.indexOf("scale") + 1, "labels");
        return all << "kind"
                   << "timeout"
                   << "codec"
                   << "reply-header"
                   << "length"
                   << "send-header";
    }();
    static const QStringList ofVersion2 = [] {
        QStringList all = ofVersion1;
        const auto add = [&](const auto& names) { std::ranges::copy(names, std::back_inserter(all)); };
        add(newLabelAttributeNames);
        add(newParameterAttributeNames);
        add(newDumpAttributeNames);
        add(newDeviceAttributeNames);
        all << "short-labels";
        all.removeDuplicates();
        return all;
    }();
    return version == FormatVersion::One ? ofVersion1 : ofVersion2;
}

bool isVersion2Column(const QString& title)
{
    return spreadsheetColumns(FormatVersion::Two).indexOf(title) >=
           spreadsheetColumns(FormatVersion::One).size();
}

const ColumnTitles& spreadsheetTitles()
{
    static const ColumnTitles titles = [] {
        ColumnTitles all{{"name1", "name"},
                         {"parameter", "name"},
                         {"parametername", "name"},
                         {"modul", "module"},
                         {"section", "module"},
                         {"group", "module"},
                         {"gruppe", "module"},
                         {"modulename", "module-name1"},
                         {"devicename", "device"},
                         {"gerät", "device"},
                         {"notes", "description"},
                         {"beschreibung", "description"},
                         {"typ", "type"},
                         {"kanal", "channel"},
                         {"midichannel", "channel"},
                         {"nummer", "number"},
                         {"ccnumber", "cc"},
                         {"midicc", "cc"},
                         {"controller", "cc"},
                         {"nrpnnumber", "nrpn"},
                         {"minimum", "min"},
                         {"maximum", "max"},
                         {"beschriftungen", "labels"}};
        for (const QString& column : spreadsheetColumns(FormatVersion::One))
            all.insert(titleKey(column), column);
        for (const char* column : typeColumns)
            all.insert(column, column);
        return all;
    }();
    return titles;
}

bool isTextColumn(const QString& column)
{
    return column == "name" || column == "name2" || column == "description" || column == "message" ||
           column == "send-header" || column.startsWith("module-name") || column == "match" ||
           column == "buffer" || column == "short-name" || column.endsWith("field");
}

QString choicesToCell(const QList<int>& choices)
{
    QStringList numbers;
    for (const int sent : choices)
        numbers << QString::number(sent);
    return labelsToCell(numbers);
}

tl::expected<QList<int>, CellError> choicesFromCell(const QString& cell)
{
    QList<int> choices;
    for (const QString& text : labelsFromCell(cell)) {
        const auto sent = parseInteger(plainNumber(text));
        if (!sent)
            return tl::unexpected(CellError{"send", notWhole("send", text)});
        choices << *sent;
    }
    return choices;
}

tl::expected<Parameter, CellError> parameterFromCells(SheetCells& cells)
{
    return settingsFromCells(cells, FormatVersion::Two, parameterFrom);
}

Result<SpreadsheetRow> readSpreadsheetRow(const Sheet& sheet, RowCells row, const QString& file,
                                          std::vector<Notice>& warnings)
{
    return SpreadsheetRowReader(sheet, std::move(row), file).read(warnings);
}

} // namespace midihorst

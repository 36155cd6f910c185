#include "import/readers/sheet/sheet_paste.h"

#include "base/text.h"
#include "import/readers/sheet/continued_rows.h"
#include "import/readers/sheet/sheet_translator.h"
#include "import/readers/sheet/spreadsheet_text.h"
#include "model/attributes.h"
#include "model/editing.h"
#include "model/rules.h"
#include "model/validator.h"

namespace midihorst {
namespace {

/// The settings that others depend on go first and take those along, as when they are typed.
void setLeadingSettings(Parameter& parameter, const SheetCells& cells)
{
    const auto given = [&](const char* column) {
        SheetCells one{{column, cells.value(column)}};
        return cells.contains(column) ? parameterFromCells(one) : tl::unexpected(CellError{});
    };
    if (const auto read = given("type"))
        setType(parameter, read->type());
    if (const auto read = given("control"))
        setControl(parameter, read->control);
    if (const auto read = given("bits"))
        setBits(parameter, read->bits);
    if (const auto read = given("scale"))
        setScale(parameter, read->scale);
}

/// A row with another name and another message is no edit of what is there.
bool isAnotherParameter(const SheetCells& cells, const Parameter& present)
{
    if (present.isUnused() || !cells.contains("name") ||
        textFromCell(cells["name"]).simplified() == present.name)
        return false;
    const auto* sysEx = std::get_if<SysEx>(&present.message);
    if (cells.contains("message"))
        return !sysEx || parsePattern(cells["message"]).value_or(sysEx->bytes).fixedBytes() !=
                             sysEx->bytes.fixedBytes();
    const auto number = parseInteger(cells.value("number"));
    return number && number != numberOf(present);
}

void pasteCells(Device& device, Place place, RowCells row, const Sheet& sheet, std::vector<Notice>& remarks)
{
    const auto remark = [&](const QString& column, const QString& cause) {
        remarks.push_back(
            {sheet.inColumn(column == "number" ? row.numberColumn : column, cause), {}, row.line});
    };
    Parameter& parameter = device.parameter(place);
    if (row.cells.contains("name"))
        setName(device, place, textFromCell(row.cells.take("name")).simplified());
    // A new range ends a list, as do labels that no longer pair with its values.
    if (row.cells.contains("labels"))
        parameter.labels = labelsFromCell(row.cells.take("labels"));
    if (row.cells.contains("max") || parameter.labels.size() != parameter.choices.size())
        parameter.choices = QList<int>();
    if (row.cells.contains("send")) {
        if (const auto choices = choicesFromCell(row.cells.take("send"))) {
            parameter.choices = *choices;
            parameter.zero = parameter.step = std::nullopt;
            parameter.sign = Sign::None;
        } else {
            remark(choices.error().column, choices.error().cause);
        }
    }
    setLeadingSettings(parameter, row.cells);
    while (!row.cells.isEmpty()) {
        SheetCells cells;
        for (const auto& [name, value] : attributesOf(parameter))
            cells.insert(name, isTextColumn(name) ? textToCell(value) : value);
        cells.insert(row.cells);
        auto read = parameterFromCells(cells);
        if (!read) {
            remark(read.error().column, read.error().cause);
            if (row.cells.remove(read.error().column) == 0)
                return;
            continue;
        }
        for (auto cell = cells.cbegin(); cell != cells.cend(); ++cell)
            remark(cell.key(), Text::tr("\"%1\" cannot be used here and was ignored.").arg(cell->left(60)));
        read->labels = parameter.labels;
        read->choices = parameter.choices;
        read->preserved = parameter.preserved;
        parameter = std::move(*read);
        for (const Problem& problem : validate(parameter)) {
            if (problem.isError())
                remark({}, problem.text);
        }
        return;
    }
}

} // namespace

PastedRows pasteSheet(Device& device, int first, const SheetGrid& grid, const ColumnPlan& plan,
                      const ImportOptions& options)
{
    // The cursor says where the rows go, so columns of places are reported as unused.
    static const QStringList places{"device", "bank", "module", "position", "module-name1", "module-name2"};
    ColumnPlan settings = plan;
    for (ColumnUse& use : settings) {
        if (places.contains(use.meaning))
            use = {};
    }
    PastedRows pasted{.remarks = columnRemarks(grid, settings)};
    SheetTranslator translator(grid, settings, options, pasted.remarks);
    std::vector<Notice> unheard;
    SheetTranslator trial(grid, settings, options, unheard);
    for (const TableRow& row : joinContinuedRows(grid.rows, translator.sheet())) {
        if (first + pasted.count == parametersPerDevice) {
            pasted.remarks.push_back(
                {Text::tr("From row %1 on, there is no room left in the device.").arg(row.line),
                 {},
                 row.line});
            break;
        }
        const Place place = Place::ofParameter(first + pasted.count);
        const Parameter present = device.parameter(place);
        const bool replaces = isAnotherParameter(trial.translate(row, present).cells, present);
        RowCells cells = translator.translate(row, replaces ? Parameter() : present);
        if (const QString kind = cells.cells.take("row").toLower();
            kind == "device" || kind == "module" || kind == "entry") {
            pasted.remarks.push_back({Text::tr("This row is no parameter and was left out."), {}, row.line});
            continue;
        }
        if (replaces) {
            pasted.remarks.push_back({Text::tr("This row replaces \"%1\".").arg(present.name), {}, row.line});
            device.parameter(place) = {};
            if (rulesFor(present.type()).channel && !cells.cells.contains("message") &&
                !cells.cells.contains("channel"))
                cells.cells.insert("channel", QString::number(present.channel));
        }
        pasteCells(device, place, std::move(cells), translator.sheet(), pasted.remarks);
        ++pasted.count;
    }
    std::ranges::stable_sort(pasted.remarks, {}, &Notice::line);
    return pasted;
}

} // namespace midihorst

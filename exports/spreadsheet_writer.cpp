#include "exports/spreadsheet_writer.h"

#include "base/text.h"
#include "import/readers/sheet/spreadsheet_rows.h"
#include "import/readers/sheet/spreadsheet_text.h"
#include "model/attributes.h"
#include "model/rules.h"

namespace midihorst {
namespace {

class SpreadsheetWriter {
public:
    explicit SpreadsheetWriter(FormatVersion version)
        : content("\xEF\xBB\xBF" + spreadsheetColumns(version).join(',').toUtf8() + "\r\n"),
          m_version(version)
    {
    }

    void addDevice(const Device& device, int number)
    {
        const SheetCells place{{"device", QString::number(number)}};
        SheetCells cells = place;
        cells["name"] = textToCell(device.entry.name1);
        cells["name2"] = textToCell(device.entry.name2);
        for (const auto& [name, value] : attributesOf(device)) {
            if (isVersion2Column(name))
                cells[name] = value;
        }
        addEntry(RowKind::Device, device.entry, cells, place);
        for (int bank = 0; bank < bankCount; ++bank) {
            if (const QString& name = device.banks.at(bank).name; !name.isEmpty()) {
                cells = place;
                cells["bank"] = QString::number(bank + 1);
                addRow(RowKind::Bank, cells, {{"name", name}});
            }
        }
        for (int index = 0; index < modulesPerDevice; ++index) {
            if (const Place at = Place::ofModule(index); !device.module(at).isUnused())
                addModule(device.module(at), at, place);
        }
    }

    QByteArray content;

private:
    void addModule(const Module& module, Place at, SheetCells place)
    {
        place["bank"] = QString::number(at.bank + 1);
        place["module"] = QString::number(at.module + 1);
        place["module-name1"] = textToCell(module.entry.name1);
        place["module-name2"] = textToCell(module.entry.name2);
        addEntry(RowKind::Module, module.entry, place, place);
        for (int index = 0; index < parametersPerModule; ++index) {
            if (!module.parameters.at(index).isUnused())
                addParameter(module.parameters.at(index), index, place);
        }
    }

    void addEntry(RowKind kind, const MenuEntry& entry, SheetCells cells, const SheetCells& place)
    {
        cells["description"] = textToCell(entry.description);
        cells["short-name"] = textToCell(entry.shortName);
        addRow(kind, cells, {});
        for (int index = 0; index < countOf(entry.dumps); ++index) {
            cells = place;
            cells["position"] = QString::number(index + 1);
            cells["kind"] = "request";
            addRow(RowKind::EntryMessage, cells, attributesOf(entry.dumps[index]));
        }
    }

    void addParameter(const Parameter& parameter, int index, SheetCells cells)
    {
        cells["position"] = QString::number(index + 1);
        cells["labels"] = labelsToCell(parameter.labels);
        cells["short-labels"] = labelsToCell(shortFormsOfLabels(parameter));
        cells["send"] = choicesToCell(parameter.choices);
        // The main settings are spelt out even at their defaults, so that they sort and filter.
        const TypeRules& rules = rulesFor(parameter.type());
        cells["type"] = "off";
        if (rules.channel)
            cells["channel"] = QString::number(parameter.channel);
        if (const auto number = numberOf(parameter))
            cells["number"] = QString::number(*number);
        if (rules.minAndMax && !parameter.isList()) {
            cells["min"] = QString::number(parameter.min);
            cells["max"] = QString::number(parameter.max);
        }
        addRow(RowKind::Parameter, cells, attributesOf(parameter));
    }

    void addRow(RowKind kind, SheetCells cells, const std::vector<Attribute>& attributes)
    {
        cells["row"] = rowKindWords.at(static_cast<std::size_t>(kind));
        for (const auto& [name, value] : attributes)
            cells[name] = isTextColumn(name) ? textToCell(value) : value;
        for (const QString& column : spreadsheetColumns(m_version)) {
            QByteArray cell = cells.value(column).toUtf8();
            if (std::ranges::any_of(cell,
                                    [](char c) { return c == ',' || c == ';' || c == '"' || c == '\n'; }))
                cell = '"' + cell.replace('"', "\"\"") + '"';
            content += cell + ',';
        }
        content.chop(1);
        content += "\r\n";
    }

    FormatVersion m_version;
};

bool entryHasPreservedXml(const MenuEntry& entry)
{
    return !entry.preserved.isEmpty() ||
           std::ranges::any_of(entry.dumps, [](const Dump& dump) { return !dump.preserved.isEmpty(); });
}

bool moduleHasUnknown(const Module& module)
{
    return entryHasPreservedXml(module.entry) ||
           std::ranges::any_of(module.parameters,
                               [](const Parameter& one) { return !one.preserved.isEmpty(); });
}

bool deviceHasUnknown(const Device& device)
{
    return entryHasPreservedXml(device.entry) || std::ranges::any_of(device.banks, [](const Bank& bank) {
               return !bank.preserved.isEmpty() || std::ranges::any_of(bank.modules, moduleHasUnknown);
           });
}

} // namespace

QByteArray toSpreadsheet(const Collection& collection)
{
    SpreadsheetWriter writer(versionOf(collection));
    for (int index = 0; index < countOf(collection.devices); ++index)
        writer.addDevice(collection.devices[index], index + 1);
    return writer.content;
}

std::optional<QString> spreadsheetLoss(const Collection& collection)
{
    if (collection.preserved.isEmpty() && std::ranges::none_of(collection.devices, deviceHasUnknown))
        return std::nullopt;
    return Text::tr("A table cannot hold comments and unknown XML. They were left out.");
}

} // namespace midihorst

#include "base/text.h"
#include "import/layout/envelope_marks.h"
#include "import/readers/sheet/continued_rows.h"
#include "import/readers/sheet/sheet_translator.h"
#include "import/readers/sheet/spreadsheet.h"
#include "import/readers/sheet/spreadsheet_rows.h"

#include <QFileInfo>

#include <map>
#include <set>

namespace midihorst {
namespace {

/// Breaks a name into the display's two lines, at a space if there is one.
MenuEntry entryNamed(const QString& name)
{
    if (name.size() <= nameLength)
        return {.name1 = name};
    const qsizetype space = name.lastIndexOf(' ', nameLength);
    const qsizetype cut = space > 0 ? space : nameLength - (name[nameLength].isLowSurrogate() ? 1 : 0);
    return {.name1 = name.left(cut).trimmed(), .name2 = name.mid(cut).trimmed()};
}

/// Puts the rows of one device in their places.
class SheetDeviceBuilder {
public:
    SheetDeviceBuilder(const Sheet& sheet, const QString& file, std::vector<Notice>& warnings, Device& device)
        : m_sheet(sheet), m_file(file), m_warnings(warnings), m_device(device)
    {
    }

    Result<void> build(std::vector<SpreadsheetRow>& rows)
    {
        // Rows that name their place go first, so that the others fill what is left.
        const auto turn = [](const SpreadsheetRow& row) {
            if (row.kind == RowKind::Device || (row.kind == RowKind::Module && row.module.number > 0))
                return 0;
            return row.module.number == 0 ? 3 : row.position == 0 ? 2 : 1;
        };
        for (const SpreadsheetRow& row : rows) {
            if (row.bank.number > 0)
                m_banksTaken.insert(row.bank.number - 1);
        }
        for (int now = 0; now <= 3; ++now) {
            for (SpreadsheetRow& row : rows) {
                if (turn(row) != now)
                    continue;
                if (auto added = add(row); !added)
                    return added;
            }
        }
        for (auto& [order, dump] : m_dumps)
            entryAt(order.first).dumps.push_back(std::move(dump));
        return {};
    }

private:
    static constexpr int deviceItself = -1;

    struct Group {
        int module = 0;
        int parts = 0;
    };

    MenuEntry& entryAt(int module)
    {
        return module == deviceItself ? m_device.entry : m_device.module(Place::ofModule(module)).entry;
    }

    [[nodiscard]] Failure refuse(const SpreadsheetRow& row, const QString& column, const QString& cause) const
    {
        return fail(m_sheet.inColumn(column, cause), m_file, row.line);
    }

    /// The first row that gives one of the device's own settings decides.
    void setOnce(const SpreadsheetRow& row, const QString& column, std::optional<int> given, int& setting)
    {
        if (!given)
            return;
        if (m_settingsGiven.insert(column).second) {
            setting = *given;
        } else if (setting != *given) {
            const QString cause = Text::tr("Another row gives this device %1. That was kept.").arg(setting);
            m_warnings.push_back({m_sheet.inColumn(column, cause), m_file, row.line});
        }
    }

    Result<void> add(SpreadsheetRow& row)
    {
        setOnce(row, "device-id", row.deviceId, m_device.deviceId);
        setOnce(row, "gap", row.gap, m_device.gap);
        if (row.kind == RowKind::Bank)
            return bankFor(row).map([&](int bank) { m_device.banks.at(bank).name = row.entry.name1; });
        const bool ofDevice =
            row.kind == RowKind::Device ||
            (row.kind == RowKind::EntryMessage && !row.module.isGiven() && row.entry.name().isEmpty());
        const auto module = ofDevice ? Result<int>(deviceItself) : moduleFor(row);
        if (!module)
            return fail(module.error());
        if (row.kind == RowKind::Parameter)
            return addParameter(row, *module);
        if (row.kind == RowKind::EntryMessage) {
            const int order = row.position > 0 ? row.position : std::numeric_limits<int>::max();
            m_dumps.emplace(std::pair(*module, order), std::move(row.dump));
            return {};
        }
        if (const auto [first, isNew] = m_entryLines.try_emplace(*module, row.line); !isNew)
            return refuse(row, ofDevice ? "device" : "module", placeTaken(first->second));
        MenuEntry& entry = entryAt(*module);
        entry.description = row.entry.description;
        entry.shortName = row.entry.shortName;
        if ((ofDevice && row.device.name.isEmpty()) || !row.entry.name1.isEmpty() ||
            !row.entry.name2.isEmpty())
            entry = row.entry;
        return {};
    }

    static QString placeTaken(int line)
    {
        return Text::tr("Line %1 already has this place. Choose another.").arg(line);
    }

    [[nodiscard]] std::optional<int> freePosition(int module) const
    {
        for (int position = 0; position < parametersPerModule; ++position) {
            if (!m_parameterLines.contains(module * parametersPerModule + position))
                return position;
        }
        return std::nullopt;
    }

    Result<void> addParameter(SpreadsheetRow& row, int module)
    {
        const auto position = row.position > 0 ? row.position - 1 : freePosition(module);
        if (!position)
            return refuse(row, "module", Text::tr("This module already has 16 parameters. Choose another."));
        const int index = module * parametersPerModule + *position;
        if (const auto [first, isNew] = m_parameterLines.try_emplace(index, row.line); !isNew)
            return refuse(row, "position", placeTaken(first->second));
        m_device.parameter(Place::ofParameter(index)) = std::move(row.parameter);
        return {};
    }

    /// From 0. Banks with a name take the numbers that are free.
    Result<int> bankFor(const SpreadsheetRow& row)
    {
        if (row.bank.name.isEmpty())
            return std::max(row.bank.number - 1, 0);
        const QString name = row.bank.name.toLower();
        for (int bank = 0; bank < bankCount && !m_bankNames.contains(name); ++bank) {
            if (m_banksTaken.insert(bank).second)
                m_bankNames.insert(name, bank);
        }
        if (!m_bankNames.contains(name))
            return refuse(row, "bank", Text::tr("A device has only four banks."));
        return m_bankNames.value(name);
    }

    Result<int> moduleFor(const SpreadsheetRow& row)
    {
        auto bank = bankFor(row);
        if (!bank)
            return bank;
        if (row.module.number == 0)
            return namedModule(row, *bank);
        const int module = *bank * modulesPerBank + row.module.number - 1;
        MenuEntry& entry = entryAt(module);
        if (m_modulesTaken.insert(module).second || entry.name().isEmpty()) {
            if (!row.entry.name().isEmpty()) {
                entry.name1 = row.entry.name1;
                entry.name2 = row.entry.name2;
                m_groups.try_emplace({*bank, entry.name().toLower()}, Group{module, 1});
                m_groups.try_emplace({anyBank, entry.name().toLower()}, Group{module, 1});
            }
        } else if (!row.entry.name().isEmpty() && row.entry.name() != entry.name()) {
            const QString cause = Text::tr("Another row calls this module \"%1\". That name was kept.");
            m_warnings.push_back(
                {m_sheet.inColumn("module-name1", cause.arg(entry.name().left(60))), m_file, row.line});
        }
        return module;
    }

    /// The module of that name, or a further one once it is full.
    Result<int> namedModule(const SpreadsheetRow& row, int bank)
    {
        const QString name = row.module.name.isEmpty() ? row.entry.name() : row.module.name;
        Group& group = m_groups[{row.bank.isGiven() ? bank : anyBank, name.toLower()}];
        if (group.parts > 0 && (row.kind != RowKind::Parameter || freePosition(group.module)))
            return group.module;

        const int end = row.bank.isGiven() ? (bank + 1) * modulesPerBank : modulesPerDevice;
        int module = bank * modulesPerBank;
        while (module < end && !m_modulesTaken.insert(module).second)
            ++module;
        if (module == end)
            return refuse(row, "module",
                          Text::tr("No module is free for this row. Use another bank or device."));
        group = {module, group.parts + 1};
        const QString part = ' ' + QString::number(group.parts);
        if (name.isEmpty())
            entryAt(module) = entryNamed("Module " + QString::number(module + 1));
        else if (group.parts == 1 && !row.entry.name2.isEmpty())
            entryAt(module) = {.name1 = row.entry.name1, .name2 = row.entry.name2};
        else
            entryAt(module) = entryNamed(group.parts > 1 ? name + part : name);
        return module;
    }

    static constexpr int anyBank = -1;

    const Sheet& m_sheet;
    const QString& m_file;
    std::vector<Notice>& m_warnings;
    Device& m_device;
    std::set<QString> m_settingsGiven;
    std::set<int> m_banksTaken;
    QHash<QString, int> m_bankNames;
    std::set<int> m_modulesTaken;
    /// By bank and lower-case name.
    std::map<std::pair<int, QString>, Group> m_groups;
    std::map<int, int> m_entryLines;
    std::map<int, int> m_parameterLines;
    /// By module and position.
    std::multimap<std::pair<int, int>, Dump> m_dumps;
};

/// A parameter with empty place cells belongs where the row above does, as under a merged cell.
void continueAbove(SpreadsheetRow& row, const SpreadsheetRow& above)
{
    if (!row.device.isGiven() && row.kind != RowKind::Device)
        row.device = above.device;
    if (row.device != above.device || row.kind == RowKind::Device)
        return;
    const bool namesModule = row.module.isGiven() || !row.entry.name().isEmpty();
    if (row.kind == RowKind::EntryMessage && !namesModule)
        return;
    if (!row.bank.isGiven() && row.module.number <= modulesPerBank)
        row.bank = above.bank;
    if (row.kind == RowKind::Parameter && !namesModule && row.bank == above.bank &&
        above.kind != RowKind::Device && above.kind != RowKind::Bank) {
        row.module = above.module;
        row.entry = {.name1 = above.entry.name1, .name2 = above.entry.name2};
    }
}

/// The text of a row that has no other cell, unless that is a number.
QString loneText(const TableRow& row)
{
    QString text;
    for (const QString& cell : row.cells) {
        if (!cell.trimmed().isEmpty() && !std::exchange(text, cell.simplified()).isEmpty())
            return {};
    }
    return sheetNumber(text) || parseHex(text) ? QString() : text;
}

/// Whether lone texts head the sections, as in a manual, and are no parameters that lack their numbers.
bool hasSectionRows(const SheetGrid& grid, const Sheet& sheet)
{
    const auto first = std::ranges::find_if_not(grid.rows, &TableRow::isBlank);
    return !isOwnSheet(grid) && grid.rows.size() > 1 && first != grid.rows.end() &&
           !loneText(*first).isEmpty() && sheet.cell(*first, "device").isEmpty();
}

using RowsByDevice = std::map<int, std::vector<SpreadsheetRow>>;

/// Numbered devices come first, then the others in the order of their first rows.
Result<RowsByDevice> rowsByDevice(const SheetGrid& grid, SheetTranslator& translator,
                                  std::vector<Notice>& warnings)
{
    const Sheet& sheet = translator.sheet();
    const QString& file = grid.file;
    const bool sections = hasSectionRows(grid, sheet);
    QString section;
    RowsByDevice devices;
    QHash<QString, int> keysOfNames;
    const SpreadsheetRow top;
    const SpreadsheetRow* above = &top;
    for (const TableRow& cells : joinContinuedRows(grid.rows, sheet)) {
        if (cells.isBlank())
            continue;
        if (const QString text = sections ? loneText(cells) : QString(); !text.isEmpty()) {
            section = text;
            warnings.push_back(
                {Text::tr("\"%1\" was taken for a heading.").arg(text.left(60)), file, cells.line});
            continue;
        }
        auto row = readSpreadsheetRow(sheet, translator.translate(cells), file, warnings);
        if (!row)
            return fail(row.error());
        if (!row->module.isGiven())
            row->module.name = section;
        section.clear();
        if (row->kind == RowKind::Device && !row->device.isGiven())
            row->device.name = row->entry.name();
        continueAbove(*row, *above);
        const QString name = row->device.name.toLower();
        if (row->device.number == 0 && !keysOfNames.contains(name))
            keysOfNames.insert(name, maxDevices + 1 + countOf(keysOfNames));
        auto& rows = devices[row->device.number > 0 ? row->device.number : keysOfNames.value(name)];
        if (countOf(devices) > maxDevices)
            return fail(Text::tr("The table has more than %1 devices.").arg(maxDevices), file, cells.line);
        above = &rows.emplace_back(std::move(*row));
    }
    return devices;
}

} // namespace

Result<Spreadsheet> importSheet(const SheetGrid& grid, const ColumnPlan& plan, const ImportOptions& options)
{
    const QString& file = grid.file;
    if (!namesMessages(plan) && !grid.header.cells.isEmpty() && !grid.rows.empty()) {
        return fail(Text::tr("No column says what to send. Give the column of numbers a title such as CC or "
                             "NRPN."),
                    file, grid.header.line);
    }
    if (!namesMessages(plan)) {
        return fail(
            Text::tr("There is no header. Put a row with titles such as name and cc above the parameters."),
            file, grid.header.line);
    }
    if (grid.rows.empty())
        return fail(Text::tr("There is nothing to import: the table has no rows below its header."), file);

    Spreadsheet result{.warnings = columnRemarks(grid, plan)};
    SheetTranslator translator(grid, plan, options, result.warnings);
    auto devices = rowsByDevice(grid, translator, result.warnings);
    if (!devices)
        return fail(devices.error());
    result.collection.devices.reserve(devices->size());
    for (auto& [key, rows] : *devices) {
        Device& device = result.collection.devices.emplace_back();
        const QString& name = rows.front().device.name;
        device.entry = entryNamed(name.isEmpty() ? QFileInfo(file).completeBaseName() : name);
        if (const auto built =
                SheetDeviceBuilder(translator.sheet(), file, result.warnings, device).build(rows);
            !built)
            return fail(built.error());
        if (!options.forScreen || isOwnSheet(grid))
            continue;
        if (const auto marked = markEnvelopes(device, file))
            result.warnings.push_back(*marked);
    }
    std::ranges::stable_sort(result.warnings, {}, &Notice::line);
    return result;
}

Result<Spreadsheet> parseSpreadsheet(const QByteArray& content, const QString& file)
{
    return readGrid(content, file).and_then([](const SheetGrid& grid) {
        return importSheet(grid, guessColumns(grid));
    });
}

} // namespace midihorst

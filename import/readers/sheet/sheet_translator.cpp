#include "import/readers/sheet/sheet_translator.h"

#include "base/text.h"
#include "import/readers/sheet/sheet_titles.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

constexpr int mostSheetRemarks = 10'000;

} // namespace

SheetTranslator::SheetTranslator(const SheetGrid& grid, const ColumnPlan& plan, const ImportOptions& options,
                                 std::vector<Notice>& remarks)
    : m_sheet(plannedSheet(grid, plan)), m_plan(plan), m_options(options), m_file(grid.file),
      m_exact(isOwnSheet(grid)),
      m_hasVersion2Columns(std::ranges::any_of(plan, isVersion2Column, &ColumnUse::meaning)),
      m_remarks(remarks)
{
}

RowCells SheetTranslator::translate(const TableRow& row, const Parameter& present)
{
    takeCells(row);
    if (m_exact) {
        m_row.version = ownVersion();
        return m_row;
    }
    m_sysExHasChannel = false;
    auto& cells = m_row.cells;
    translateWords();
    translateAddress(present);
    translateMessage();
    const std::vector<NamedValue> choices = translateValues();
    if (m_spareNrpn)
        remarkOnce("cc", Text::tr("Where a row has both a CC and an NRPN, the CC was taken if it carries the "
                                  "range. The option \"CC or NRPN\" (--prefer-nrpn) changes that."));
    if (m_type == "nrpn" && cells.contains("number") && !cells.contains("bits") && present.isUnused()) {
        if (m_options.nrpnData == ImportOptions::NrpnData::LowByte) {
            set("bits", 14);
            cells.insert("max", cells.value("max", "127"));
        } else {
            remarkOnce({},
                       Text::tr("NRPN values of up to 127 are sent as the high data byte, CC 6. If the synth "
                                "expects CC 38, change the option \"NRPN data\" (--nrpn-low-byte)."));
        }
    }
    translateStart(choices);
    if (m_options.channel && !m_type.isEmpty() && (m_type != "sysex" || m_sysExHasChannel))
        set("channel", *m_options.channel);
    if (!cells.contains("name") && cells.contains("number") && present.isUnused()) {
        const QString address = m_type.toUpper() + ' ' + cells.value("number");
        cells.insert("name", cells.value("description", address).section('\n', 0, 0));
        remarkOnce({}, Text::tr("Rows without a name were named after their description or number."));
    }
    return m_row;
}

/// A sheet of version 1 keeps that version's limits, unless the row has what only version 2 can read.
FormatVersion SheetTranslator::ownVersion() const
{
    const auto hasPlaceholders = [this](const char* column) {
        const QString cell = m_row.cells.value(column);
        return !parseHex(cell) && parsePattern(cell);
    };
    return m_hasVersion2Columns || hasPlaceholders("message") || hasPlaceholders("send-header")
               ? FormatVersion::Two
               : FormatVersion::One;
}

void SheetTranslator::takeCells(const TableRow& row)
{
    static const QRegularExpression controls(R"(\x1B\[[\d;]*m|[\x00-\x08\x0B\x0C\x0E-\x1F\x7F])");
    m_row = {.line = row.line};
    for (auto column = m_sheet.columns.cbegin(); column != m_sheet.columns.cend(); ++column) {
        QString cell = row.cells.value(column.value()).trimmed();
        if (cell.isEmpty() || (!m_exact && column.key() != "name" && meansNothing(cell)))
            continue;
        if (!m_exact && cell.contains(controls)) {
            cell = cell.remove(controls).trimmed();
            remark(column.key(), Text::tr("Control characters were removed."));
        }
        if (!cell.isEmpty())
            m_row.cells.insert(column.key(), cell);
    }
}

void SheetTranslator::translateWords()
{
    static const QRegularExpression bits(R"(^(7|14)\W*bits?$)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression channelWord(R"(^(ch(annel)?|kanal)\W*)",
                                                QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression wide("14|pair", QRegularExpression::CaseInsensitiveOption);
    auto& cells = m_row.cells;
    if (cells.value("type").contains(wide) && !cells.contains("bits"))
        set("bits", 14);
    for (const auto& [column, translate] : {std::pair("type", &sheetType), {"control", &sheetControl}}) {
        if (const QString word = cells.contains(column) ? translate(cells[column]) : QString();
            !word.isEmpty())
            cells[column] = word;
    }
    if (const auto match = bits.match(cells.value("bits")); match.hasMatch())
        cells["bits"] = match.captured(1);
    if (const QString text = cells.take("channel"); !text.isEmpty()) {
        if (const auto channel = sheetInteger(QString(text).remove(channelWord), radixOf("channel")))
            set("channel", *channel + (titleCountsChannelsFromZero(titleOf("channel")) ? 1 : 0));
        else
            leaveOut("channel", text);
    }
}

QString SheetTranslator::titleOf(const QString& column) const
{
    return m_sheet.cell(m_sheet.header, column).left(100);
}

Radix SheetTranslator::radixOf(const QString& column) const
{
    return m_sheet.has(column) ? m_plan[m_sheet.columns.value(column)].radix : Radix::Decimal;
}

void SheetTranslator::set(const QString& column, int number)
{
    m_row.cells.insert(column, QString::number(number));
}

void SheetTranslator::remark(const QString& column, const QString& cause)
{
    if (countOf(m_remarks) < mostSheetRemarks)
        m_remarks.push_back({m_sheet.inColumn(column, cause), m_file, m_row.line});
    else if (const QString more = Text::tr("There are more remarks than can be listed.");
             !m_said.contains(more))
        m_remarks.push_back({*m_said.insert(more), m_file, m_row.line});
}

void SheetTranslator::remarkOnce(const QString& column, const QString& cause)
{
    if (!m_said.contains(cause))
        remark(column, *m_said.insert(cause));
}

void SheetTranslator::leaveOut(const QString& column, const QString& text)
{
    remark(column, Text::tr("\"%1\" cannot be used here and was ignored.").arg(text.simplified().left(60)));
}

} // namespace midihorst

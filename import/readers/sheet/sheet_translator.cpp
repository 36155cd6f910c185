#include "import/readers/sheet/sheet_translator.h"

#include "base/text.h"
#include "import/layout/fit_values.h"
#include "import/readers/sheet/sheet_titles.h"
#include "import/readers/sheet/spreadsheet_text.h"
#include "model/attributes.h"
#include "model/names.h"
#include "model/rules.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

constexpr int mostSheetRemarks = 10'000;

bool fitsBits(Range range, Bits bits)
{
    const int count = valueCountOf(bits);
    const auto [low, high] = std::minmax(range.min, range.max);
    return low < 0 ? low >= -count / 2 && high < count / 2 : high < count;
}

std::optional<int> wholeNumberOf(const SheetNumber& number)
{
    constexpr Range half{0, 127};
    if (!number.second)
        return number.first;
    if (half.contains(number.first) && half.contains(*number.second))
        return number.first << 7 | *number.second;
    return std::nullopt;
}

bool saysOff(const QString& label)
{
    return titleKey(label) == "off" || titleKey(label) == "aus";
}

bool namesOffAndOn(const QStringList& labels)
{
    static const QStringList on{"on", "an", "ein"};
    const auto saysOn = [](const QString& label) { return on.contains(titleKey(label)); };
    return labels.size() == 2 && std::ranges::any_of(labels, saysOff) && std::ranges::any_of(labels, saysOn);
}

} // namespace

SheetTranslator::SheetTranslator(const SheetGrid& grid, const ColumnPlan& plan, const ImportOptions& options,
                                 std::vector<Notice>& remarks)
    : m_sheet(plannedSheet(grid, plan)), m_plan(plan), m_options(options), m_file(grid.file),
      m_exact(isOwnSheet(grid)), m_remarks(remarks)
{
}

RowCells SheetTranslator::translate(const TableRow& row, const Parameter& present)
{
    takeCells(row);
    if (m_exact)
        return m_row;
    auto& cells = m_row.cells;
    translateWords();
    translateAddress(present);
    translateMessage();
    translateValues();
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
    if (m_options.channel && !m_type.isEmpty() && m_type != "sysex")
        set("channel", *m_options.channel);
    if (!cells.contains("name") && cells.contains("number") && present.isUnused()) {
        const QString address = m_type.toUpper() + ' ' + cells.value("number");
        cells.insert("name", cells.value("description", address).section('\n', 0, 0));
        remarkOnce({}, Text::tr("Rows without a name were named after their description or number."));
    }
    return m_row;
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

std::optional<SheetNumber> SheetTranslator::takeHalves(const QString& type)
{
    auto& cells = m_row.cells;
    const QString high = type + "-msb";
    const QString low = type + "-lsb";
    if (!cells.contains(high) && !cells.contains(low))
        return std::nullopt;
    const auto first = sheetInteger(cells.value(high, "0"), radixOf(high));
    const auto second = sheetInteger(cells.value(low, "0"), radixOf(low));
    if (!first || !second) {
        // Refused as the row's number.
        m_row.numberColumn = first ? low : high;
        cells.insert("number", cells.value(m_row.numberColumn));
    } else if (!cells.contains(high) || !cells.contains(low)) {
        remark(cells.contains(high) ? low : high,
               Text::tr("One half of the number is missing, and was taken as 0."));
    }
    const bool isWhole = !cells.contains(high);
    cells.remove(high);
    cells.remove(low);
    if (!first || !second)
        return std::nullopt;
    return isWhole ? SheetNumber{type, *second, {}} : SheetNumber{type, *first, second};
}

void SheetTranslator::translateAddress(const Parameter& present)
{
    static const QRegularExpression sysEx(R"(^(0x|\$)?F0..)", QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression absent("^(x|no|none|nein|keine?)$",
                                           QRegularExpression::CaseInsensitiveOption);
    auto& cells = m_row.cells;
    m_type = cells.value("type");
    m_number = numberOf(present).value_or(0);
    m_spareNrpn.reset();

    struct Given {
        QString column;
        SheetNumber number;
    };
    std::vector<Given> given;
    for (const QString column : {"number", "cc", "nrpn", "rpn", "note"}) {
        const QString text = cells.value(column);
        if (text.isEmpty())
            continue;
        if (auto number = sheetNumber(text, radixOf(column))) {
            if (number->type.isEmpty())
                number->type = column == "number" ? m_type : column;
            if (number->second && titleSaysLowHalfFirst(titleOf(column)) &&
                !text.contains("msb", Qt::CaseInsensitive))
                std::swap(number->first, *number->second);
            given.push_back({column, *number});
        } else if (text.contains(sysEx) && !cells.contains("message")) {
            cells.insert("message", text);
        } else if (sheetRange(text, radixOf(column)) ||
                   (text.contains(absent) && m_sheet.has("cc") && m_sheet.has("nrpn"))) {
            leaveOut(column, text);
        } else if (const QString type = sheetType(text); type == "pitchbend" || type == "program") {
            m_type = type;
        } else if (text.compare(Text::tr("All keys"), Qt::CaseInsensitive) == 0) {
            cells[column] = "all";
            continue;
        } else {
            if (column != "number" && !cells.contains("number")) {
                m_row.numberColumn = column;
                cells.insert("number", cells.take(column));
            }
            continue;
        }
        cells.remove(column);
    }
    for (const QString type : {"nrpn", "rpn"}) {
        if (const auto number = takeHalves(type))
            given.push_back({type + "-lsb", *number});
    }

    if (!given.empty() && !cells.contains("number")) {
        const QString wanted =
            m_type.isEmpty() && m_options.prefer == ImportOptions::Prefer::Nrpn ? "nrpn" : m_type;
        const auto found =
            std::ranges::find_if(given, [&](const Given& one) { return one.number.type == wanted; });
        const Given& chosen = found == given.end() ? given.front() : *found;
        SheetNumber number = chosen.number;
        for (const Given& other : given) {
            if (&other == &chosen || (wanted == "nrpn" && other.number.type == "cc"))
                continue;
            if (m_type.isEmpty() && number.type == "cc" && other.number.type == "nrpn" &&
                wholeNumberOf(other.number))
                m_spareNrpn = wholeNumberOf(other.number);
            else
                leaveOut(other.column,
                         QString::number(wholeNumberOf(other.number).value_or(other.number.first)));
        }
        if (!m_type.isEmpty() && !number.type.isEmpty() && m_type != number.type)
            remark("type", Text::tr("The type \"%1\" goes before what the number's cell or column says.")
                               .arg(m_type.left(60)));
        if (m_type.isEmpty())
            m_type = number.type;
        if (m_type.isEmpty() &&
            (present.isOff() || (number.second && present.type() == Type::ControlChange))) {
            m_type = number.second || number.first > 127 ? "nrpn" : "cc";
            remarkOnce(chosen.column,
                       Text::tr("Nothing says what these numbers are. Those up to 127 were taken for "
                                "CCs, and the others for NRPNs."));
        }
        if (m_type == "cc" && !number.second && cells.contains("cc-lsb"))
            number.second = sheetInteger(cells.value("cc-lsb"), radixOf("cc-lsb"));
        if (m_type == "cc" && number.second) {
            cells.remove("cc-lsb");
            if (number.first < lowHalfOffset && *number.second == number.first + lowHalfOffset)
                set("bits", 14);
            else
                remark(chosen.column, Text::tr("CC %1 and CC %2 are no 14-bit pair. Only the first is sent.")
                                          .arg(number.first)
                                          .arg(*number.second));
            number.second.reset();
        }
        m_row.numberColumn = chosen.column;
        m_number = wholeNumberOf(number).value_or(0);
        if (wholeNumberOf(number))
            set("number", m_number);
        else
            cells.insert("number", QString("%1:%2").arg(number.first).arg(number.second.value_or(0)));
        if (m_type.endsWith("rpn") && !number.second && m_number > 127 &&
            radixOf(chosen.column) == Radix::Hex)
            remarkOnce(chosen.column,
                       Text::tr("Long hex numbers were read as one number. If they are an MSB and "
                                "an LSB, put a space between the two."));
    }
    if (m_type.isEmpty() && cells.contains("message"))
        m_type = "sysex";
    if (!m_type.isEmpty())
        cells.insert("type", m_type);
    else if (!present.isOff())
        m_type = sheetType(nameOf(present.type()));
}

/// Manuals write "vv" or "xx" for the value's byte.
void SheetTranslator::translateMessage()
{
    static const QRegularExpression placeholder(R"([<\[{]?\b(vv|xx|dd|val(ue)?|data|wert)\b[>\]}]?|\?\?)",
                                                QRegularExpression::CaseInsensitiveOption);
    auto& cells = m_row.cells;
    if (m_type != "sysex" || !cells.contains("message") || cells.contains("value-at"))
        return;
    const QString text = cells.value("message");
    if (const auto match = placeholder.match(text); text.count(placeholder) > 0 && match.hasMatch()) {
        const auto before = parseHex(text.left(match.capturedStart()));
        const auto after = parseHex(text.mid(match.capturedEnd()));
        if (before && after) {
            cells["message"] = toHex(*before) + " 00 " + toHex(*after);
            set("value-at", countOf(*before) + 1);
        }
    } else if (const auto bytes = parseHex(text); bytes && bytes->size() > 2 && !cells.contains("convert")) {
        set("value-at", countOf(*bytes) - 1);
        remarkOnce("message",
                   Text::tr("The value goes into the last byte before F7. Write vv for another byte."));
    }
}

SheetValues SheetTranslator::takeValues()
{
    auto& cells = m_row.cells;
    SheetValues all;
    for (const QString column : {"values", "labels"}) {
        const QString text = cells.take(column);
        if (text.isEmpty())
            continue;
        SheetValues values = sheetValues(text, radixOf(column));
        const auto single = column == "values" ? sheetInteger(text, radixOf(column)) : std::nullopt;
        if (single && m_type == "pitchbend") {
            set("range", *single);
            continue;
        }
        if (single && *single > 0) {
            values = {.range = Range{0, *single}};
            remarkOnce(column, Text::tr("A single number was taken for the highest value."));
        } else if (column == "labels" && !values.range && !values.unread.isEmpty() && !text.contains('=') &&
                   !text.contains(',')) {
            values = {.labels = labelsFromCell(text)};
        }
        if (column == "values" && !values.range && namesOffAndOn(values.labels)) {
            // "On/Off" is a figure of speech, and no order.
            if (!saysOff(values.labels.front()))
                values.labels.swapItemsAt(0, 1);
            if (m_type == "cc" && !cells.contains("max")) {
                values = {.choices = {{{0, 0}, values.labels[0]}, {{127, 127}, values.labels[1]}}};
                remarkOnce(column, Text::tr("Off and On without numbers are sent as 0 and 127."));
            }
        }
        const bool hasNames = !values.labels.isEmpty() || !values.choices.empty();
        if (!values.unread.isEmpty() || (hasNames && (!all.labels.isEmpty() || !all.choices.empty()))) {
            leaveOut(column, values.unread.isEmpty() ? text : values.unread);
            cells.insert("description", (cells.value("description") + '\n' + text).trimmed());
        } else if (hasNames) {
            all.labels = values.labels;
            all.choices = values.choices;
        }
        if (all.range && values.range && all.range != values.range) {
            all.shown = values.range;
        } else if (values.range) {
            all.range = values.range;
            all.shown = values.shown;
        }
    }
    return all;
}

void SheetTranslator::translateValues()
{
    auto& cells = m_row.cells;
    const QString column = cells.contains("max") || !m_sheet.has("values") ? "max" : "values";
    const SheetValues values = takeValues();
    std::optional<Range> range = values.range;
    for (const QString limit : {"min", "max"}) {
        if (const auto number = sheetInteger(cells.value(limit), radixOf(limit)))
            set(limit, *number);
        else if (const auto both = sheetRange(cells.value(limit), radixOf(limit)); both && !range) {
            range = both;
            cells.remove(limit);
        }
    }
    if (range) {
        const Range limits{parseInteger(cells.value("min")).value_or(range->min),
                           parseInteger(cells.value("max")).value_or(range->max)};
        if (limits != *range)
            leaveOut("values", QString("%1..%2").arg(range->min).arg(range->max));
        range = limits;
    } else if (const auto max = parseInteger(cells.value("max"))) {
        if (const auto min = parseInteger(cells.value("min", "0")))
            range = Range{*min, *max};
    }
    if (range && values.shown) {
        if (values.shown->min < 0 && *values.shown == Range{range->min - 64, range->max - 64})
            range = values.shown;
        else
            leaveOut("values", QString("%1..%2").arg(values.shown->min).arg(values.shown->max));
    } else if (range && range->min < 0 && *range != Range{-64, 63} && !cells.contains("scale")) {
        remarkOnce(
            column,
            Text::tr("A range that begins below 0 is sent with its 0 at 64, or at 8192 with 14 bits."));
    }
    if (range && values.range && (m_type == "note" || m_type == "pitchbend")) {
        leaveOut(column, QString("%1..%2").arg(range->min).arg(range->max));
    } else if (range) {
        if (range->min != 0 || values.range || cells.contains("min"))
            set("min", range->min);
        set("max", range->max);
        fitWidth(*range, column);
    }
    if (!cells.contains("max"))
        range.reset();
    if (!values.choices.empty())
        setChoices(values.choices, range);
    else if (!values.labels.isEmpty())
        setLabels(values.labels, range);
}

/// Finds a message that carries the range.
void SheetTranslator::fitWidth(Range range, const QString& column)
{
    auto& cells = m_row.cells;
    if (fitsBits(range, Bits::Seven) || cells.contains("bits") || cells.value("scale") == "0" ||
        m_type.isEmpty())
        return;
    const bool fits = fitsBits(range, Bits::Fourteen);
    if (m_type == "cc" && m_spareNrpn && fits) {
        m_type = cells["type"] = "nrpn";
        set("number", *m_spareNrpn);
    }
    if (!fits || (m_type == "cc" && m_number >= lowHalfOffset)) {
        remark(column, Text::tr("This message cannot carry %1 to %2, so it gets its full range.")
                           .arg(range.min)
                           .arg(range.max));
        cells.remove("min");
        cells.remove("max");
    } else if (m_type != "program" && m_type != "aftertouch") {
        set("bits", 14);
        if (m_type == "cc")
            remark(column, Text::tr("The range needs 14 bits, so CC %1 carries the low half.")
                               .arg(m_number + lowHalfOffset));
    }
}

void SheetTranslator::setLabels(const QStringList& labels, std::optional<Range> range)
{
    auto& cells = m_row.cells;
    const QString column = m_sheet.has("labels") ? "labels" : "values";
    const int count = countOf(labels);
    cells.insert("labels", labelsToCell(labels));
    if (count < 2 || cells.value("control") == "switch" || m_type == "note" || m_type == "pitchbend" ||
        m_type.isEmpty())
        return;
    if (!range && !cells.contains("max")) {
        const int min = parseInteger(cells.value("min")).value_or(0);
        set("max", min + count - 1);
        fitWidth({min, min + count - 1}, column);
        remarkOnce(column,
                   Text::tr("Labels without numbers or a range were counted up one by one. If the synth "
                            "expects other values, write them like 0=Off, 127=On."));
    } else if (range && range->max - range->min + 1 != count) {
        remark(column,
               Text::tr("There are %1 labels for the values %2 to %3. They were given to the lowest ones.")
                   .arg(count)
                   .arg(range->min)
                   .arg(range->max));
    }
}

void SheetTranslator::setChoices(const std::vector<NamedValue>& choices, std::optional<Range> range)
{
    auto& cells = m_row.cells;
    const QString column = m_sheet.has("labels") ? "labels" : "values";
    Range named = choices.front().values;
    for (const NamedValue& choice : choices)
        named = {std::min(named.min, choice.values.min), std::max(named.max, choice.values.max)};
    if (named.min < 0 || (range && range->min < 0) || m_type == "note" || m_type == "pitchbend")
        return leaveOut(column, choices.front().name + "…");
    fitWidth(named, column);
    FittedParameter fitted{
        .parameter = {.message = m_type == "program" ? ParameterMessage(Program{}) : ParameterMessage(Nrpn{}),
                      .bits = cells.value("bits") == "14" ? Bits::Fourteen : Bits::Seven}};
    const int highest = valueCountOf(fitted.parameter.bits) - 1;
    Range reach = range.value_or(choices.size() > 1 ? named : Range{0, std::max(named.max, 127)});
    reach = {std::clamp(std::min(reach.min, named.min), 0, highest),
             std::clamp(std::max(reach.max, named.max), 0, highest)};
    fitValues(fitted, {.name = cells.value("name"), .choices = choices, .continuous = reach != named}, reach);
    for (const QString& cause : std::as_const(fitted.remarks))
        remark(column, cause);
    const Parameter& parameter = fitted.parameter;
    set("min", parameter.min);
    set("max", parameter.max);
    set("scale", parameter.scale);
    cells.insert("labels", labelsToCell(parameter.labels));
    cells.insert("control", parameter.isSwitch() ? "switch" : "encoder");
    if (parameter.isSwitch() && !cells.contains("action"))
        cells.insert("action", "toggle");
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

// The SheetTranslator's part that finds a row's type and number.

#include "base/text.h"
#include "import/readers/sheet/sheet_titles.h"
#include "import/readers/sheet/sheet_translator.h"
#include "model/names.h"
#include "model/rules.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

std::optional<int> wholeNumberOf(const SheetNumber& number)
{
    constexpr Range half{0, 127};
    if (!number.second)
        return number.first;
    if (half.contains(number.first) && half.contains(*number.second))
        return number.first << 7 | *number.second;
    return std::nullopt;
}

} // namespace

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

} // namespace midihorst

// The SheetTranslator's part that finds a row's range, labels and start value.

#include "base/text.h"
#include "import/layout/fit_mapping.h"
#include "import/layout/fit_values.h"
#include "import/readers/sheet/sheet_translator.h"
#include "import/readers/sheet/spreadsheet_text.h"
#include "model/rules.h"
#include "model/validator.h"

namespace midihorst {
namespace {

bool fitsBits(Range range, Bits bits)
{
    const int count = valueCountOf(bits);
    const auto [low, high] = std::minmax(range.min, range.max);
    return low < 0 ? low >= -count / 2 && high < count / 2 : high < count;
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

std::vector<NamedValue> SheetTranslator::translateValues()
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
    const bool saysHowToSend = std::ranges::any_of(std::array{"scale", "zero", "step", "sign"},
                                                   [&](const char* name) { return cells.contains(name); });
    const std::optional<Range> sent = range;
    m_hasTwoRanges = false;
    if (range && values.shown) {
        const qint64 zero = qint64{range->min} - values.shown->min;
        m_hasTwoRanges = zero == qint64{range->max} - values.shown->max && range->min >= 0 &&
                         std::abs(zero) < valueCountOf(Bits::Fourteen) && !saysHowToSend &&
                         values.choices.empty() && m_type != "note" && m_type != "pitchbend";
        if (!m_hasTwoRanges) {
            leaveOut("values", QString("%1..%2").arg(values.shown->min).arg(values.shown->max));
        } else {
            range = values.shown;
            const bool implied =
                range->min < 0 ? zero == 64 && range->max >= 0 && sent->max < 128 : zero == 0;
            if (!implied)
                set("zero", static_cast<int>(zero));
        }
    } else if (range && range->min < 0 && *range != Range{-64, 63} && !saysHowToSend) {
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
        if (m_hasTwoRanges || !cells.contains("zero"))
            fitWidth(*sent, column);
    }
    if (!cells.contains("max"))
        range.reset();
    if (!values.choices.empty())
        setChoices(values.choices, range);
    else if (!values.labels.isEmpty())
        setLabels(values.labels, range);
    return values.choices;
}

/// A default is a label, a choice's MIDI value, or a value of the range.
void SheetTranslator::translateStart(const std::vector<NamedValue>& choices)
{
    const QString text = m_row.cells.take("start");
    if (text.isEmpty())
        return;
    SheetCells cells = m_row.cells;
    Parameter parameter = parameterFromCells(cells).value_or(Parameter{});
    parameter.choices = choicesFromCell(cells.value("send")).value_or(QList<int>());
    const auto number = sheetInteger(text, radixOf("start"));
    // What is faulty is refused or shown later, and a pasted row may rest on settings that it does not give.
    if (parameter.isOff() || hasErrors(validate(parameter))) {
        if (number)
            return set("start", *number);
        return leaveOut("start", text);
    }
    const Scaling scaling(parameter);
    const QStringList labels = labelsFromCell(cells.value("labels"));
    const auto label = std::ranges::find_if(
        labels, [&](const QString& each) { return each.compare(text, Qt::CaseInsensitive) == 0; });
    bool found = true;
    if (!number && label != labels.end())
        startAt(parameter, scaling.shownAt(static_cast<int>(label - labels.begin())));
    else if (number &&
             (!choices.empty() || parameter.isSwitch() || (m_hasTwoRanges && scaling.covers(*number))))
        found = startAtSent(parameter, *number, choices);
    else if (number && rangeOf(parameter).contains(*number))
        startAt(parameter, *number);
    else
        found = false;
    if (!found)
        leaveOut("start", text);
    else if (parameter.start)
        set("start", *parameter.start);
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
    for (const auto& [name, number] : {std::pair("zero", parameter.zero), {"step", parameter.step}}) {
        if (number)
            set(name, *number);
    }
    if (parameter.isList())
        cells.insert("send", choicesToCell(parameter.choices));
    cells.insert("labels", labelsToCell(parameter.labels));
    cells.insert("control", parameter.isSwitch() ? "switch" : "encoder");
    if (parameter.isSwitch() && !cells.contains("action"))
        cells.insert("action", "toggle");
}

} // namespace midihorst

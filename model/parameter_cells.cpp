#include "model/parameter_cells.h"

#include "base/text.h"
#include "model/addressing.h"
#include "model/attributes.h"
#include "model/editing.h"
#include "model/names.h"
#include "model/rules.h"
#include "model/sysex_bytes.h"

#include <algorithm>
#include <array>

namespace midihorst {
namespace {

bool hasTwoPartNumber(const Parameter& parameter)
{
    return parameter.type() == Type::Nrpn || parameter.type() == Type::Rpn;
}

Result<int> numberWithin(const QString& text, Range limits)
{
    const auto number = parseInteger(text);
    if (number && limits.contains(*number))
        return *number;
    return fail(Text::tr("Type a number from %1 to %2.").arg(limits.min).arg(limits.max));
}

/// The choice whose name begins with the text, if only one does.
std::optional<int> choiceBegunBy(const QString& text, const QStringList& names)
{
    const auto begun = [&](const QString& name) { return name.startsWith(text, Qt::CaseInsensitive); };
    if (text.isEmpty() || std::ranges::count_if(names, begun) != 1)
        return std::nullopt;
    return static_cast<int>(std::ranges::find_if(names, begun) - names.begin());
}

/// A parameter with one setting, spelt as in a file.
std::optional<Parameter> parameterWith(std::string_view attribute, QString text)
{
    const std::string word = text.remove(' ').toStdString();
    const std::array attributes{RawAttribute{attribute, word}};
    const auto parameter = parameterFrom(attributes);
    return parameter && !word.empty() ? std::optional(*parameter) : std::nullopt;
}

Failure askForOneOf(const QStringList& choices)
{
    return fail(Text::tr("Choose one of: %1.").arg(choices.join(", ")));
}

Result<void> setTypeCell(Parameter& parameter, SetAside& setAside, const QString& text)
{
    const QStringList names = cellChoices(parameter, Column::Type);
    if (const auto spelt = parameterWith("type", text))
        setAside.choose(parameter, spelt->type());
    else if (const auto index = choiceBegunBy(text, names))
        setAside.choose(parameter, static_cast<Type>(*index));
    else
        return askForOneOf(names);
    return {};
}

Result<void> setControlCell(Parameter& parameter, SetAside& setAside, const QString& text)
{
    std::optional<Control> control;
    if (const auto spelt = parameterWith("control", text))
        control = spelt->control;
    else if (const auto index = choiceBegunBy(text, {nameOf(Control::Encoder), nameOf(Control::Switch)}))
        control = static_cast<Control>(*index);
    if (!control || !rulesFor(parameter.type()).allows(*control))
        return askForOneOf(cellChoices(parameter, Column::Control));
    setAside.choose(parameter, *control);
    return {};
}

Result<void> setMessageCell(SysEx& sysEx, const QString& text)
{
    const BytePattern bytes = parsePattern(text).value_or(BytePattern{});
    if (!isWholeMessage(bytes.fixedBytes()) || bytes.has(Placeholder::Any))
        return fail(Text::tr("Type the message in hex, from F0 to F7. It may hold n, dd, vv and cs."));
    setTypedBytes(sysEx, bytes);
    return {};
}

Result<void> setNumberCell(Parameter& parameter, SetAside& setAside, const QString& text)
{
    // Naming made it a Control Change; these two spellings can only mean something else.
    if (parameter.type() == Type::ControlChange && text.startsWith("F0", Qt::CaseInsensitive))
        setAside.choose(parameter, Type::SysEx);
    else if (parameter.type() == Type::ControlChange && text.contains(':'))
        setAside.choose(parameter, Type::Nrpn);

    if (auto* sysEx = std::get_if<SysEx>(&parameter.message))
        return setMessageCell(*sysEx, text);
    const bool everyKey = text.toLower() == "all" || choiceBegunBy(text, {Text::tr("All keys")}).has_value();
    if (parameter.type() == Type::Aftertouch && everyKey) {
        parameter.message = Aftertouch{std::nullopt};
        return {};
    }
    if (hasTwoPartNumber(parameter) && text.contains(':')) {
        const auto msb = numberWithin(text.section(':', 0, 0), {0, 127});
        const auto lsb = numberWithin(text.section(':', 1), {0, 127});
        if (!msb || !lsb)
            return fail(Text::tr("Type MSB:LSB, each from 0 to 127."));
        setNumber(parameter, *msb << 7 | *lsb);
        return {};
    }
    return numberWithin(text, {0, maxNumberOf(parameter)}).map([&](int number) {
        setNumber(parameter, number);
    });
}

Result<void> setLimitCell(Parameter& parameter, SetAside& setAside, Column column, const QString& text)
{
    const auto limits = column == Column::Min ? minLimits : maxLimits;
    // The table has no column for the resolution.
    const auto number = parseInteger(text);
    if (hasTwoPartNumber(parameter) && number && (*number > 127 || *number < -64) &&
        !limits(parameter).contains(*number))
        setAside.choose(parameter, Bits::Fourteen);
    return numberWithin(text, limits(parameter)).map([&](int limit) {
        (column == Column::Min ? setMin : setMax)(parameter, limit);
    });
}

Result<void> setSettingCell(Parameter& parameter, SetAside& setAside, Column column, const QString& text)
{
    switch (column) {
    case Column::Number:
        return setNumberCell(parameter, setAside, text);
    case Column::Type:
        return setTypeCell(parameter, setAside, text);
    case Column::Channel:
        return numberWithin(text, {1, channelCount}).map([&](int channel) { parameter.channel = channel; });
    case Column::Min:
    case Column::Max:
        return setLimitCell(parameter, setAside, column, text);
    case Column::Scale: {
        if (text == cellText(parameter, column))
            return {};
        const int scale = parseInteger(text).value_or(-1);
        if (std::ranges::count(midiBoxScales, scale) == 0)
            return askForOneOf(cellChoices(parameter, column));
        setAside.choose(parameter, Scale{scale});
        return {};
    }
    case Column::Control:
        return setControlCell(parameter, setAside, text);
    default:
        parameter.description = text;
        return {};
    }
}

QString numberCellText(const Parameter& parameter)
{
    if (const auto* sysEx = std::get_if<SysEx>(&parameter.message))
        return toText(typedPatternOf(*sysEx));
    const auto number = numberOf(parameter);
    return number ? QString::number(*number) : Text::tr("All keys");
}

} // namespace

QString headingOf(Column column)
{
    return QStringList{Text::tr("Name"),    Text::tr("Number"),  Text::tr("Type"),
                       Text::tr("Channel"), Text::tr("Min"),     Text::tr("Max"),
                       Text::tr("Scale"),   Text::tr("Control"), Text::tr("Description")}
        .at(static_cast<int>(column));
}

std::optional<Column> columnShowing(Field field)
{
    switch (field) {
    case Field::Name:
        return Column::Name;
    case Field::Number:
    case Field::Message:
    case Field::ValueAt:
    case Field::Convert:
    case Field::Checksum:
    case Field::ChecksumFrom:
    case Field::ChecksumAt:
        return Column::Number;
    case Field::Type:
        return Column::Type;
    case Field::Channel:
        return Column::Channel;
    case Field::Min:
        return Column::Min;
    case Field::Max:
        return Column::Max;
    case Field::Scale:
    case Field::Step:
        return Column::Scale;
    case Field::Control:
        return Column::Control;
    case Field::Description:
        return Column::Description;
    default:
        return std::nullopt;
    }
}

bool hasCell(const Parameter& parameter, Column column)
{
    const TypeRules& rules = rulesFor(parameter.type());
    switch (column) {
    case Column::Number:
        return rules.maxNumber > 0 || parameter.type() == Type::SysEx;
    case Column::Channel:
        return usesChannel(parameter);
    case Column::Min:
    case Column::Max:
        return usesMinAndMax(parameter);
    case Column::Scale:
        return parameter.turns() && !parameter.isList();
    case Column::Control:
        return !parameter.isOff();
    default:
        return true;
    }
}

QString cellText(const Parameter& parameter, Column column)
{
    if (!hasCell(parameter, column) || parameter.isUnused())
        return {};
    switch (column) {
    case Column::Name:
        return parameter.name;
    case Column::Number:
        return numberCellText(parameter);
    case Column::Type:
        return nameOf(parameter.type());
    case Column::Channel:
        return QString::number(parameter.channel);
    case Column::Min:
        return QString::number(parameter.min);
    case Column::Max:
        return QString::number(parameter.max);
    case Column::Scale:
        return QString::number(parameter.step.value_or(parameter.scale));
    case Column::Control:
        return nameOf(parameter.control);
    default:
        return parameter.description;
    }
}

QStringList cellChoices(const Parameter& parameter, Column column)
{
    QStringList choices;
    if (column == Column::Type) {
        for (const TypeRules& rules : typeRules)
            choices << nameOf(rules.type);
    } else if (column == Column::Scale) {
        for (const int scale : midiBoxScales)
            choices << QString::number(scale);
        if (const QString own = cellText(parameter, column); !own.isEmpty() && !choices.contains(own))
            choices << own;
    } else if (column == Column::Control) {
        for (const Control control : {Control::Encoder, Control::Switch}) {
            if (rulesFor(parameter.type()).allows(control))
                choices << nameOf(control);
        }
    }
    return choices;
}

Result<void> setCell(Device& device, Place place, Column column, const QString& text, SetAside* setAside)
{
    if (column == Column::Name) {
        setName(device, place, text);
        return {};
    }
    Parameter changed = device.parameter(place);
    if (!hasCell(changed, column))
        return fail(Text::tr("This parameter has no such setting. Check its type and control."));
    SetAside kept = setAside ? *setAside : SetAside();
    return setSettingCell(changed, kept, column, text.trimmed()).map([&] {
        device.parameter(place) = changed;
        if (setAside)
            *setAside = kept;
    });
}

} // namespace midihorst

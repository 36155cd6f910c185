#include "import/layout/fit_values.h"

#include "base/text.h"
#include "import/layout/fit_choices.h"
#include "import/layout/fit_mapping.h"
#include "midi/message.h"
#include "model/rules.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

using NamedValues = std::vector<NamedValue>;

/// More would be no list that anyone turns through.
constexpr int mostChoiceLabels = 1024;

int widthOfRange(Range range)
{
    return range.max - range.min + 1;
}

/// In order, on the cable, and without overlaps: the choice that begins later wins.
NamedValues tidyChoices(NamedValues choices, int highest)
{
    std::ranges::stable_sort(choices, {}, [](const NamedValue& choice) {
        return std::pair(choice.values.min, choice.values.max);
    });
    NamedValues tidy;
    for (NamedValue& choice : choices) {
        choice.values = {std::max(choice.values.min, 0), std::min(choice.values.max, highest)};
        if (!tidy.empty() && choice.values.min <= tidy.back().values.min)
            choice.values.min = tidy.back().values.max + 1;
        if (choice.values.min > choice.values.max)
            continue;
        if (!tidy.empty())
            tidy.back().values.max = std::min(tidy.back().values.max, choice.values.min - 1);
        tidy.push_back(std::move(choice));
    }
    return tidy;
}

QStringList shortChoiceNames(FittedParameter& fitted, const NamedValues& choices,
                             const QString& parameterName)
{
    QStringList names;
    std::ranges::transform(choices, std::back_inserter(names), &NamedValue::name);
    return fitted.shortenLabels(names, parameterName);
}

bool isCalledASwitch(const QString& name, Range values)
{
    static const QRegularExpression onOff(R"(\b(on ?[/-] ?off|off ?[/-] ?on)\b)",
                                          QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression hint(R"(\b(on|off|enabled?|switch|mute|bypass|sync|hold|latch)\b)",
                                         QRegularExpression::CaseInsensitiveOption);
    return name.contains(values == Range{0, 1} ? hint : onOff);
}

/// "0: Heel; 127: Toe" names the ends of a knob, and offers no choice.
bool namesEndsOfKnob(const NamedValues& choices)
{
    static const QRegularExpression end(
        R"(\b(min(imum)?|max(imum)?|heel|toe|(counter|anti)?clockwise|c?cw|dry|wet)\b)",
        QRegularExpression::CaseInsensitiveOption);
    const auto isEnd = [](const NamedValue& choice) {
        return choice.values.min == choice.values.max && choice.name.contains(end);
    };
    return choices.size() >= 2 && choices.size() <= 3 && isEnd(choices.front()) && isEnd(choices.back());
}

/// The one value to send, where the message itself is the command and its value does not matter.
std::optional<int> commandValue(const Parameter& parameter, const QString& name, const NamedValues& choices,
                                Range values)
{
    static const QRegularExpression silences(R"(all.*off|reset.*(all|contr|ctrl)|panic)",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression command(R"(^toggle\b|\b((re)?trigger|tap( tempo)?|reset|any value)\)?$)",
                                            QRegularExpression::CaseInsensitiveOption);
    const auto* change = std::get_if<ControlChange>(&parameter.message);
    // Local Control needs both its values, whatever the file calls it.
    constexpr int localControl = 122;
    if (change && change->number >= midi::cc::firstModeMessage && change->number != localControl &&
        choices.size() < 2 && name.contains(silences))
        return values.min;
    if (choices.size() == 1 && choices[0].values == values && choices[0].name.contains(command))
        return values.max;
    return std::nullopt;
}

void makeSwitch(Parameter& parameter, int off, int on, Action action)
{
    parameter.control = Control::Switch;
    parameter.action = action;
    parameter.min = off;
    parameter.max = on;
}

/// The steps of this scale from the end of the first choice to the start of the last, if each gets one.
std::optional<Range> stepsThrough(const NamedValues& choices, int scale)
{
    const auto firstStep = [scale](const NamedValue& choice) {
        return (choice.values.min + scale - 1) / scale;
    };
    const auto lastStep = [scale](const NamedValue& choice) { return choice.values.max / scale; };
    if (std::ranges::any_of(choices,
                            [&](const NamedValue& choice) { return firstStep(choice) > lastStep(choice); }))
        return std::nullopt;
    return Range{lastStep(choices.front()), firstStep(choices.back())};
}

/// A label for each step of the parameter: its choice's name, or else its number.
QStringList labelsForSteps(const Parameter& parameter, const NamedValues& choices, const QStringList& names)
{
    QStringList labels;
    const Scaling scaling(parameter);
    // Among choices that are called 1, 2 and 3, a bare number would pass for one of them.
    const bool namesAreNumbers =
        std::ranges::any_of(names, [](const QString& name) { return parseInteger(name).has_value(); });
    for (int position = 0; position <= scaling.lastPosition(); ++position) {
        const int value = scaling.midiAt(position);
        const auto choice = std::ranges::lower_bound(choices, value, {},
                                                     [](const NamedValue& each) { return each.values.max; });
        const QString number = parameter.labels.value(position, QString::number(scaling.shownAt(position)));
        if (choice != choices.end() && choice->values.contains(value))
            labels << names[choice - choices.begin()];
        else
            labels << (namesAreNumbers && number.size() + 2 <= labelLength ? '(' + number + ')' : number);
    }
    return labels;
}

/// One step for each choice: by a scale if one hits them all, and else by the lowest value of each.
void fitChoices(FittedParameter& fitted, const NamedValues& choices, const QString& name)
{
    std::vector<int> lowest;
    for (const NamedValue& choice : choices)
        lowest.push_back(choice.values.min);
    ValueMapping mapping = mappingOf(0, lowest);
    for (const int scale : std::span(midiBoxScales).subspan(1)) {
        if (const auto steps = stepsThrough(choices, scale);
            steps && widthOfRange(*steps) == countOf(choices))
            mapping = {.shown = *steps, .step = scale};
    }
    applyNamedMapping(fitted.parameter, mapping, shortChoiceNames(fitted, choices, name));
}

/// Two choices are a switch if one is "off", or if no encoder gets from one to the other in one step.
bool fitTwoChoices(FittedParameter& fitted, const NamedValues& choices, const QString& name)
{
    Parameter& parameter = fitted.parameter;
    const bool oneStep = std::ranges::any_of(std::span(midiBoxScales).subspan(1), [&](int scale) {
        const auto steps = stepsThrough(choices, scale);
        return steps && widthOfRange(*steps) == 2;
    });
    const bool reversed = meansOff(choices[1].name) && !meansOff(choices[0].name);
    if (!rulesFor(parameter.type()).pushSwitch || (oneStep && !reversed && !meansOff(choices[0].name)))
        return false;
    makeSwitch(parameter, choices[0].values.min, choices[1].values.max, Action::Toggle);
    parameter.labels = shortChoiceNames(fitted, choices, name);
    if (reversed) {
        std::swap(parameter.min, parameter.max);
        parameter.labels.swapItemsAt(0, 1);
    }
    return true;
}

/// Spreads the shown values evenly over the sent ones, and rounds. Empty if that would skip or crowd them.
std::optional<ValueMapping> spreadOver(Range shown, Range values, bool reversed)
{
    constexpr Range showable{-65535, 65535};
    const qint64 steps = qint64{shown.max} - shown.min;
    const int span = values.max - values.min;
    if (steps < 1 || steps > span || !showable.contains(shown.min) || !showable.contains(shown.max) ||
        (span % steps != 0 && steps >= mostChoiceLabels))
        return std::nullopt;
    const int first = reversed ? values.max : values.min;
    if (span % steps == 0) {
        const int step = static_cast<int>(span / steps) * (reversed ? -1 : 1);
        if (const qint64 zero = first - qint64{shown.min} * step; std::abs(zero) <= showable.max)
            return ValueMapping{shown, static_cast<int>(zero), step};
        return std::nullopt;
    }
    std::vector<int> sent;
    for (qint64 index = 0; index <= steps; ++index) {
        const qint64 fromLowest = reversed ? steps - index : index;
        sent.push_back(values.min + static_cast<int>((2 * fromLowest * span + steps) / (2 * steps)));
    }
    return mappingOf(shown.min, sent);
}

/// Files give 0-126, 1-127 and 52-82 alike for a zero at 64.
Range aroundMiddle(Range values, int usualZero)
{
    const int middle = (values.min + values.max + 1) / 2;
    const bool usual = values.contains(usualZero) && std::abs(middle - usualZero) * 8 <= widthOfRange(values);
    const int zero = usual ? usualZero : middle;
    return {values.min - zero, values.max - zero};
}

void fitContinuous(FittedParameter& fitted, const DescribedParameter& described, Range values, bool reversed)
{
    Parameter& parameter = fitted.parameter;
    auto mapping = described.shown ? spreadOver(*described.shown, values, reversed) : std::nullopt;
    if (described.shown && !mapping && values.min != values.max) {
        fitted.remarks << (described.centred
                               ? Text::tr("The display does not count from %1 to %2, as the file does.")
                               : Text::tr("The display shows the values as sent, and not as %1 to %2."))
                              .arg(described.shown->min)
                              .arg(described.shown->max);
    }
    if (!mapping) {
        const int usualZero = valueCountOf(parameter.bits) / 2;
        mapping = spreadOver(described.centred ? aroundMiddle(values, usualZero) : values, values, reversed);
    }
    applyMapping(parameter, mapping.value_or(ValueMapping{values}));
}

/// Names within a continuous range, such as "Off" at 0, are shown where there is room for them.
void markNamedValues(FittedParameter& fitted, const NamedValues& choices, const QString& name)
{
    Parameter& parameter = fitted.parameter;
    if (parameter.isList() || labelCountOf(parameter) <= valueCountOf(Bits::Seven)) {
        parameter.labels = labelsForSteps(parameter, choices, shortChoiceNames(fitted, choices, name));
        fitted.labelsOptional = true;
    } else {
        fitted.remarks << valueNamesLeftOut();
    }
}

/// An encoder sends only when it moves, so a single value needs a neighbour to come from.
void fitOneValueToKnob(FittedParameter& fitted, int value)
{
    const int neighbour = value == 0 ? 1 : value - 1;
    fitted.parameter.min = std::min(value, neighbour);
    fitted.parameter.max = std::max(value, neighbour);
    fitted.remarks << Text::tr("This message cannot be on a switch. Turn the knob to %1 to send it; its "
                               "other position sends %2.")
                          .arg(value)
                          .arg(neighbour);
}

void remarkOtherRange(FittedParameter& fitted, const NamedValues& choices, Range values)
{
    const Range named{choices.front().values.min, choices.back().values.max};
    if (named != values) {
        fitted.remarks << Text::tr(
                              "It sends its choices, which lie from %1 to %2, and not the range %3 to %4.")
                              .arg(named.min)
                              .arg(named.max)
                              .arg(values.min)
                              .arg(values.max);
    }
}

} // namespace

void fitValues(FittedParameter& fitted, const DescribedParameter& described, Range values, bool reversed)
{
    Parameter& parameter = fitted.parameter;
    const NamedValues choices = tidyChoices(described.choices, valueCountOf(parameter.bits) - 1);
    if (choices.size() < described.choices.size())
        fitted.remarks << Text::tr("Choices that overlap others or cannot be sent are left out: %1.")
                              .arg(described.choices.size() - choices.size());
    const bool canSwitch = rulesFor(parameter.type()).pushSwitch;
    if (described.button && canSwitch)
        return makeSwitch(parameter, values.min, values.max,
                          values.min == values.max ? Action::Toggle : *described.button);
    if (values.min > values.max)
        std::swap(values.min, values.max);
    if (values.min == values.max && !canSwitch)
        return fitOneValueToKnob(fitted, values.min);
    if (described.button)
        fitted.remarks << buttonBecomesKnob();
    if (const auto value = commandValue(parameter, described.name, choices, values); value && canSwitch) {
        if (values.min != values.max)
            fitted.remarks << Text::tr("It is taken for a command, and sends %1 at every press.").arg(*value);
        return makeSwitch(parameter, *value, *value, Action::Toggle);
    }

    // "Negative, zero, positive" describes a knob and offers no choice.
    const bool landmarks = described.centred && choices.size() <= 3 && widthOfRange(values) > 16;
    const bool knobEnds = choices.size() >= 2 && widthOfRange(values) > 16 && namesEndsOfKnob(choices);
    const bool selects = choices.size() >= 2 && !described.continuous && !landmarks && !knobEnds;
    if (selects) {
        if (choices.size() != 2 || !fitTwoChoices(fitted, choices, described.name))
            fitChoices(fitted, choices, described.name);
        return remarkOtherRange(fitted, choices, values);
    }
    // An encoder with one value could never move, while a toggle sends it at every press.
    if (canSwitch &&
        (values.min == values.max || (choices.empty() && isCalledASwitch(described.name, values)))) {
        if (widthOfRange(values) > 2)
            fitted.remarks << Text::tr("By its name it is taken for a switch, and sends only %1 and %2.")
                                  .arg(values.min)
                                  .arg(values.max);
        return makeSwitch(parameter, reversed ? values.max : values.min, reversed ? values.min : values.max,
                          Action::Toggle);
    }
    fitContinuous(fitted, described, values, reversed);
    const bool namesWholeRange =
        choices.size() == 1 && choices[0].values.min <= values.min && choices[0].values.max >= values.max;
    if (!choices.empty() && !landmarks && !namesWholeRange)
        markNamedValues(fitted, choices, described.name);
    else if (!choices.empty() && !described.notes.contains(choices[0].name))
        fitted.remarks << valueNamesLeftOut();
}

void fitSignedValues(FittedParameter& fitted, const DescribedParameter& described,
                     const ValueMapping& mapping)
{
    applyMapping(fitted.parameter, mapping);
    NamedValues choices;
    // A signed value format shifts its MIDI values, so the choices follow the parameter's own count.
    const Scaling scaling(fitted.parameter);
    for (const NamedValue& choice : described.choices) {
        if (const int shown = choice.values.min; mapping.shown.contains(shown))
            choices.push_back({{scaling.toMidi(shown), scaling.toMidi(shown)}, choice.name});
    }
    if (!choices.empty())
        markNamedValues(fitted, tidyChoices(choices, (1 << maxWordBits) - 1), described.name);
}

QString valueNamesLeftOut()
{
    return Text::tr("The names of its values are left out.");
}

QString buttonBecomesKnob()
{
    return Text::tr("It is a button in the file, and a knob here: this message cannot be on a switch.");
}

} // namespace midihorst

#include "import/layout/fit_values.h"

#include "base/text.h"
#include "import/layout/fit_choices.h"
#include "import/naming/short_names.h"
#include "midi/message.h"
#include "model/rules.h"

#include <QRegularExpression>

namespace midihorst {
namespace {

using NamedValues = std::vector<NamedValue>;

/// A table takes 6 bytes a value, out of some 16,000 for the whole device.
constexpr int mostChoiceLabels = 1024;
constexpr int mostNumberLabels = 256;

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

QStringList shortChoiceNames(const NamedValues& choices, const QString& parameterName)
{
    QStringList names;
    std::ranges::transform(choices, std::back_inserter(names), &NamedValue::name);
    return shortLabels(names, parameterName);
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
    const auto unnamed = [&](int number) {
        const QString text = QString::number(number);
        return namesAreNumbers && text.size() + 2 <= labelLength ? '(' + text + ')' : text;
    };
    int choice = 0;
    for (int step = parameter.min; step <= parameter.max; ++step) {
        const int value = scaling.toMidi(step);
        while (choice + 1 < countOf(choices) && choices[choice].values.max < value)
            ++choice;
        labels << (choices[choice].values.contains(value) ? names[choice]
                                                          : unnamed(parameter.min < 0 ? step : value));
    }
    return labels;
}

bool fitChoices(FittedParameter& fitted, const NamedValues& choices, const QString& name)
{
    Parameter& parameter = fitted.parameter;
    Range steps = *stepsThrough(choices, 1);
    int bestScale = 1;
    for (const int scale : std::span(midiBoxScales).subspan(2)) {
        if (const auto other = stepsThrough(choices, scale);
            other && widthOfRange(*other) <= widthOfRange(steps)) {
            steps = *other;
            bestScale = scale;
        }
    }
    if (widthOfRange(steps) > mostChoiceLabels)
        return false;
    parameter.scale = bestScale;
    parameter.min = steps.min;
    parameter.max = steps.max;
    parameter.labels = labelsForSteps(parameter, choices, shortChoiceNames(choices, name));
    parameter.accelerate = widthOfRange(steps) > 4 * countOf(choices) && widthOfRange(steps) > 32;
    const bool sendsOthers =
        std::ranges::adjacent_find(choices, [&](const NamedValue& one, const NamedValue& next) {
            return (one.values.max / bestScale + 1) * bestScale < next.values.min;
        }) != choices.end();
    if (sendsOthers || widthOfRange(steps) > 2 * countOf(choices))
        fitted.remarks << Text::tr("Its %1 choices take %2 steps, as no scale hits just them.")
                              .arg(choices.size())
                              .arg(widthOfRange(steps));
    return true;
}

/// Two choices are a switch if one is "off", or if no encoder gets from one to the other in one step.
bool fitTwoChoices(Parameter& parameter, const NamedValues& choices, const QString& name)
{
    const bool oneStep = std::ranges::any_of(std::span(midiBoxScales).subspan(1), [&](int scale) {
        const auto steps = stepsThrough(choices, scale);
        return steps && widthOfRange(*steps) == 2;
    });
    const bool reversed = meansOff(choices[1].name) && !meansOff(choices[0].name);
    if (!rulesFor(parameter.type()).pushSwitch || (oneStep && !reversed && !meansOff(choices[0].name)))
        return false;
    makeSwitch(parameter, choices[0].values.min, choices[1].values.max, Action::Toggle);
    parameter.labels = shortChoiceNames(choices, name);
    if (reversed) {
        std::swap(parameter.min, parameter.max);
        parameter.labels.swapItemsAt(0, 1);
    }
    return true;
}

/// Makes the display count from `first`: by the controller's own offset if that fits, or else by labels.
void showFrom(FittedParameter& fitted, Range values, int first)
{
    Parameter& parameter = fitted.parameter;
    const int zero = valueCountOf(parameter.bits) / 2;
    if (first == values.min)
        return;
    if (values.min - first == zero && first < 0 && values.max >= zero) {
        parameter.min -= zero;
        parameter.max -= zero;
    } else if (widthOfRange(values) <= mostNumberLabels && std::abs(qint64{first}) < 10000) {
        for (int index = 0; index < widthOfRange(values); ++index)
            parameter.labels << QString::number(first + index);
        fitted.labelsOptional = true;
    } else {
        fitted.remarks << Text::tr("The display shows the values as sent, from %1 and not from %2.")
                              .arg(values.min)
                              .arg(first);
    }
}

/// The scale by which the shown values are just the sent ones.
std::optional<int> exactScale(Range shown, Range values, int count)
{
    const int zero = shown.min < 0 ? count / 2 : 0;
    for (const int scale : std::span(midiBoxScales).subspan(2)) {
        if (shown.max >= 0 && zero + qint64{shown.min} * scale == values.min &&
            zero + qint64{shown.max} * scale == values.max)
            return scale;
    }
    return std::nullopt;
}

void fitContinuous(FittedParameter& fitted, const DescribedParameter& described, Range values)
{
    Parameter& parameter = fitted.parameter;
    const int count = valueCountOf(parameter.bits);
    parameter.min = values.min;
    parameter.max = values.max;
    parameter.accelerate = widthOfRange(values) > valueCountOf(Bits::Seven);
    const Range shown = described.shown.value_or(Range{});
    const qint64 shownWidth = qint64{shown.max} - shown.min + 1;
    const auto remarkOtherDisplay = [&] {
        fitted.remarks << Text::tr("The display does not count from %1 to %2, as the file does.")
                              .arg(shown.min)
                              .arg(shown.max);
    };
    if (described.shown && shownWidth == widthOfRange(values)) {
        showFrom(fitted, values, shown.min);
    } else if (const auto scale = exactScale(shown, values, count); scale && described.shown) {
        parameter.scale = *scale;
        parameter.min = shown.min;
        parameter.max = shown.max;
    } else if (shownWidth > 2 && shownWidth <= count && widthOfRange(values) == count &&
               shown.min >= -count / 2 && Range{0, count - 1}.contains(shown.max)) {
        parameter.scale = 0;
        parameter.min = shown.min;
        parameter.max = shown.max;
        fitted.remarks << Text::tr("The knob sends each of %1 MIDI values, so its %2 shown values take more "
                                   "than one detent each.")
                              .arg(count)
                              .arg(shownWidth);
    } else if (described.shown && !described.centred) {
        fitted.remarks << Text::tr("The display shows the values as sent, and not as %1 to %2.")
                              .arg(shown.min)
                              .arg(shown.max);
    } else if (described.centred) {
        const int middle = (values.min + values.max + 1) / 2;
        // Files give 0-126, 1-127 and 52-82 alike for a zero at 64.
        const bool aroundZero =
            values.contains(count / 2) && std::abs(middle - count / 2) * 8 <= widthOfRange(values);
        showFrom(fitted, values, values.min - (aroundZero ? count / 2 : middle));
        if (described.shown)
            remarkOtherDisplay();
    }
}

/// Names within a continuous range, such as "Off" at 0, are shown where there is room for them.
void markNamedValues(FittedParameter& fitted, const NamedValues& choices, const QString& name)
{
    Parameter& parameter = fitted.parameter;
    if (parameter.scale == 1 && parameter.labels.isEmpty() &&
        labelCountOf(parameter) <= valueCountOf(Bits::Seven)) {
        parameter.labels = labelsForSteps(parameter, choices, shortChoiceNames(choices, name));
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

void fitValues(FittedParameter& fitted, const DescribedParameter& described, Range values)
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
    if (selects && ((choices.size() == 2 && fitTwoChoices(parameter, choices, described.name)) ||
                    fitChoices(fitted, choices, described.name)))
        return remarkOtherRange(fitted, choices, values);
    // An encoder with one value could never move, while a toggle sends it at every press.
    if (canSwitch &&
        (values.min == values.max || (choices.empty() && isCalledASwitch(described.name, values)))) {
        if (widthOfRange(values) > 2)
            fitted.remarks << Text::tr("By its name it is taken for a switch, and sends only %1 and %2.")
                                  .arg(values.min)
                                  .arg(values.max);
        return makeSwitch(parameter, values.min, values.max, Action::Toggle);
    }
    fitContinuous(fitted, described, values);
    const bool namesWholeRange =
        choices.size() == 1 && choices[0].values.min <= values.min && choices[0].values.max >= values.max;
    if (!choices.empty() && !landmarks && !namesWholeRange)
        markNamedValues(fitted, choices, described.name);
    else if (!choices.empty() && !described.notes.contains(choices[0].name))
        fitted.remarks << valueNamesLeftOut();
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

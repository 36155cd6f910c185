#include "model/choice_list.h"

#include "base/text.h"
#include "model/editing.h"
#include "model/rules.h"
#include "model/value_checks.h"

#include <algorithm>

namespace midihorst {
namespace {

bool hasSoundValues(const Parameter& parameter)
{
    Problems problems;
    ProblemCollector found(problems, nullptr, {});
    found.checkWithin(Field::Scale, parameter.scale, {0, largestStep});
    checkValues(found, parameter, FormatVersion::Two);
    return found.hasNoError();
}

/// What a list has to send in place of the value that the label at `index` stands for.
int sentForLabel(const Parameter& parameter, int index)
{
    const Scaling scaling(parameter);
    const int midiValue =
        parameter.isSwitch() ? scaling.midiAt(index) : scaling.toMidi(rangeOf(parameter).min + index);
    if (!isSigned(convertOf(parameter)))
        return midiValue;
    return BitField{0, wordBitsOf(parameter) - 1}.read(midiValue - scaling.impliedZero());
}

void makeList(Parameter& parameter)
{
    const bool sound = hasSoundValues(parameter);
    const int values = labelCountOf(parameter);
    QStringList labels;
    QList<int> choices;
    std::optional<int> start;
    for (int index = 0; index < (parameter.isSwitch() ? 2 : std::max(countOf(parameter.labels), 1));
         ++index) {
        const QString label = parameter.labels.value(index);
        const bool begins = !label.isEmpty() && label != parameter.labels.value(index - 1);
        if (begins || parameter.isSwitch() || parameter.labels.isEmpty()) {
            labels << label;
            choices << (sound && index < values ? sentForLabel(parameter, index) : index);
        }
        const Range shown = rangeOf(parameter);
        if (sound && parameter.start == (parameter.isSwitch() && index == 1 ? shown.max : shown.min + index))
            start = std::max(countOf(choices) - 1, 0);
    }
    parameter.labels = labels;
    parameter.choices = choices;
    extendChoices(parameter, 0);
    parameter.start = start;
    parameter.zero = parameter.step = parameter.width = std::nullopt;
    parameter.sign = Sign::None;
    parameter.scale = 1;
    parameter.min = 0;
    parameter.max = valueCountOf(parameter.bits) - 1;
}

void dissolveList(Parameter& parameter)
{
    const Parameter list = parameter;
    parameter.choices = QList<int>();
    parameter.scale = 1;
    const auto [lowest, highest] = std::ranges::minmax(list.choices);
    if (!hasSoundValues(list) || lowest < 0 || highest - lowest >= valueCountOf(Bits::Fourteen)) {
        parameter.min = 0;
        parameter.max = countOf(list.choices) - 1;
        return;
    }
    if (list.start)
        parameter.start = list.choices.at(*list.start);
    parameter.min = list.isSwitch() ? list.choices.front() : lowest;
    parameter.max = list.isSwitch() ? list.choices.back() : highest;
    const Scaling scaling(list);
    parameter.labels.clear();
    for (int index = labelCountOf(parameter) - 1; index >= 0; --index)
        setLabel(parameter, index,
                 list.labels.value(list.isSwitch() ? index : scaling.toShown(lowest + index)));
}

} // namespace

bool mayBeList(const Parameter& parameter)
{
    return !parameter.isOff() && parameter.type() != Type::Note && !parameter.isRelative();
}

void setList(Parameter& parameter, bool isList)
{
    if (isList != parameter.isList())
        (isList ? makeList : dissolveList)(parameter);
}

void extendChoices(Parameter& parameter, int index)
{
    QList<int>& choices = parameter.choices;
    const Range limits = sentLimits(parameter);
    while (choices.size() <= index) {
        const qint64 last = choices.isEmpty() ? -1 : choices.back();
        const qint64 stride = choices.size() < 2 ? 1 : last - choices.at(choices.size() - 2);
        choices << static_cast<int>(std::clamp<qint64>(last + stride, limits.min, limits.max));
    }
    if (parameter.labels.size() < choices.size())
        parameter.labels.resize(choices.size());
}

void setChoice(Parameter& parameter, int index, int sent)
{
    extendChoices(parameter, index);
    parameter.choices[index] = sent;
}

void removeChoice(Parameter& parameter, int index)
{
    if (index >= countOf(parameter.choices))
        return;
    extendChoices(parameter, index);
    if (parameter.choices.size() <= (parameter.isSwitch() ? 2 : 1)) {
        parameter.labels[index].clear();
        return;
    }
    parameter.choices.removeAt(index);
    parameter.labels.removeAt(index);
    if (parameter.start == index)
        parameter.start.reset();
    else if (parameter.start > index)
        --*parameter.start;
    parameter.preserved.removeIf([index](const XmlPiece& piece) { return piece.label == index; });
    for (XmlPiece& piece : parameter.preserved)
        piece.label -= piece.label > index ? 1 : 0;
}

Result<int> setChoiceRuns(Parameter& parameter, const std::vector<LabelRun>& runs)
{
    const Range limits = sentLimits(parameter);
    Parameter changed = parameter;
    // What a new list begins with is only there to be replaced.
    const bool isBlank =
        changed.choices.size() == (changed.isSwitch() ? 2 : 1) && changed.labels.join("").isEmpty();
    if (isBlank && countOf(runs) >= countOf(changed.choices)) {
        changed.choices.clear();
        changed.labels.clear();
    }
    int next = 0;
    for (const LabelRun& run : runs) {
        if (!limits.contains(run.values.min)) {
            return fail(Text::tr("\"%1\" does not fit: the values go from %2 to %3.")
                            .arg(run.label, QString::number(limits.min), QString::number(limits.max)));
        }
        const auto index =
            static_cast<int>(std::ranges::find(changed.choices, run.values.min) - changed.choices.begin());
        setChoice(changed, index, run.values.min);
        changed.labels[index] = run.label;
        next = index + 1;
    }
    if (changed.isSwitch() && changed.choices.size() != 2)
        return fail(Text::tr("A switch has two choices, off and on. Make it an encoder."));
    parameter = changed;
    return next;
}

std::vector<LabelRun> choiceRunsInColumns(const QString& text)
{
    for (const int valueColumn : {0, 1}) {
        std::vector<LabelRun> runs;
        const QStringList lines = QString(text).remove('\r').split('\n', Qt::SkipEmptyParts);
        for (const QString& line : lines) {
            const QStringList cells = line.split('\t');
            if (const auto sent = cells.size() == 2 ? parseInteger(cells[valueColumn]) : std::nullopt)
                runs.push_back({{*sent, *sent}, cells[1 - valueColumn].trimmed()});
        }
        if (countOf(runs) == countOf(lines))
            return runs;
    }
    return {};
}

} // namespace midihorst

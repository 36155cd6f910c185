#include "model/presentation.h"

#include "base/text.h"
#include "model/device.h"
#include "model/scaling.h"

#include <algorithm>

namespace midihorst {
namespace {

/// "Saw" and "Env 1" name things to choose from. "C#3", "L64" and "200 Hz" lie on a scale.
bool namesAChoice(const QString& label)
{
    return std::ranges::count_if(label, [](QChar letter) { return letter.isLetter(); }) >= 3 &&
           !label.front().isDigit() && label.front() != '-' && label.front() != '+';
}

bool readsOffAndOn(const QStringList& labels)
{
    return labels.isEmpty() || (labels.value(0).compare("off", Qt::CaseInsensitive) == 0 &&
                                labels.value(1).compare("on", Qt::CaseInsensitive) == 0);
}

} // namespace

ControlKind controlKindOf(const Parameter& parameter)
{
    const Range range = rangeOf(parameter);
    if (parameter.isSwitch()) {
        const bool stays =
            parameter.action == Action::Toggle && !isTrigger(parameter) && range.min != range.max;
        return stays ? ControlKind::Switch : ControlKind::Button;
    }
    if (parameter.isRelative())
        return ControlKind::EndlessKnob;
    if (range == Range{0, 1} && readsOffAndOn(parameter.labels))
        return ControlKind::Switch;

    constexpr int fewValues = 8;
    const int count = labelCountOf(parameter);
    const auto labelled = parameter.labels.size() - parameter.labels.count(QString());
    if (parameter.isList() || (count <= fewValues && labelled >= count) ||
        2 * std::ranges::count_if(parameter.labels, namesAChoice) > count)
        return ControlKind::List;
    return range.min < 0 && range.max > 0 ? ControlKind::CentredKnob : ControlKind::Knob;
}

QString labelAt(const Parameter& parameter, int position)
{
    const int index =
        parameter.isSwitch() ? position : Scaling(parameter).shownAt(position) - rangeOf(parameter).min;
    return parameter.labels.value(index).simplified();
}

QString valueTextAt(const Parameter& parameter, int position)
{
    if (QString label = labelAt(parameter, position); !label.isEmpty())
        return label;
    const Range range = rangeOf(parameter);
    const int shown = Scaling(parameter).shownAt(position);
    if (parameter.isSwitch() || (range == Range{0, 1} && parameter.labels.isEmpty()))
        return (parameter.isSwitch() ? position : shown) != 0 ? Text::tr("on") : Text::tr("off");
    return range.min < 0 && shown > 0 ? '+' + QString::number(shown) : QString::number(shown);
}

std::vector<ListEntry> listEntriesOf(const Parameter& parameter)
{
    const Scaling scaling(parameter);
    const int lowest = rangeOf(parameter).min;
    std::vector<ListEntry> entries;
    for (int index = 0; index < labelCountOf(parameter); ++index) {
        const int position = parameter.isSwitch() ? index : scaling.positionOf(lowest + index);
        QString text = valueTextAt(parameter, position);
        // Choices that send different values stay apart, even under one name.
        if (entries.empty() || parameter.isList() || entries.back().text != text)
            entries.push_back({position, std::move(text)});
    }
    return entries;
}

int listEntryAt(const std::vector<ListEntry>& entries, int position)
{
    const auto after = std::ranges::upper_bound(entries, position, {}, &ListEntry::position);
    return std::max(static_cast<int>(after - entries.begin()) - 1, 0);
}

Result<int> positionOfTyped(const Parameter& parameter, const QString& typed)
{
    const QString text = typed.simplified();
    const std::vector<ListEntry> entries = listEntriesOf(parameter);
    const auto find = [&](const auto& fits) -> std::optional<int> {
        const auto found = std::ranges::find_if(entries, fits, &ListEntry::text);
        return found == entries.end() ? std::nullopt : std::optional(found->position);
    };
    bool isNumber = false;
    const double number = QString(text).replace(',', '.').toDouble(&isNumber);
    if (const auto exact = find([&](const QString& entry) { return entry == text; }))
        return *exact;
    // "2" means the label "2.00", which is what the user sees, rather than the second value.
    if (const auto same = find([&](const QString& entry) {
            bool entryIsNumber = false;
            return entry.compare(text, Qt::CaseInsensitive) == 0 ||
                   (isNumber && entry.toDouble(&entryIsNumber) == number && entryIsNumber);
        }))
        return *same;

    const Range range = rangeOf(parameter);
    const auto [lowest, highest] = std::minmax(range.min, range.max);
    bool isWhole = false;
    const int shown = text.toInt(&isWhole);
    if (isWhole && Range{lowest, highest}.contains(shown))
        return Scaling(parameter).positionOf(shown);
    if (!isNumber && !text.isEmpty() && !parameter.labels.isEmpty()) {
        if (const auto begun =
                find([&](const QString& entry) { return entry.startsWith(text, Qt::CaseInsensitive); }))
            return *begun;
        if (const auto part =
                find([&](const QString& entry) { return entry.contains(text, Qt::CaseInsensitive); }))
            return *part;
    }
    return fail(Text::tr("%1 has no value \"%2\". It goes from %3 to %4.")
                    .arg(fullName(parameter), text, valueTextAt(parameter, 0),
                         valueTextAt(parameter, Scaling(parameter).lastPosition())));
}

} // namespace midihorst

#include "import/layout/fit_choices.h"

#include <QRegularExpression>

#include <algorithm>

namespace midihorst {
namespace {

void sortByValue(std::vector<NamedValue>& choices)
{
    std::ranges::stable_sort(choices, {}, [](const NamedValue& choice) { return choice.values.min; });
}

/// 0, 1, 2 ...: such a count is the same in any range that holds it.
bool countsOneByOne(const std::vector<NamedValue>& choices)
{
    int next = choices.front().values.min;
    return std::ranges::all_of(choices, [&](const NamedValue& choice) {
        const int value = next++;
        return choice.values == Range{value, value};
    });
}

} // namespace

bool meansOff(const QString& name)
{
    static const QRegularExpression words(R"(\b(off|no|disabled?|false|inactive|aus)\b)",
                                          QRegularExpression::CaseInsensitiveOption);
    return name.contains(words);
}

bool labelsOnlySomeValues(std::vector<NamedValue> choices, Range values)
{
    if (choices.empty())
        return false;
    sortByValue(choices);
    const int before = choices.front().values.min - values.min;
    const int after = values.max - choices.back().values.max;
    if (choices.size() == 1)
        return before > 0 || after > 0;
    std::vector<int> gaps;
    for (std::size_t index = 1; index < choices.size(); ++index)
        gaps.push_back(std::max(choices[index].values.min - choices[index - 1].values.max - 1, 0));
    const auto [narrowest, widest] = std::ranges::minmax(gaps);
    if (choices.size() == 2 && !meansOff(choices[0].name) && !meansOff(choices[1].name))
        return before > 0 || after > 0;
    return widest > 2 * narrowest + 1 || 2 * std::max(before, after) > 3 * widest;
}

MovedChoices moveChoices(const DescribedParameter& described, Range from, Range to)
{
    MovedChoices moved{described.choices};
    auto& choices = moved.choices;
    if (choices.empty() || from == to)
        return moved;
    sortByValue(choices);
    const qint64 fromCount = qint64{from.max} - from.min + 1;
    const qint64 toCount = qint64{to.max} - to.min + 1;
    if (countOf(choices) == toCount && !described.continuous) {
        for (int value = to.min; NamedValue & choice : choices) {
            choice.values = {value, value};
            ++value;
        }
        return moved;
    }
    moved.guessed = true;
    if (countsOneByOne(choices) && to.contains(choices.front().values.min) &&
        to.contains(choices.back().values.max))
        return moved;
    const auto stretched = [&](int value) {
        return to.min + static_cast<int>((qint64{value} - from.min) * toCount / fromCount);
    };
    for (NamedValue& choice : choices) {
        const int first = stretched(choice.values.min);
        choice.values = {first, std::max(first, stretched(choice.values.max + 1) - 1)};
    }
    return moved;
}

} // namespace midihorst

#include "import/readers/midi_guide/midi_guide_usage.h"

#include <QRegularExpression>

#include <algorithm>

namespace midihorst {
namespace {

const QString& usageValuesPattern()
{
    static const QString pattern = R"(([-+]?\d{1,5})(?:\s*([-–—~]|\.\.\.?|to)\s*([-+]?\d{1,5}))?)";
    return pattern;
}

Range usageValues(const QRegularExpressionMatch& head)
{
    const int first = head.capturedView(1).toInt();
    const int last = head.capturedView(3).isEmpty() ? first : head.capturedView(3).toInt();
    return {std::min(first, last), std::max(first, last)};
}

/// An entry whose semicolon is missing or mistyped. It must carry on the count, as "Ratio 2: 1" does not.
QRegularExpressionMatch runOnEntry(const QString& part, const QRegularExpressionMatch& head)
{
    static const QRegularExpression runOn(R"(([,/.]\s?|\s)(?=)" + usageValuesPattern() + R"(\s*:(?!\d)))");
    static const QRegularExpression entry(usageValuesPattern() + R"(\s*:)");
    for (auto matches = runOn.globalMatch(part, head.capturedEnd() + 1); matches.hasNext();) {
        const auto gap = matches.next();
        auto next = entry.match(part, gap.capturedEnd());
        const int step = usageValues(next).min - usageValues(head).max;
        if (step == 1 || (step > 1 && gap.capturedView(1).startsWith(',')))
            return next;
    }
    return {};
}

void readUsagePart(const QString& part, GuideUsage& usage)
{
    static const QRegularExpression start('^' + usageValuesPattern() + R"(\s*[:=])");
    QRegularExpressionMatch head = start.match(part);
    if (!head.hasMatch())
        usage.unread << part;
    while (head.hasMatch()) {
        const auto next = runOnEntry(part, head);
        const qsizetype end = next.hasMatch() ? next.capturedStart() : part.size();
        QString label = part.mid(head.capturedEnd(), end - head.capturedEnd()).trimmed();
        if (next.hasMatch() && (label.endsWith(',') || label.endsWith('/')))
            label = label.chopped(1).trimmed();
        const Range values = usageValues(head);
        if (head.capturedView(2) == u"~" && values.min != values.max)
            usage.stretches.push_back({values, label});
        else if (label.isEmpty())
            usage.unread << head.captured();
        else
            usage.choices.push_back({values, label});
        head = next;
    }
}

/// "1-16: Channel 1-16" names as many things as it has values.
bool labelCountsAlong(const NamedValue& choice)
{
    static const QRegularExpression span(R"((-?\d{1,5})\s*(?:[-–—~]|\.\.\.?|to)\s*([-+]?\d{1,5}))");
    const auto match = span.match(choice.name);
    return match.hasMatch() && match.capturedView(2).toInt() - match.capturedView(1).toInt() ==
                                   choice.values.max - choice.values.min;
}

} // namespace

void findCountingStretches(GuideUsage& usage, Range values)
{
    static const QRegularExpression quantity(
        R"(\b(numbers?|channels?|index|amount|values?|level|depth|time|rate|(?<!half |double )speed|range|steps|bpm|semitones)\b)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression state(R"(^(on|off|enabled?|disabled?)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    const auto isWide = [](const NamedValue& choice) { return choice.values.max - choice.values.min >= 2; };
    const bool amongSingles = usage.choices.size() > 1 && std::ranges::count_if(usage.choices, isWide) == 1;
    // A range of its own has no values to spare, as 0-127 has for a few choices.
    const bool ownRange = values.max != 127 && values.max != 255 && values.max != 16383;
    const auto isChoice = [&](const NamedValue& choice) {
        return !isWide(choice) || choice.name.contains(state) ||
               !(labelCountsAlong(choice) || (amongSingles && (ownRange || choice.name.contains(quantity))));
    };
    const auto first = std::stable_partition(usage.choices.begin(), usage.choices.end(), isChoice);
    usage.stretches.insert(usage.stretches.end(), first, usage.choices.end());
    usage.choices.erase(first, usage.choices.end());
}

GuideUsage parseGuideUsage(const QString& cell)
{
    GuideUsage usage;
    for (const QString& part : cell.split(';')) {
        if (const QString text = part.simplified(); !text.isEmpty())
            readUsagePart(text, usage);
    }
    return usage;
}

} // namespace midihorst

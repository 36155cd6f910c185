#include "model/typed_labels.h"

#include "base/text.h"
#include "model/editing.h"

#include <QRegularExpression>

namespace midihorst {

std::vector<LabelRun> typedLabelRuns(const QString& text)
{
    static const QRegularExpression separator(R"([\r\n]+|[,;](?=\s*[-+]?\d+[-\x{2013}.:=\s]))");
    static const QRegularExpression form(
        R"(^([-+]?\d{1,9})(?:\s*(?:[-\x{2013}\x{2026}]|\.{2,3})\s*([-+]?\d{1,9}))?(\s*[:=]\s*|\s+)(\S.*|(?<==))$)");
    std::vector<LabelRun> runs;
    bool unmistakable = false;
    for (const QString& item : text.trimmed().split(separator, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = form.match(item.trimmed());
        if (!match.hasMatch())
            return {};
        const bool hasEnd = !match.captured(2).isEmpty();
        const int first = match.captured(1).toInt();
        const int last = hasEnd ? match.captured(2).toInt() : first;
        unmistakable = unmistakable || hasEnd || match.captured(3).contains('=');
        runs.push_back({{std::min(first, last), std::max(first, last)}, match.captured(4)});
    }
    return unmistakable ? runs : std::vector<LabelRun>();
}

Result<int> setLabelRuns(Parameter& parameter, const std::vector<LabelRun>& runs)
{
    const Range shown = rangeOf(parameter);
    const Range limits{std::min(shown.min, shown.max), std::max(shown.min, shown.max)};
    Parameter changed = parameter;
    int next = 0;
    for (const LabelRun& run : runs) {
        if (!limits.contains(run.values.min) || !limits.contains(run.values.max)) {
            return fail(Text::tr("\"%1\" does not fit: the values go from %2 to %3.")
                            .arg(run.label, QString::number(limits.min), QString::number(limits.max)));
        }
        if (parameter.isSwitch() && !run.values.contains(shown.min) && !run.values.contains(shown.max)) {
            return fail(Text::tr("\"%1\" does not fit: the switch has only the values %2 and %3.")
                            .arg(run.label, QString::number(limits.min), QString::number(limits.max)));
        }
        for (int index = 0; index < labelCountOf(parameter); ++index) {
            if (run.values.contains(parameter.isSwitch() && index == 1 ? shown.max : shown.min + index)) {
                setLabel(changed, index, run.label);
                next = index + 1;
            }
        }
    }
    parameter = changed;
    return next;
}

} // namespace midihorst

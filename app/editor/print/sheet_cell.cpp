#include "app/editor/print/sheet.h"
#include "base/text.h"
#include "model/addressing.h"
#include "model/names.h"
#include "model/scaling.h"
#include "model/sysex_bytes.h"
#include "model/value_words.h"

namespace midihorst::editor {
namespace {

QString sheetMessageOf(const Parameter& parameter)
{
    if (const auto* sysEx = std::get_if<SysEx>(&parameter.message))
        return markedBytesOf(*sysEx).join(' ');
    if (parameter.type() == Type::EditBuffer)
        return summaryOf(parameter) + ' ' + QString::number(parameter.bufferAt);
    return summaryOf(parameter);
}

QString sheetSettingsOf(const Parameter& parameter)
{
    if (parameter.isOff())
        return {};
    QStringList parts{sheetMessageOf(parameter)};
    if (usesChannel(parameter))
        parts << Text::tr("Ch. %1").arg(parameter.channel);
    if (parameter.bits == Bits::Fourteen)
        parts << nameOf(parameter.bits);
    parts << mappingWordsOf(parameter);
    if (parameter.isSwitch())
        parts << nameOf(parameter.action);
    const Range range = rangeOf(parameter);
    if (!parameter.isList())
        parts << (parameter.isRelative()
                      ? nameOf(parameter.mode)
                      : QString(parameter.isSwitch() ? "%1 / %2" : "%1 … %2").arg(range.min).arg(range.max));
    return parts.join(" · ");
}

/// A run of equal labels is named once, with its values. A list's go with what they send.
QString sheetLabelsOf(const Parameter& parameter)
{
    const QStringList& labels = parameter.labels;
    QStringList parts;
    for (int index = 0; index < countOf(parameter.choices); ++index)
        parts << QString::number(parameter.choices[index]) + '=' + labels.value(index);
    if (parameter.isList())
        return parts.join(", ");
    if (parameter.isSwitch())
        return labels.join(" / ");
    const qsizetype min = rangeOf(parameter).min;
    for (qsizetype first = 0, last = 0; first < labels.size(); first = ++last) {
        while (last + 1 < labels.size() && labels[last + 1] == labels[first])
            ++last;
        if (labels[first].trimmed().isEmpty())
            continue;
        const QString values =
            last == first ? QString::number(min + first) : QString("%1…%2").arg(min + first).arg(min + last);
        parts << values + '=' + labels[first];
    }
    return parts.join(", ");
}

} // namespace

SheetCell sheetCellOf(const Parameter& parameter)
{
    return {parameter.name, sheetSettingsOf(parameter),
            parameter.description == parameter.name ? QString() : parameter.description,
            sheetLabelsOf(parameter)};
}

} // namespace midihorst::editor

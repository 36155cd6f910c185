#include "app/editor/transfer/transfer_words.h"

#include "base/text.h"

#include <QLocale>

namespace midihorst::editor {

QString describeFirstError(Document& document, int device, TargetId target)
{
    const Problems& problems = document.assessment(device, target).problems;
    const auto error = std::ranges::find_if(problems, &Problem::isError);
    if (error == problems.end())
        return {};
    const Notice first{error->text, placeOf(document.device(device), *error)};
    return titleOf(document.collection(), Node::at(device)) + ": " +
           Text::tr("Mend the device's errors first. %1").arg(first.text());
}

QStringList describeLosses(Document& document, int device, TargetId target)
{
    QStringList lines;
    for (const Problem& loss : document.assessment(device, target).losses) {
        const QString title = titleOf(document.collection(), Node::at(device));
        const QString place = placeOf(document.device(device), loss);
        lines << Notice{loss.text, place.isEmpty() ? title : title + " > " + place}.text();
    }
    return lines;
}

QString describeReplacement(const std::vector<Slot>& targets, const SlotSurvey& survey)
{
    using enum SlotState::Certainty;
    QStringList empty;
    QStringList used;
    for (const Slot slot : targets)
        (survey.stateOf(slot).certainty == Empty ? empty : used) << QString::number(slot.number());
    if (targets.size() == 1 && survey.stateOf(targets.front()).certainty == Incomplete)
        return Text::tr("Slot %1 is half written. Click Send to complete it.").arg(used.front());
    if (used.isEmpty())
        return Text::tr("Slots %1 are empty.", nullptr, countOf(empty)).arg(empty.join(", "));
    return Text::tr("This replaces what slots %1 hold.", nullptr, countOf(used)).arg(used.join(", "));
}

QString describePresets(Slot first, int taken, const SlotSurvey& survey)
{
    QStringList used;
    QStringList empty;
    QStringList names;
    for (Slot slot = first; slot.index < first.index + taken; ++slot.index) {
        const SlotState state = survey.stateOf(slot);
        (state.certainty == SlotState::Certainty::Empty ? empty : used) << QString::number(slot.number());
        if (!state.name.isEmpty())
            names << Text::tr("\"%1\"").arg(state.name);
    }
    names.removeDuplicates();
    QStringList sentences;
    if (!used.isEmpty()) {
        const QString sentence =
            names.isEmpty()
                ? Text::tr("This replaces what slots %1 hold.", nullptr, countOf(used)).arg(used.join(", "))
                : Text::tr("This replaces what slots %1 hold: %2.", nullptr, countOf(used))
                      .arg(used.join(", "), names.join(", "));
        sentences << sentence << Text::tr("A backup is made first.");
    }
    if (!empty.isEmpty())
        sentences << Text::tr("Slots %1 are empty.", nullptr, countOf(empty)).arg(empty.join(", "));
    return sentences.join(' ');
}

QString describeBackup(const Backup& backup)
{
    return Text::tr("\"%1\", slot %2: %3")
        .arg(backup.name.isEmpty() ? Text::tr("no name") : backup.name, QString::number(backup.slot.number()),
             QLocale().toString(backup.made, QLocale::ShortFormat));
}

QString slotsOf(const std::vector<Backup>& backups)
{
    QStringList numbers;
    for (const Backup& backup : backups)
        numbers << QString::number(backup.slot.number());
    const bool inARow = backups.back().slot.index - backups.front().slot.index + 1 == countOf(backups);
    return inARow ? numbers.front() + "–" + numbers.back() : numbers.join(", ");
}

QString describeEffort(int blocks, std::optional<Milliseconds> perBlock)
{
    if (blocks == 0)
        return Text::tr("Nothing has changed since the last transfer. If the controller was written from "
                        "elsewhere, tick \"Send everything\".");
    if (!perBlock)
        return Text::tr("%n blocks to send.", nullptr, blocks);
    constexpr std::chrono::seconds longestInSeconds(120);
    const auto seconds = std::chrono::ceil<std::chrono::seconds>(*perBlock * blocks);
    const QString time =
        seconds <= longestInSeconds
            ? QString("%1 s").arg(seconds.count())
            : QString("%1 min").arg(std::chrono::round<std::chrono::minutes>(seconds).count());
    return Text::tr("%n blocks to send, about %1.", nullptr, blocks).arg(time);
}

} // namespace midihorst::editor

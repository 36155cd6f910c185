#include "targets/presets/slot_fate.h"

#include "base/text.h"

#include <QDir>

namespace midihorst::presets {
namespace {

/// With %1 for the slot and %2 for the new preset.
QString patternOfWritten(SlotFate::State state)
{
    using enum SlotFate::State;
    switch (state) {
    case Unchanged:
        return Text::tr("Slot %1 already holds \"%2\", and was not written again.");
    case Confirmed:
        return Text::tr("Slot %1 now holds \"%2\", read back and compared.");
    case Acknowledged:
        return Text::tr("Slot %1 is unconfirmed: the unit acknowledged \"%2\", but it was not read back.");
    case HoldsRefused:
        return Text::tr("Slot %1 reads back as \"%2\", but the unit refused that, so it may not work.");
    case StillOld:
        return Text::tr("Slot %1 reads back as it did before: the unit did not store \"%2\".");
    case HoldsOther:
        return Text::tr("Slot %1 does not hold \"%2\" as it was sent. Send it again, or restore the slot.");
    default:
        return Text::tr(
            "Slot %1 was being written. It may hold \"%2\", what it held before, or nothing usable.");
    }
}

} // namespace

QString SlotFate::statement() const
{
    const QString number = QString::number(slot.number());
    if (state == State::Untouched) {
        if (held)
            return Text::tr("Slot %1 was not changed, and holds \"%2\".").arg(number, held->name);
        return (wasEmpty ? Text::tr("Slot %1 was not changed, and is empty.")
                         : Text::tr("Slot %1 was not changed."))
            .arg(number);
    }
    QString now = patternOfWritten(state).arg(number, wanted.name);
    if (state == State::Unchanged)
        return now;
    if (held && !backupPath.isEmpty())
        return now + ' ' +
               Text::tr("Its former preset \"%1\" is kept in %2")
                   .arg(held->name, QDir::toNativeSeparators(backupPath));
    return now + ' ' +
           (wasEmpty ? Text::tr("It was empty before.") : Text::tr("What it held before has no backup."));
}

} // namespace midihorst::presets

#pragma once

#include "app/editor/document/document.h"
#include "targets/slot_survey.h"

namespace midihorst::editor {

/// What keeps a device from being sent. Empty if nothing does.
QString describeFirstError(Document& document, int device, TargetId target);

/// What the controller leaves out or approximates, a line each.
QStringList describeLosses(Document& document, int device, TargetId target);

/// What sending to these slots does to their content.
QString describeReplacement(const std::vector<Slot>& targets, const SlotSurvey& survey);

/// The same for `taken` slots in a row on a unit that can be read, with the names that are in them.
QString describePresets(Slot first, int taken, const SlotSurvey& survey);

/// Its slot, name and date.
QString describeBackup(const Backup& backup);
/// "5–13", or "5, 7" if there is a gap. They are in order, and at least two.
QString slotsOf(const std::vector<Backup>& backups);

/// "424 blocks to send, about 16 s."
QString describeEffort(int blocks, std::optional<Milliseconds> perBlock);

} // namespace midihorst::editor

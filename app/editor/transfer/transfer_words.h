#pragma once

#include "app/editor/document/document.h"
#include "targets/slot_survey.h"

namespace midihorst::editor {

/// What keeps a device from being sent. Empty if nothing does.
QString describeFirstError(Document& document, int device);

/// What the controller leaves out or approximates, a line each.
QStringList describeLosses(Document& document, int device);

/// What sending to these slots does to their content.
QString describeReplacement(const std::vector<Slot>& targets, const SlotSurvey& survey);

/// "424 blocks to send, about 16 s."
QString describeEffort(int blocks, std::optional<Milliseconds> perBlock);

} // namespace midihorst::editor

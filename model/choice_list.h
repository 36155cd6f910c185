#pragma once

#include "model/typed_labels.h"

namespace midihorst {

// Editing a list, whose labels each send a value of their own. Labels and values stay in step.

/// Whether the parameter's other settings allow a list.
bool mayBeList(const Parameter& parameter);

/// Each label goes on sending what it did. A run of equal labels becomes one choice, and the other way round.
void setList(Parameter& parameter, bool isList);

/// Adds unlabelled choices until there is one at `index`. Their values go on as the last ones did.
void extendChoices(Parameter& parameter, int index);
void setChoice(Parameter& parameter, int index, int sent);
/// A switch's choices and the only one of a list just lose their label.
void removeChoice(Parameter& parameter, int index);

/// A run labels the choice that sends its first value, or adds it. Returns the index after the last one.
/// A value that cannot be sent is refused, and nothing changes.
Result<int> setChoiceRuns(Parameter& parameter, const std::vector<LabelRun>& runs);

/// Reads a spreadsheet's two columns, of values and of labels. Empty for anything else.
std::vector<LabelRun> choiceRunsInColumns(const QString& text);

} // namespace midihorst

#pragma once

#include "model/problem.h"

#include <QLabel>

#include <optional>

namespace midihorst::editor {

/// The labels below each other, in an area that scrolls when they need more than `lines`.
QWidget* makeNotes(std::initializer_list<QLabel*> labels, int lines);

/// In the colour of its severity, if it has one. An empty note takes no room.
void showNote(QLabel* label, const QString& text, std::optional<Severity> severity = {});

} // namespace midihorst::editor

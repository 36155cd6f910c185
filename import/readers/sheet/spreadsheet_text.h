#pragma once

#include <QStringList>

namespace midihorst {

// Text in cells, such that a spreadsheet neither runs it as a formula nor turns it into a number or a date.
// An apostrophe guards the cell, and \u000D stands for a character that CSV would lose.

QString textToCell(const QString& text);
QString textFromCell(const QString& cell);

/// "Off|Half|On"
QString labelsToCell(const QStringList& labels);
QStringList labelsFromCell(const QString& cell);

} // namespace midihorst

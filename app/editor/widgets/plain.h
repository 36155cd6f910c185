#pragma once

#include "base/result.h"
#include "model/problem.h"

#include <QLabel>

namespace midihorst::editor {

// Qt guesses whether a string is HTML, and reads & as a shortcut. These show users' text as it is.

/// A wrapping label.
QLabel* plainLabel(const QString& text = {});
QString plainToolTip(const QString& text);
/// For buttons, tabs and menus.
QString withoutMnemonics(QString text);

/// Gives a dialog the height that its wrapping labels need, which adjustSize() gets wrong.
void fitToText(QWidget& dialog);

void showError(QWidget* parent, const QString& title, const Notice& error);
/// Asks with `action` and Cancel as the buttons.
bool confirm(QWidget* parent, const QString& title, const QString& question, const QString& action);

enum class Unsaved { Save, Discard, Cancel };
/// Asks what is to become of the changes to a file.
Unsaved askAboutUnsaved(QWidget* parent, const QString& name);

/// Readable on the light and on the dark palette.
QColor colourOf(Severity severity, const QPalette& palette);
/// Shows a problem's text in its colour.
void showProblem(QLabel* label, Severity severity, const QString& text);

} // namespace midihorst::editor

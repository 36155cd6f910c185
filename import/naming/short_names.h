#pragma once

#include "model/device.h"

namespace midihorst {

// Shortening for the displays, the way synth panels do it. Results are ASCII, keep their numbers, and fit.

/// The names of one module's parameters, without what the module's name already says. They are distinct.
QStringList shortParameterNames(const QStringList& names, const QString& moduleName);

/// The same for a display of another width.
QStringList namesWithin(const QStringList& names, const QString& heading, int width);

/// The labels of one parameter. Those that differed still do.
QStringList shortLabels(const QStringList& labels, const QString& parameterName);

/// Sets name1 and name2. `part` numbers a section that continues over several modules, and is 0 otherwise.
void nameModule(MenuEntry& entry, const QString& section, int part = 0);

/// Sets name1 and name2. `part` numbers a synth that continues over several devices, and is 0 otherwise.
void nameDevice(MenuEntry& entry, const QString& maker, const QString& model, int part = 0);

} // namespace midihorst

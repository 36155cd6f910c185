#pragma once

#include "model/device.h"

namespace midihorst {

/// Our own CSV: a row for each parameter, with every setting.
QByteArray toSpreadsheet(const Collection& collection);
/// A warning if toSpreadsheet() leaves something out.
std::optional<QString> spreadsheetLoss(const Collection& collection);

} // namespace midihorst

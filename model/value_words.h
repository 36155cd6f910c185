#pragma once

#include "model/parameter.h"

namespace midihorst {

// The settings of version 2 in the user's language.

QString nameOf(Sign sign);
QString nameOf(EnvelopePart part);

/// "bit 0", "bits 3-4"
QString nameOf(BitField field);

/// A few words for each setting that changes how the shown value is sent: field, zero, step and sign.
QStringList mappingWordsOf(const Parameter& parameter);

} // namespace midihorst

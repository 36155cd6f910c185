#pragma once

#include "base/limits.h"

namespace midihorst {

// Room for over 100 devices that use every parameter.
inline constexpr qint64 maxSheetSize = 8 * mebibyte;
inline constexpr qsizetype maxSheetLines = qsizetype{1} << 18;

/// For the writer too, which must not write what could not be opened again.
Result<void> withinSheetLimits(const QByteArray& content, const QString& file);

} // namespace midihorst

#pragma once

// A reader is to stay within 1 GB and 10 s. docs/format.md has the table; limits_benchmark measures it.

#include "base/result.h"

#include <QByteArrayView>

namespace midihorst {

inline constexpr qint64 mebibyte = qint64{1024} * 1024;

/// Other people's descriptions of synths, and profiles. The largest that we know has about half a MiB.
inline constexpr qint64 maxDescriptionSize = 8 * mebibyte;

/// Each byte can be a message of its own, which takes up to 80 bytes. A whole unit's transfer is far smaller.
inline constexpr qint64 maxSyxSize = 8 * mebibyte;

inline constexpr int maxXmlAttributes = 256;

/// Fails if the content is longer than `limit`, a whole number of MiB.
Result<void> withinSize(QByteArrayView content, qint64 limit, const QString& file);
Failure largerThan(qint64 limit, const QString& file);

} // namespace midihorst

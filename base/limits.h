#pragma once

// What keeps every reader within 1 GB and 10 s. docs/limits.md has the table, and limits_benchmark the proof.

#include "base/result.h"

#include <QByteArrayView>

namespace midihorst {

inline constexpr qint64 mebibyte = qint64{1024} * 1024;

/// Other people's descriptions of synths, and profiles. The largest that we know has about half a MiB.
inline constexpr qint64 maxDescriptionSize = 8 * mebibyte;

inline constexpr int maxXmlAttributes = 256;

/// Fails if the content is longer than `limit`, a whole number of MiB.
Result<void> withinSize(QByteArrayView content, qint64 limit, const QString& file);
Failure largerThan(qint64 limit, const QString& file);

} // namespace midihorst

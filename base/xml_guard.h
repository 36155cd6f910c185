#pragma once

#include "base/result.h"

#include <QByteArray>

namespace midihorst {

/// Makes XML safe for a parser that recurses and expands entities, as Qt's does: decodes it, drops the
/// DOCTYPE while keeping the line numbers, and refuses what is broken, too large or nested too deeply.
Result<QString> guardedXml(const QByteArray& content, const QString& file);

/// Refuses XML that may have more than `most` elements, attributes and texts, before a parser spends memory
/// on them.
Result<void> withinXmlParts(QByteArrayView utf8, int most, const QString& file);

/// The refusals that all XML readers share.
Failure emptyFile(const QString& file);
Failure brokenXml(const QString& detail, const QString& file, int line);
Failure nestedTooDeeply(const QString& file, int line);

} // namespace midihorst

#pragma once

// For libraries that link Qt Xml.

#include "base/xml_guard.h"

#include <QDomDocument>

namespace midihorst {

/// Parses what guardedXml() returned.
inline Result<QDomDocument> xmlDocumentOf(const QString& text, const QString& file)
{
    QDomDocument document;
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    if (const auto parsed = document.setContent(text); !parsed)
        return brokenXml(parsed.errorMessage, file, static_cast<int>(parsed.errorLine));
#else
    QString detail;
    if (int line = 0; !document.setContent(text, &detail, &line))
        return brokenXml(detail, file, line);
#endif
    return document;
}

} // namespace midihorst

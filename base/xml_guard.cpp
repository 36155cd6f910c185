#include "base/xml_guard.h"

#include "base/encoding.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/text.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace midihorst {
namespace {

void blankOut(QString& text, const QRegularExpression& pattern)
{
    const auto match = pattern.match(text);
    if (match.hasMatch())
        text.replace(match.capturedStart(), match.capturedLength(),
                     QString(match.captured().count('\n'), '\n'));
}

/// Qt's document takes up to 700 bytes for each.
constexpr int maxDomParts = 750'000;

/// Qt compares each attribute of an element with every other. No tag holds a "<", so this needs no parser.
Result<void> withinAttributeLimit(const QByteArray& utf8, const QString& file)
{
    int attributes = 0;
    char before = 0;
    for (qsizetype at = 0; at < utf8.size(); ++at) {
        const char character = utf8[at];
        if (character == '<')
            attributes = 0;
        else if (before == '=' && (character == '"' || character == '\'') && ++attributes > maxXmlAttributes)
            return fail(Text::tr("An element has more than %1 attributes.").arg(maxXmlAttributes), file,
                        LineCounter(utf8).lineAt(at));
        if (static_cast<unsigned char>(character) > ' ')
            before = character;
    }
    return {};
}

} // namespace

Result<void> withinXmlParts(QByteArrayView utf8, int most, const QString& file)
{
    qsizetype parts = 0;
    char before = 0;
    bool tagEnded = true;
    bool hasText = false;
    for (qsizetype at = 0; at < utf8.size() && parts <= most; ++at) {
        const char character = utf8[at];
        if (static_cast<unsigned char>(character) <= ' ')
            continue;
        if (character == '<') {
            const bool closes = at + 1 < utf8.size() && utf8[at + 1] == '/';
            parts += (closes ? 0 : 1) + (hasText ? 1 : 0);
            tagEnded = hasText = false;
        } else {
            parts += before == '=' && (character == '"' || character == '\'') ? 1 : 0;
            hasText = tagEnded;
            tagEnded = tagEnded || character == '>';
        }
        before = character;
    }
    if (parts > most)
        return fail(Text::tr("The file has more than %1 elements, attributes and texts. Split it.").arg(most),
                    file);
    return {};
}

Result<QString> guardedXml(const QByteArray& content, const QString& file)
{
    static const QRegularExpression declaration(R"(^\s*<\?xml[^>]*>)");
    static const QRegularExpression doctype(R"(<!DOCTYPE[^>\[]*+(\[.*?\]\s*)?>)",
                                            QRegularExpression::DotMatchesEverythingOption);
    const auto utf8 =
        withinSize(content, maxDescriptionSize, file).and_then([&] { return toUtf8(content, file); });
    if (!utf8)
        return fail(utf8.error());
    if (utf8->isEmpty())
        return emptyFile(file);
    const auto fits =
        withinXmlParts(*utf8, maxDomParts, file).and_then([&] { return withinAttributeLimit(*utf8, file); });
    if (!fits)
        return fail(fits.error());
    QString text = QString::fromUtf8(*utf8);
    blankOut(text, declaration);
    blankOut(text, doctype);

    QXmlStreamReader reader(text);
    reader.setNamespaceProcessing(false);
    const auto line = [&] { return static_cast<int>(reader.lineNumber()); };
    for (int depth = 0; !reader.atEnd();) {
        const auto token = reader.readNext();
        depth += token == QXmlStreamReader::StartElement ? 1 : token == QXmlStreamReader::EndElement ? -1 : 0;
        if (depth > maxNesting)
            return nestedTooDeeply(file, line());
        if (token == QXmlStreamReader::DTD)
            return brokenXml("DOCTYPE", file, line());
    }
    if (reader.hasError())
        return brokenXml(reader.errorString(), file, line());
    return text;
}

Failure emptyFile(const QString& file)
{
    return fail(Text::tr("The file is empty."), file, 1);
}

Failure brokenXml(const QString& detail, const QString& file, int line)
{
    return fail(Text::tr("The XML is broken: %1").arg(detail), file, line);
}

Failure nestedTooDeeply(const QString& file, int line)
{
    return fail(Text::tr("The file is nested more than %1 levels deep.").arg(maxNesting), file, line);
}

} // namespace midihorst

#include "xml/markup.h"

#include "base/bytes.h"
#include "base/encoding.h"
#include "base/files.h"
#include "base/text.h"
#include "base/xml_guard.h"

#include <QRegularExpression>

#include <charconv>
#include <sstream>

namespace midihorst {
namespace {

/// Finds the first element below a node that is deeper than the limit.
struct DepthProbe : pugi::xml_tree_walker {
    int allowed = 0;
    pugi::xml_node tooDeep;

    bool for_each(pugi::xml_node& node) override
    {
        if (node.type() == pugi::node_element && depth() >= allowed)
            tooDeep = node;
        return !tooDeep;
    }
};

/// `text` begins with "&#". pugixml would end a name at a zero, and turn the others into broken UTF-8.
bool refersToNoCharacter(std::string_view text)
{
    const bool inHex = text.starts_with("&#x");
    const std::string_view digits = text.substr(inHex ? 3 : 2);
    quint32 code = 0;
    const auto [end, error] =
        std::from_chars(digits.data(), digits.data() + digits.size(), code, inHex ? 16 : 10);
    if (error == std::errc::invalid_argument || !digits.substr(end - digits.data()).starts_with(';'))
        return false;
    return code == 0 || QChar::isSurrogate(code) || code > QChar::LastValidCodePoint;
}

/// The offset of the first such reference outside comments, processing instructions and CDATA.
std::optional<qsizetype> firstBadReference(std::string_view text)
{
    constexpr auto none = std::string_view::npos;
    if (text.find("&#") == none)
        return std::nullopt;
    for (std::size_t at = 0; at != none; at = text.find_first_of("&<", at + 1)) {
        const std::string_view rest = text.substr(at);
        if (rest.starts_with("&#") && refersToNoCharacter(rest))
            return static_cast<qsizetype>(at);
        for (const auto& [opening, closing] :
             {std::pair{"<!--", "-->"}, {"<?", "?>"}, {"<![CDATA[", "]]>"}}) {
            if (rest.starts_with(opening))
                at = std::min(text.find(closing, at), text.size());
        }
    }
    return std::nullopt;
}

} // namespace

Result<QByteArray> parseMarkup(QByteArray content, const QString& file, pugi::xml_document& document)
{
    auto text = toUtf8(std::move(content), file);
    if (!text)
        return text;
    // Pasting from another file leaves byte order marks within. Qt and pugixml would drop only some.
    if (constexpr QByteArrayView mark = "\xEF\xBB\xBF"; text->contains(mark))
        text->replace(mark, QByteArrayView(""));
    if (text->isEmpty())
        return emptyFile(file);
    // Above what 64 MiB of our own writing can hold.
    constexpr int maxParts = 5'000'000;
    if (const auto fits = withinXmlParts(*text, maxParts, file); !fits)
        return fail(fits.error());
    // As a fragment, text and further elements beside the root are seen and not silently skipped.
    constexpr unsigned options = pugi::parse_default | pugi::parse_comments | pugi::parse_pi |
                                 pugi::parse_ws_pcdata_single | pugi::parse_fragment;
    const auto parsed = document.load_buffer(text->constData(), text->size(), options, pugi::encoding_utf8);
    if (!parsed)
        return brokenXml(parsed.description(), file, LineCounter(*text).lineAt(parsed.offset));
    if (const auto at = firstBadReference({text->constData(), static_cast<std::size_t>(text->size())}))
        return brokenXml(Text::tr("A reference (&#...;) names no character."), file,
                         LineCounter(*text).lineAt(*at));
    return text;
}

bool isNamed(pugi::xml_node node, std::string_view name)
{
    return node.type() == pugi::node_element && equalsIgnoringCase(node.name(), name);
}

bool isText(pugi::xml_node node)
{
    return node.type() == pugi::node_pcdata || node.type() == pugi::node_cdata;
}

bool isRemark(pugi::xml_node node)
{
    return node.type() == pugi::node_comment || node.type() == pugi::node_pi;
}

QString asXml(pugi::xml_node node)
{
    std::ostringstream stream;
    node.print(stream, "", pugi::format_raw, pugi::encoding_utf8);
    return QString::fromStdString(stream.str()).trimmed();
}

QByteArray xmlCharacters(QString text)
{
    constexpr char16_t controlPictures = 0x2400;
    for (QChar& character : text) {
        const char16_t code = character.unicode();
        if (code < u' ' && code != u'\t' && code != u'\n' && code != u'\r')
            character = QChar(controlPictures + code);
        else if (code > u'\uFFFD')
            character = QChar::ReplacementCharacter;
    }
    return text.toUtf8();
}

QByteArray xmlFragment(const QString& xml)
{
    // As pugixml spells them.
    static const QRegularExpression reference(R"(&#(0[1-8]|1[124-9]|2\d|3[01]);)");
    QString plain;
    qsizetype done = 0;
    for (auto matches = reference.globalMatch(xml); matches.hasNext();) {
        const auto match = matches.next();
        plain += xml.mid(done, match.capturedStart() - done) + QChar(match.captured(1).toInt());
        done = match.capturedEnd();
    }
    return xmlCharacters(plain + xml.mid(done));
}

pugi::xml_node firstTooDeep(pugi::xml_node node)
{
    DepthProbe probe;
    probe.allowed = maxNesting;
    for (auto level = node; level.parent(); level = level.parent())
        --probe.allowed;
    node.traverse(probe);
    return probe.tooDeep;
}

} // namespace midihorst

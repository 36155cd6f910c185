#include "import/readers/ctrlr/panel_file.h"

#include "base/encoding.h"
#include "base/files.h"
#include "base/text.h"
#include "base/xml_guard.h"

#include <QScopeGuard>
#include <QtEndian>

#include <pugixml.hpp>
#define ZLIB_CONST
#include <zlib.h>

#include <bit>

namespace midihorst {
namespace {

constexpr int maxPanelXmlParts = 5'000'000;

Failure notAPanel(const QString& file)
{
    return fail(Text::tr("This is not a Ctrlr panel, or it is cut short."), file);
}

Failure tooManyPanelNodes(const QString& file)
{
    return fail(Text::tr("The file describes more parameters and choices than can be imported."), file);
}

bool isCompressed(const QByteArray& content)
{
    if (content.size() < 2)
        return false;
    const auto header = qFromBigEndian<quint16>(content.constData());
    const bool isZlib = (header & 0x8F00U) == 0x0800U && header % 31 == 0;
    return isZlib || header == 0x1F8BU;
}

/// Qt's own qUncompress() has no limit.
Result<QByteArray> unpackedPanel(const QByteArray& content, const QString& file)
{
    constexpr int zlibOrGzip = MAX_WBITS + 32;
    const auto damaged = [&] { return fail(Text::tr("The compressed panel is damaged."), file); };
    z_stream stream{};
    stream.next_in = reinterpret_cast<const Bytef*>(content.constData());
    stream.avail_in = static_cast<uInt>(content.size());
    if (inflateInit2(&stream, zlibOrGzip) != Z_OK)
        return damaged();
    const auto end = qScopeGuard([&] { inflateEnd(&stream); });
    QByteArray unpacked;
    std::vector<char> chunk(std::size_t{1} << 16U);
    int status = Z_OK;
    while (status == Z_OK) {
        stream.next_out = reinterpret_cast<Bytef*>(chunk.data());
        stream.avail_out = static_cast<uInt>(chunk.size());
        status = inflate(&stream, Z_NO_FLUSH);
        const qsizetype size = std::ssize(chunk) - stream.avail_out;
        if (unpacked.size() + size > maxUnpackedPanelSize) {
            return fail(
                Text::tr("The panel unpacks to more than %1 MiB.").arg(maxUnpackedPanelSize / mebibyte),
                file);
        }
        unpacked.append(chunk.data(), size);
    }
    // Ctrlr reads a stream that lacks its end mark. If more than that is missing, the parser notices.
    if (status != Z_STREAM_END && status != Z_BUF_ERROR)
        return damaged();
    return unpacked;
}

/// JUCE's ValueTree: a type, counted properties and counted children.
class BinaryPanel {
public:
    BinaryPanel(const QByteArray& content, const QString& file)
        : m_rest(content.constData(), static_cast<std::size_t>(content.size())), m_file(file)
    {
    }

    Result<PanelNode> read(int depth = 0)
    {
        if (depth > maxNesting)
            return nestedTooDeeply(m_file, 0);
        PanelNode node{.kind = panelKindOf(name())};
        if (node.kind != PanelNode::Kind::Other && ++m_nodes > maxPanelNodes)
            return tooManyPanelNodes(m_file);
        for (std::size_t left = count(); left > 0 && !m_ended; --left) {
            const auto key = panelKeyOf(name());
            const std::string_view value = take(count());
            if (key && node.properties.size() < maxXmlAttributes)
                node.properties.emplace_back(*key, textOf(value));
        }
        for (std::size_t left = count(); left > 0 && !m_ended; --left) {
            auto child = read(depth + 1);
            if (!child)
                return child;
            if (child->kind != PanelNode::Kind::Other)
                node.children.push_back(std::move(*child));
        }
        if (m_ended)
            return notAPanel(m_file);
        return node;
    }

private:
    enum class Marker : char { Int = 1, True, False, Double, String, Int64 };

    static QString textOf(std::string_view value)
    {
        if (value.empty())
            return {};
        const auto marker = static_cast<Marker>(value.front());
        value.remove_prefix(1);
        if (marker == Marker::String)
            return fromUtf8(value.substr(0, value.find('\0')));
        if (marker == Marker::True || marker == Marker::False)
            return marker == Marker::True ? "1" : "0";
        if (marker == Marker::Int && value.size() == sizeof(qint32))
            return QString::number(qFromLittleEndian<qint32>(value.data()));
        if (marker == Marker::Int64 && value.size() == sizeof(qint64))
            return QString::number(qFromLittleEndian<qint64>(value.data()));
        if (marker == Marker::Double && value.size() == sizeof(double))
            return QString::number(std::bit_cast<double>(qFromLittleEndian<quint64>(value.data())), 'g', 15);
        return {};
    }

    std::string_view take(std::size_t size)
    {
        m_ended = m_ended || size > m_rest.size();
        const std::string_view taken = m_rest.substr(0, m_ended ? 0 : size);
        m_rest.remove_prefix(taken.size());
        return taken;
    }

    std::string_view name()
    {
        const std::string_view text = take(m_rest.find('\0'));
        take(1);
        return text;
    }

    /// A byte says how many follow, lowest first.
    std::size_t count()
    {
        const std::string_view head = take(1);
        const std::size_t size = head.empty() ? 0 : static_cast<unsigned char>(head.front());
        m_ended = m_ended || size > sizeof(qint32);
        std::size_t number = 0;
        for (std::size_t shift = 0; const char byte : take(size)) {
            number |= std::size_t{static_cast<unsigned char>(byte)} << shift;
            shift += 8;
        }
        return number;
    }

    std::string_view m_rest;
    const QString& m_file;
    bool m_ended = false;
    int m_nodes = 0;
};

class XmlPanel {
public:
    XmlPanel(const QByteArray& text, const QString& file) : m_text(text), m_lines(text), m_file(file) {}

    Result<PanelNode> read()
    {
        if (const auto fits = withinXmlParts(m_text, maxPanelXmlParts, m_file); !fits)
            return fail(fits.error());
        pugi::xml_document document;
        // A line break in an attribute separates the entries of a list, and must stay.
        const auto parsed =
            document.load_buffer(m_text.constData(), static_cast<std::size_t>(m_text.size()),
                                 pugi::parse_escapes | pugi::parse_cdata, pugi::encoding_utf8);
        if (!parsed)
            return brokenXml(parsed.description(), m_file, m_lines.lineAt(parsed.offset));
        PanelNode root = nodeOf(document.document_element(), 0);
        if (m_nodes > maxPanelNodes)
            return tooManyPanelNodes(m_file);
        return root;
    }

private:
    PanelNode nodeOf(pugi::xml_node element, int depth)
    {
        PanelNode node{panelKindOf(element.name()), m_lines.lineAt(element.offset_debug()), {}, {}};
        for (const pugi::xml_attribute attribute : element.attributes()) {
            if (const auto key = panelKeyOf(attribute.name());
                key && node.properties.size() < maxXmlAttributes)
                node.properties.emplace_back(*key, QString::fromUtf8(attribute.value()));
        }
        for (const pugi::xml_node child : element.children()) {
            if (panelKindOf(child.name()) != PanelNode::Kind::Other && depth < maxNesting &&
                ++m_nodes <= maxPanelNodes)
                node.children.push_back(nodeOf(child, depth + 1));
        }
        return node;
    }

    const QByteArray& m_text;
    LineCounter m_lines;
    const QString& m_file;
    int m_nodes = 0;
};

Result<PanelNode> panelTreeOf(const QByteArray& content, const QString& file)
{
    if (content.isEmpty())
        return emptyFile(file);
    // The binary form begins with the name of its root.
    if (content.front() >= 'a' && content.front() <= 'z')
        return BinaryPanel(content, file).read();
    const auto text = toUtf8(content, file);
    if (!text || !text->left(1000).trimmed().startsWith('<'))
        return notAPanel(file);
    return XmlPanel(*text, file).read();
}

} // namespace

Result<PanelNode> readPanelFile(const QByteArray& content, const QString& file)
{
    auto root = withinSize(content, maxFileSize, file)
                    .and_then([&] { return isCompressed(content) ? unpackedPanel(content, file) : content; })
                    .and_then([&](const QByteArray& plain) { return panelTreeOf(plain, file); });
    if (!root || root->kind == PanelNode::Kind::Panel)
        return root;
    // Ctrlr's saved state holds the open panel.
    const auto panel = std::ranges::find(root->children, PanelNode::Kind::Panel, &PanelNode::kind);
    if (panel == root->children.end())
        return notAPanel(file);
    return std::move(*panel);
}

} // namespace midihorst

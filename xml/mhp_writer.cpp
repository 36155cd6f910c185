#include "base/files.h"
#include "base/text.h"
#include "model/attributes.h"
#include "xml/markup.h"
#include "xml/mhp.h"

#include <pugixml.hpp>

#include <algorithm>

namespace midihorst {
namespace {

struct ByteArrayWriter : pugi::xml_writer {
    QByteArray bytes;

    void write(const void* data, std::size_t size) override
    {
        bytes.append(static_cast<const char*>(data), static_cast<qsizetype>(size));
    }
};

/// An element being written. It lays out its own lines: pugixml's indenting stops at the first text.
class Element {
public:
    /// `label` picks the unknown content of one of a parameter's labels.
    Element(const Element& parent, const char* name, const std::vector<Attribute>& attributes,
            const PreservedXml& preserved, int label = -1)
        : m_depth(parent.m_depth + 1)
    {
        for (const XmlPiece& piece : preserved) {
            if (piece.label == label && piece.kind == XmlPiece::Kind::Before)
                parent.addLine(piece.content);
        }
        parent.startLine();
        m_node = pugi::xml_node(parent.m_node).append_child(name);
        for (const Attribute& attribute : attributes)
            m_node.append_attribute(attribute.name) = xmlCharacters(attribute.value).constData();
        for (const XmlPiece& piece : preserved) {
            if (piece.label == label && piece.kind == XmlPiece::Kind::Attribute)
                m_node.append_attribute(piece.name.toUtf8().constData()) =
                    xmlCharacters(piece.content).constData();
            else if (piece.label == label && piece.kind == XmlPiece::Kind::Inside)
                m_inside << piece.content;
        }
    }
    explicit Element(pugi::xml_document& document) : m_node(document.root()), m_depth(-1) {}

    void close() const
    {
        for (const QString& xml : m_inside)
            addLine(xml);
        if (m_node.first_child())
            addText('\n' + QByteArray(2 * m_depth, ' '));
    }

    void closeWithText(const QString& text) const
    {
        if (!text.isEmpty())
            addText(xmlCharacters(text));
        for (const QString& xml : m_inside)
            addXml(xml);
    }

private:
    void addText(const QByteArray& text) const
    {
        pugi::xml_node(m_node).append_child(pugi::node_pcdata).set_value(text.constData());
    }
    void addXml(const QString& xml) const
    {
        const QByteArray utf8 = xmlFragment(xml);
        pugi::xml_node(m_node).append_buffer(utf8.constData(), utf8.size(),
                                             pugi::parse_default | pugi::parse_comments | pugi::parse_pi |
                                                 pugi::parse_ws_pcdata | pugi::parse_fragment,
                                             pugi::encoding_utf8);
    }
    void startLine() const { addText('\n' + QByteArray(2 * (m_depth + 1), ' ')); }
    void addLine(const QString& xml) const
    {
        startLine();
        addXml(xml);
    }

    pugi::xml_node m_node;
    int m_depth;
    QStringList m_inside;
};

/// Place is position, so only the unused children at the end can be left out.
template <typename Child, std::size_t Size>
std::span<const Child> upToLastUsed(const std::array<Child, Size>& children)
{
    const auto last = std::find_if_not(children.rbegin(), children.rend(), std::mem_fn(&Child::isUnused));
    return {children.begin(), last.base()};
}

void writeParameter(const Element& module, const Parameter& parameter)
{
    // After a change of type, an attribute that meant nothing may have become one of ours.
    PreservedXml preserved = parameter.preserved;
    preserved.removeIf([&](const XmlPiece& piece) {
        return piece.kind == XmlPiece::Kind::Attribute && piece.label < 0 &&
               readsAttribute(parameter, piece.name);
    });
    const Element element(module, "parameter", attributesOf(parameter), preserved);
    for (int index = 0; index < parameter.labels.size(); ++index)
        Element(element, "label", {}, preserved, index).closeWithText(parameter.labels[index]);
    element.close();
}

Element openEntry(const Element& parent, const char* name, const MenuEntry& entry)
{
    Element element(parent, name, attributesOf(entry), entry.preserved);
    for (const Dump& dump : entry.dumps)
        Element(element, "dump", attributesOf(dump), dump.preserved).close();
    return element;
}

void writeBank(const Element& device, const Bank& bank)
{
    const Element element(device, "bank", {}, bank.preserved);
    for (const Module& module : upToLastUsed(bank.modules)) {
        const Element child = openEntry(element, "modul", module.entry);
        for (const Parameter& parameter : upToLastUsed(module.parameters))
            writeParameter(child, parameter);
        child.close();
    }
    element.close();
}

} // namespace

QByteArray toMhp(const Collection& collection)
{
    pugi::xml_document document;
    const Element root(Element(document), "midihorst",
                       {{"type", "export"}, {"version", QString::number(mhpVersion)}}, collection.preserved);
    for (const Device& device : collection.devices) {
        const Element element = openEntry(root, "device", device.entry);
        for (const Bank& bank : upToLastUsed(device.banks))
            writeBank(element, bank);
        element.close();
    }
    root.close();

    ByteArrayWriter writer;
    writer.bytes = R"(<?xml version="1.0" encoding="UTF-8"?>)";
    document.save(writer, "", pugi::format_raw | pugi::format_no_declaration, pugi::encoding_utf8);
    return writer.bytes + '\n';
}

Result<void> saveMhp(const Collection& collection, const QString& path)
{
    if (countOf(collection.devices) > maxDevices)
        return fail(Text::tr("A file holds at most %1 devices.").arg(maxDevices), path);
    const QByteArray content = toMhp(collection);
    if (content.size() > maxFileSize)
        return fail(Text::tr("The file would exceed 64 MiB. Export the devices to several files."), path);
    return writeFile(path, content);
}

} // namespace midihorst

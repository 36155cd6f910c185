#include "base/files.h"
#include "base/text.h"
#include "model/attributes.h"
#include "xml/markup.h"
#include "xml/mhp.h"

#include <pugixml.hpp>

#include <algorithm>
#include <map>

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

class MhpWriter {
public:
    explicit MhpWriter(const Collection& collection) : m_version(versionOf(collection))
    {
        const Element root(Element(m_document), "midihorst",
                           {{"type", "export"}, {"version", QString::number(static_cast<int>(m_version))}},
                           collection.preserved);
        for (const Device& device : collection.devices)
            writeDevice(root, device);
        root.close();
    }

    [[nodiscard]] QByteArray bytes() const
    {
        ByteArrayWriter writer;
        writer.bytes = R"(<?xml version="1.0" encoding="UTF-8"?>)";
        m_document.save(writer, "", pugi::format_raw | pugi::format_no_declaration, pugi::encoding_utf8);
        return writer.bytes + '\n';
    }

    /// The new name of each attribute that had to make way.
    [[nodiscard]] const std::map<QString, QString>& renamed() const { return m_renamed; }

private:
    using Names = std::span<const char* const>;

    PreservedXml withoutClashes(PreservedXml preserved, Names ownNames, Names labelNames = {})
    {
        for (qsizetype index = 0; m_version == FormatVersion::Two && index < preserved.size(); ++index) {
            const XmlPiece piece = preserved.at(index);
            const auto isNamed = [](const XmlPiece& each, const QString& name) {
                return each.kind == XmlPiece::Kind::Attribute &&
                       each.name.compare(name, Qt::CaseInsensitive) == 0;
            };
            if (std::ranges::none_of(piece.label < 0 ? ownNames : labelNames,
                                     [&](const char* name) { return isNamed(piece, name); }))
                continue;
            QString name = piece.name;
            while (std::ranges::any_of(preserved, [&](const XmlPiece& other) {
                return other.label == piece.label && isNamed(other, name);
            }))
                name.prepend("unread-");
            m_renamed[piece.name] = preserved[index].name = name;
        }
        return preserved;
    }

    void writeParameter(const Element& module, const Parameter& parameter)
    {
        // Where only some labels have "send", version 2 does not read it either.
        const auto sends = std::ranges::count_if(parameter.preserved, [](const XmlPiece& piece) {
            return piece.label >= 0 &&
                   piece.name.compare(newLabelAttributeNames[0], Qt::CaseInsensitive) == 0;
        });
        const bool sendWouldCount = parameter.isList() || sends >= parameter.labels.size();
        const std::array labelNames{shortLabelAttributeName, newLabelAttributeNames[0]};
        PreservedXml preserved = withoutClashes(parameter.preserved, newParameterAttributeNames,
                                                Names(labelNames).first(sendWouldCount ? 2 : 1));
        // After a change of type, an attribute that meant nothing may have become one of ours.
        preserved.removeIf([&](const XmlPiece& piece) {
            return piece.kind == XmlPiece::Kind::Attribute && piece.label < 0 &&
                   readsAttribute(parameter, piece.name);
        });
        const Element element(module, "parameter", attributesOf(parameter), preserved);
        const QStringList shortForms = shortFormsOfLabels(parameter);
        for (int index = 0; index < std::max(parameter.labels.size(), parameter.choices.size()); ++index) {
            std::vector<Attribute> attributes;
            if (index < parameter.choices.size())
                attributes.push_back({newLabelAttributeNames[0], QString::number(parameter.choices[index])});
            if (const QString shortForm = shortForms.value(index); !shortForm.isEmpty())
                attributes.push_back({shortLabelAttributeName, shortForm});
            Element(element, "label", attributes, preserved, index)
                .closeWithText(parameter.labels.value(index));
        }
        element.close();
    }

    void writeDumps(const Element& owner, const MenuEntry& entry)
    {
        for (const Dump& dump : entry.dumps)
            Element(owner, "dump", attributesOf(dump), withoutClashes(dump.preserved, newDumpAttributeNames))
                .close();
    }

    void writeBank(const Element& device, const Bank& bank)
    {
        std::vector<Attribute> attributes;
        if (!bank.name.isEmpty())
            attributes.push_back({newBankAttributeNames[0], bank.name});
        const Element element(device, "bank", attributes,
                              withoutClashes(bank.preserved, newBankAttributeNames));
        for (const Module& module : upToLastUsed(bank.modules)) {
            const Element child(element, "modul", attributesOf(module.entry),
                                withoutClashes(module.entry.preserved, newModuleAttributeNames));
            writeDumps(child, module.entry);
            for (const Parameter& parameter : upToLastUsed(module.parameters))
                writeParameter(child, parameter);
            child.close();
        }
        element.close();
    }

    void writeDevice(const Element& root, const Device& device)
    {
        const Element element(root, "device", attributesOf(device),
                              withoutClashes(device.entry.preserved, newDeviceAttributeNames));
        writeDumps(element, device.entry);
        for (const Bank& bank : upToLastUsed(device.banks))
            writeBank(element, bank);
        element.close();
    }

    FormatVersion m_version;
    pugi::xml_document m_document;
    std::map<QString, QString> m_renamed;
};

} // namespace

QByteArray toMhp(const Collection& collection)
{
    return MhpWriter(collection).bytes();
}

std::vector<Notice> renamedAttributes(const Collection& collection, const QString& file)
{
    std::vector<Notice> warnings;
    if (versionOf(collection) == FormatVersion::One)
        return warnings;
    const MhpWriter writer(collection);
    for (const auto& [before, after] : writer.renamed()) {
        warnings.push_back({Text::tr("The file needs version 2, where the attribute \"%1\" has a meaning of "
                                     "its own. It is kept as \"%2\".")
                                .arg(before, after),
                            file});
    }
    return warnings;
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

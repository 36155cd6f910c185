#include "base/encoding.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/text.h"
#include "base/xml_guard.h"
#include "model/attributes.h"
#include "xml/markup.h"
#include "xml/mhp.h"

#include <QSet>

namespace midihorst {
namespace {

/// Entry messages, comments and all that is not understood: the fixed size of a device does not bound these.
constexpr int maxMhpExtras = 500'000;
constexpr int maxMhpLabels = 2'000'000;
constexpr std::size_t maxMhpText = mebibyte;
constexpr int maxMhpWarnings = 1000;

/// Reads on after a fault, cheaply, and reports the first.
class MhpReader {
public:
    MhpReader(const QByteArray& text, QString file) : m_lines(text), m_file(std::move(file)) {}

    Result<MhpFile> read(const pugi::xml_document& document)
    {
        MhpFile result;
        int roots = 0;
        readChildren(document, result.collection.preserved, [&](pugi::xml_node root) -> PreservedXml* {
            if (++roots > 1)
                refuse(root, Text::tr("There is more after the end of <midihorst>. Keep one per file."));
            else
                readRoot(root, result.collection);
            return &result.collection.preserved;
        });
        if (roots == 0)
            return fail(Text::tr("This is not a Midihorst file: it does not begin with <midihorst>."), m_file,
                        1);
        if (m_fault)
            return fail(*m_fault);
        result.warnings = std::move(m_warnings);
        return result;
    }

private:
    void refuse(pugi::xml_node node, const QString& cause)
    {
        if (!m_fault)
            m_fault = Notice{cause, m_file, m_lines.lineAt(node.offset_debug())};
    }

    void refuseIfTooLong(pugi::xml_node node, std::size_t length)
    {
        if (length > maxMhpText)
            refuse(node, Text::tr("A name, label or other text is longer than 1 MiB. Shorten it."));
    }

    void countExtra(pugi::xml_node node)
    {
        if (++m_extras == maxMhpExtras + 1) {
            refuse(node,
                   Text::tr("The file has more than %1 entry messages, comments and unknown parts. Split it.")
                       .arg(maxMhpExtras));
        }
    }

    void warnOnce(pugi::xml_node node, const QString& cause)
    {
        if (m_warned.size() > maxMhpWarnings || m_warned.contains(cause))
            return;
        if (m_from2006 && m_warned.isEmpty()) {
            m_warnings.push_back(
                {Text::tr("The file has no version, like those of the 2006 editor. Its names were "
                          "read, but its other settings were not understood."),
                 m_file, m_lines.lineAt(node.offset_debug())});
        }
        m_warned.insert(cause);
        const bool isLast = m_warned.size() > maxMhpWarnings;
        m_warnings.push_back({isLast ? Text::tr("There are more remarks than can be listed.") : cause, m_file,
                              m_lines.lineAt(node.offset_debug())});
    }

    void warnOfAttributes(pugi::xml_node node, const PreservedXml& preserved)
    {
        for (const XmlPiece& piece : preserved) {
            if (piece.kind == XmlPiece::Kind::Attribute) {
                countExtra(node);
                warnOnce(node,
                         Text::tr("The attribute \"%1\" of <%2> is not understood here. It is kept as it is.")
                             .arg(piece.name, node.name()));
            }
        }
    }

    /// Valid until the next call.
    std::vector<RawAttribute>& attributesOf(pugi::xml_node node)
    {
        m_attributes.clear();
        for (auto attribute = node.first_attribute(); attribute && !m_fault;
             attribute = attribute.next_attribute()) {
            const std::string_view name = attribute.name();
            for (const RawAttribute& other : m_attributes) {
                if (other.name.size() == name.size() && equalsIgnoringCase(other.name, name))
                    refuse(node, Text::tr("The attribute \"%1\" is given twice.").arg(fromUtf8(name)));
            }
            if (countOf(m_attributes) == maxXmlAttributes)
                refuse(node, Text::tr("An element has more than %1 attributes.").arg(maxXmlAttributes));
            m_attributes.push_back({name, attribute.value()});
            refuseIfTooLong(node, m_attributes.back().value.size());
        }
        return m_attributes;
    }

    void keepAttributes(pugi::xml_node node, RawAttributes attributes, PreservedXml& preserved)
    {
        for (const auto& [name, value] : attributes)
            preserved.append({XmlPiece::Kind::Attribute, fromUtf8(name), fromUtf8(value)});
        warnOfAttributes(node, preserved);
    }

    template <typename T>
    void readSettings(pugi::xml_node node, T& target,
                      AttributeResult<T> (*parse)(RawAttributes, FormatVersion))
    {
        std::vector<RawAttribute>& attributes = attributesOf(node);
        PreservedXml setAside;
        auto read = parse(attributes, m_version);
        // The 2006 editor may have used our names in another sense. Renamed, such a value survives a
        // save without making the file unreadable.
        for (; !read && m_from2006; read = parse(attributes, m_version)) {
            const auto odd = attributes.begin() + read.error().index;
            setAside.append(
                {XmlPiece::Kind::Attribute, "unread-" + fromUtf8(odd->name), fromUtf8(odd->value)});
            attributes.erase(odd);
        }
        if (!read)
            return refuse(node, read.error().cause);
        target = std::move(*read);
        if (!setAside.isEmpty())
            target.preserved += setAside;
        warnOfAttributes(node, target.preserved);
    }

    void keepNode(pugi::xml_node node, PreservedXml& preserved)
    {
        if (const pugi::xml_node tooDeep = firstTooDeep(node))
            return refuse(tooDeep, nestedTooDeeply({}, 0).value().cause);
        const QString xml = asXml(node);
        if (xml.isEmpty())
            return;
        countExtra(node);
        if (node.parent().type() == pugi::node_document && isText(node))
            return refuse(node, Text::tr("This is not a Midihorst file: there is text outside <midihorst>."));
        if (!isRemark(node)) {
            warnOnce(node, Text::tr("%1 in <%2> is not understood. It is kept as it is.")
                               .arg(isText(node) ? Text::tr("Text") : '<' + QString(node.name()) + '>',
                                    node.parent().name()));
        }
        preserved.append({XmlPiece::Kind::Inside, {}, xml});
    }

    /// `readKnown` reads an element and returns where its unknown content lives, or null if it is not
    /// one of ours. Comments stay with the element that follows them.
    template <typename ReadKnown>
    void readChildren(pugi::xml_node parent, PreservedXml& preserved, ReadKnown readKnown)
    {
        PreservedXml comments;
        for (auto child = parent.first_child(); child && !m_fault; child = child.next_sibling()) {
            if (isRemark(child)) {
                keepNode(child, comments);
                continue;
            }
            PreservedXml* owner = child.type() == pugi::node_element ? readKnown(child) : nullptr;
            while (!comments.isEmpty()) {
                XmlPiece comment = comments.takeFirst();
                comment.kind = owner ? XmlPiece::Kind::Before : XmlPiece::Kind::Inside;
                (owner ? *owner : preserved).append(comment);
            }
            if (!owner)
                keepNode(child, preserved);
        }
        if (!comments.isEmpty())
            preserved += comments;
    }

    /// The next free child, or null after refusing one too many.
    template <typename Children>
    auto* nextOf(Children& children, int& used, pugi::xml_node node)
    {
        if (used == countOf(children)) {
            refuse(node, Text::tr("<%1> has room for %2 <%3>, and this is one more.")
                             .arg(node.parent().name(), QString::number(used), node.name()));
        }
        return used < countOf(children) ? &children[used++] : nullptr;
    }

    void readRoot(pugi::xml_node root, Collection& collection)
    {
        if (!isNamed(root, "midihorst"))
            return refuse(root,
                          Text::tr("This is not a Midihorst file: it does not begin with <midihorst>."));
        std::vector<RawAttribute>& attributes = attributesOf(root);
        std::erase_if(attributes,
                      [&](const RawAttribute& attribute) { return readRootAttribute(root, attribute); });
        keepAttributes(root, attributes, collection.preserved);

        int count = 0;
        for (const pugi::xml_node child : root) {
            if (isNamed(child, "device") && ++count > maxDevices)
                return refuse(child, Text::tr("A file holds at most %1 devices.").arg(maxDevices));
        }
        collection.devices.reserve(count);
        readChildren(root, collection.preserved, [&](pugi::xml_node child) {
            return isNamed(child, "device") ? readDevice(child, collection.devices.emplace_back()) : nullptr;
        });
    }

    bool readRootAttribute(pugi::xml_node root, const RawAttribute& attribute)
    {
        const QString value = fromUtf8(attribute.value);
        if (equalsIgnoringCase(attribute.name, "type")) {
            if (!equalsIgnoringCase(trimmed(attribute.value), "export"))
                refuse(root,
                       Text::tr("The file's type is \"%1\", and only \"export\" can be read.").arg(value));
            return true;
        }
        if (!equalsIgnoringCase(attribute.name, "version"))
            return false;
        m_from2006 = false;
        const double version = value.toDouble();
        if (version > static_cast<int>(FormatVersion::Two))
            refuse(
                root,
                Text::tr("The file has version %1, from a newer Midihorst. Update to open it.").arg(value));
        else if (version == static_cast<int>(FormatVersion::Two))
            m_version = FormatVersion::Two;
        else if (version != static_cast<int>(FormatVersion::One))
            refuse(root, Text::tr("%1=\"%2\" is not known.").arg("version", value));
        return true;
    }

    /// Reads what devices and modules share, after their attributes, and hands `childName` elements to
    /// `readChild`.
    template <typename Children, typename Child = typename Children::value_type>
    PreservedXml* readEntry(pugi::xml_node node, MenuEntry& entry, std::string_view childName,
                            Children& children, PreservedXml* (MhpReader::*readChild)(pugi::xml_node, Child&))
    {
        warnOfAttributes(node, entry.preserved);
        int used = 0;
        readChildren(node, entry.preserved, [&](pugi::xml_node child) -> PreservedXml* {
            if (isNamed(child, childName)) {
                Child* next = nextOf(children, used, child);
                return next ? (this->*readChild)(child, *next) : nullptr;
            }
            return isNamed(child, "dump") ? readDump(child, entry.dumps.emplace_back()) : nullptr;
        });
        return &entry.preserved;
    }

    PreservedXml* readDevice(pugi::xml_node node, Device& device)
    {
        if (const auto read = readDeviceAttributes(device, attributesOf(node), m_version); !read)
            refuse(node, read.error().cause);
        return readEntry(node, device.entry, "bank", device.banks, &MhpReader::readBank);
    }

    QString takeVersion2Text(std::vector<RawAttribute>& attributes, std::string_view name) const
    {
        const auto found = std::ranges::find_if(
            attributes, [&](const RawAttribute& each) { return equalsIgnoringCase(each.name, name); });
        if (m_version == FormatVersion::One || found == attributes.end())
            return {};
        QString text = fromUtf8(found->value);
        attributes.erase(found);
        return text;
    }

    PreservedXml* readBank(pugi::xml_node node, Bank& bank)
    {
        std::vector<RawAttribute>& attributes = attributesOf(node);
        bank.name = takeVersion2Text(attributes, newBankAttributeNames[0]);
        keepAttributes(node, attributes, bank.preserved);
        int used = 0;
        readChildren(node, bank.preserved, [&](pugi::xml_node child) {
            Module* module = isNamed(child, "modul") ? nextOf(bank.modules, used, child) : nullptr;
            return module ? readModule(child, *module) : nullptr;
        });
        return &bank.preserved;
    }

    PreservedXml* readModule(pugi::xml_node node, Module& module)
    {
        module.entry = entryFrom(attributesOf(node), m_version);
        return readEntry(node, module.entry, "parameter", module.parameters, &MhpReader::readParameter);
    }

    PreservedXml* readDump(pugi::xml_node node, Dump& dump)
    {
        countExtra(node);
        readSettings(node, dump, dumpFrom);
        readChildren(node, dump.preserved, [](pugi::xml_node) -> PreservedXml* { return nullptr; });
        return &dump.preserved;
    }

    PreservedXml* readParameter(pugi::xml_node node, Parameter& parameter)
    {
        readSettings(node, parameter, parameterFrom);
        const bool isList = m_version == FormatVersion::Two && everyLabelSends(node);
        PreservedXml ofLatest;
        const auto fileLatest = [&] {
            while (!ofLatest.isEmpty()) {
                XmlPiece piece = ofLatest.takeFirst();
                piece.label = countOf(parameter.labels) - 1;
                parameter.preserved.append(piece);
            }
        };
        readChildren(node, parameter.preserved, [&](pugi::xml_node child) -> PreservedXml* {
            fileLatest();
            if (!isNamed(child, "label"))
                return nullptr;
            readLabel(child, parameter, isList, ofLatest);
            return &ofLatest;
        });
        fileLatest();
        return &parameter.preserved;
    }

    static bool isSend(std::string_view name) { return equalsIgnoringCase(name, newLabelAttributeNames[0]); }

    bool everyLabelSends(pugi::xml_node parameter)
    {
        int labels = 0;
        int sending = 0;
        for (const pugi::xml_node child : parameter) {
            if (!isNamed(child, "label"))
                continue;
            ++labels;
            sending +=
                child.find_attribute([](pugi::xml_attribute each) { return isSend(each.name()); }) ? 1 : 0;
        }
        if (sending > 0 && sending < labels)
            warnOnce(parameter, Text::tr("Only some labels of a parameter have \"send\", so it is no list. "
                                         "Give it to all of them."));
        return sending == labels;
    }

    void readLabel(pugi::xml_node node, Parameter& parameter, bool isList, PreservedXml& preserved)
    {
        std::vector<RawAttribute>& attributes = attributesOf(node);
        if (const auto send = std::ranges::find_if(attributes, isSend, &RawAttribute::name);
            isList && send != attributes.end()) {
            const auto value = parseInteger(send->value);
            if (!value)
                refuse(node, Text::tr("%1=\"%2\" is not a whole number that can be used.")
                                 .arg(fromUtf8(send->name), fromUtf8(send->value).left(60)));
            parameter.choices.append(value.value_or(0));
            attributes.erase(send);
        }
        const QString shortForm = takeVersion2Text(attributes, shortLabelAttributeName);
        keepAttributes(node, attributes, preserved);
        if (++m_labels > maxMhpLabels)
            refuse(node, Text::tr("The file has more than %1 labels. Split it.").arg(maxMhpLabels));
        QString text;
        for (auto child = node.first_child(); child && !m_fault; child = child.next_sibling()) {
            if (isText(child))
                text += QString::fromUtf8(child.value());
            else
                keepNode(child, preserved);
        }
        refuseIfTooLong(node, text.size());
        // Line breaks around the text are a formatter's doing.
        parameter.labels << (text.contains('\n') ? text.trimmed() : text);
        if (!shortForm.isEmpty())
            parameter.shortLabels.insert(parameter.labels.last(), shortForm);
    }

    LineCounter m_lines;
    QString m_file;
    bool m_from2006 = true;
    FormatVersion m_version = FormatVersion::One;
    int m_extras = 0;
    int m_labels = 0;
    std::optional<Notice> m_fault;
    std::vector<Notice> m_warnings;
    QSet<QString> m_warned;
    std::vector<RawAttribute> m_attributes;
};

} // namespace

Result<MhpFile> parseMhp(QByteArray content, const QString& file)
{
    pugi::xml_document document;
    return parseMarkup(std::move(content), file, document).and_then([&](const QByteArray& text) {
        return MhpReader(text, file).read(document);
    });
}

Result<MhpFile> loadMhp(const QString& path)
{
    auto content = readFile(path);
    if (!content)
        return fail(content.error());
    return parseMhp(std::move(*content), path);
}

} // namespace midihorst

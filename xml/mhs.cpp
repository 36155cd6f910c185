#include "xml/mhs.h"

#include "base/encoding.h"
#include "base/files.h"
#include "base/limits.h"
#include "base/text.h"
#include "model/device.h"
#include "xml/markup.h"

#include <algorithm>

namespace midihorst {
namespace {

constexpr qint64 maxMhsSize = qint64{8} * 1024 * 1024;
constexpr int maxMhsDumps = 1024;
constexpr int largestSoundValue = 1'000'000;

/// Reads on after a fault, and reports the first.
class MhsReader {
public:
    MhsReader(const QByteArray& text, QString file) : m_lines(text), m_file(std::move(file)) {}

    Result<MhsFile> read(const pugi::xml_document& document)
    {
        const pugi::xml_node root = document.document_element();
        if (isNamed(root, "midihorst"))
            return fail(at(root, Text::tr("This is a template, not a sound.")));
        if (!isNamed(root, "midihorst-sound"))
            return fail(Text::tr("This is not a sound: it does not begin with <midihorst-sound>."), m_file,
                        1);
        if (const int version = number(root, "version", 1, largestSoundValue, 1); version > 1)
            return fail(
                at(root, Text::tr("This sound has version %1, and needs a newer Midihorst.").arg(version)));
        checkAttributes(root, {"version", "device"});
        m_result.sound.device = text(root, "device");
        for (const pugi::xml_node child : root) {
            if (isNamed(child, "module"))
                readModule(child);
            else if (isNamed(child, "buffer"))
                readBuffer(child);
            else
                readValue(child, {});
        }
        for (const pugi::xml_node other : document) {
            if (other != root && other.type() == pugi::node_element)
                refuse(other, Text::tr("There is more after the end of the sound. Keep one per file."));
        }
        if (m_fault)
            return fail(*m_fault);
        return std::move(m_result);
    }

private:
    Notice at(pugi::xml_node node, const QString& cause)
    {
        return {cause, m_file, m_lines.lineAt(node.offset_debug())};
    }

    void refuse(pugi::xml_node node, const QString& cause)
    {
        if (!m_fault)
            m_fault = at(node, cause);
    }

    void leaveOut(pugi::xml_node node, const char* what)
    {
        constexpr int mostWarnings = 10;
        if (countOf(m_result.warnings) < mostWarnings) {
            m_result.warnings.push_back(at(node, Text::tr("\"%1\" is not understood here, and is left out.")
                                                     .arg(QString::fromUtf8(what).simplified().left(60))));
        }
    }

    void passOver(pugi::xml_node node)
    {
        if (node.type() == pugi::node_element)
            leaveOut(node, node.name());
        else if (isText(node) && !trimmed(node.value()).empty())
            leaveOut(node, node.value());
    }

    void checkAttributes(pugi::xml_node node, std::initializer_list<std::string_view> known)
    {
        std::vector<std::string_view> seen;
        for (const pugi::xml_attribute attribute : node.attributes()) {
            const auto* name = std::ranges::find_if(
                known, [&](std::string_view each) { return equalsIgnoringCase(each, attribute.name()); });
            if (name == known.end())
                leaveOut(node, attribute.name());
            else if (std::ranges::find(seen, *name) != seen.end())
                refuse(node, Text::tr("The attribute \"%1\" is given twice.").arg(fromUtf8(*name)));
            else
                seen.push_back(*name);
        }
    }

    static QString text(pugi::xml_node node, std::string_view name)
    {
        const auto isIt = [name](pugi::xml_attribute each) { return equalsIgnoringCase(each.name(), name); };
        return QString::fromUtf8(node.find_attribute(isIt).value()).trimmed();
    }

    int number(pugi::xml_node node, std::string_view name, int lowest, int highest,
               std::optional<int> otherwise)
    {
        const QString written = text(node, name);
        const auto value = written.isEmpty() ? otherwise : parseInteger(written);
        if (!value || (!written.isEmpty() && (*value < lowest || *value > highest))) {
            refuse(node, Text::tr("%3=\"%4\" must be a whole number from %1 to %2.")
                             .arg(lowest)
                             .arg(highest)
                             .arg(fromUtf8(name), written.left(60)));
            return lowest;
        }
        return *value;
    }

    void readModule(pugi::xml_node node)
    {
        checkAttributes(node, {"name"});
        const QString name = text(node, "name");
        for (const pugi::xml_node child : node)
            readValue(child, name);
    }

    void readValue(pugi::xml_node node, const QString& module)
    {
        if (!isNamed(node, "value"))
            return passOver(node);
        if (countOf(m_result.sound.values) == parametersPerDevice)
            return refuse(node, Text::tr("A sound has at most %1 values.").arg(parametersPerDevice));
        checkAttributes(node, {"name", "shown", "sent", "message", "channel"});
        SoundValue value{module, text(node, "name"), text(node, "message").simplified(),
                         number(node, "channel", 1, channelCount, noChannel),
                         number(node, "shown", -largestSoundValue, largestSoundValue, std::nullopt)};
        value.sent = number(node, "sent", -largestSoundValue, largestSoundValue, value.shown);
        m_result.sound.values.push_back(std::move(value));
        for (const pugi::xml_node child : node)
            passOver(child);
    }

    void readBuffer(pugi::xml_node node)
    {
        if (countOf(m_result.sound.dumps) == maxMhsDumps)
            return refuse(node, Text::tr("A sound has at most %1 buffers.").arg(maxMhsDumps));
        checkAttributes(node, {"name", "message"});
        std::string digits;
        for (const pugi::xml_node child : node) {
            if (isText(child))
                digits.append(child.value()).append(" ");
            else
                passOver(child);
        }
        Bytes bytes = parseHex(digits).value_or(Bytes());
        if (bytes.size() < 3 || bytes.front() != sysExStart || bytes.back() != sysExEnd ||
            !allSevenBit(ByteView(bytes).subspan(1, bytes.size() - 2)))
            return refuse(node, Text::tr("A buffer must be one SysEx message in hex, from F0 to F7."));
        m_result.sound.dumps.push_back(
            {text(node, "name"), text(node, "message").simplified(), std::move(bytes)});
    }

    LineCounter m_lines;
    QString m_file;
    MhsFile m_result;
    std::optional<Notice> m_fault;
};

/// Nothing for an empty text.
QByteArray mhsAttribute(const char* name, const QString& text)
{
    if (text.isEmpty())
        return {};
    QByteArray escaped = xmlCharacters(text.toHtmlEscaped());
    escaped.replace('\t', "&#9;").replace('\n', "&#10;").replace('\r', "&#13;");
    return ' ' + QByteArray(name) + "=\"" + escaped + '"';
}

} // namespace

Result<MhsFile> parseMhs(QByteArray content, const QString& file)
{
    if (content.size() > maxMhsSize)
        return largerThan(maxMhsSize, file);
    pugi::xml_document document;
    return parseMarkup(std::move(content), file, document).and_then([&](const QByteArray& text) {
        return MhsReader(text, file).read(document);
    });
}

Result<MhsFile> loadMhs(const QString& path)
{
    return readFile(path).and_then([&](const QByteArray& content) { return parseMhs(content, path); });
}

QByteArray toMhs(const Sound& sound)
{
    QByteArray xml = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<midihorst-sound version=\"1\"" +
                     mhsAttribute("device", sound.device) + ">\n";
    const std::vector<SoundValue>& values = sound.values;
    for (std::size_t index = 0; index < values.size(); ++index) {
        const SoundValue& value = values[index];
        if (index == 0 || values[index - 1].module != value.module)
            xml += "  <module" + mhsAttribute("name", value.module) + ">\n";
        xml += "    <value" + mhsAttribute("name", value.name) +
               mhsAttribute("shown", QString::number(value.shown));
        if (value.sent != value.shown)
            xml += mhsAttribute("sent", QString::number(value.sent));
        xml += mhsAttribute("message", value.message);
        if (value.channel != noChannel)
            xml += mhsAttribute("channel", QString::number(value.channel));
        xml += "/>\n";
        if (index + 1 == values.size() || values[index + 1].module != value.module)
            xml += "  </module>\n";
    }
    for (const SoundDump& dump : sound.dumps) {
        constexpr std::size_t perLine = 32;
        xml += "  <buffer" + mhsAttribute("name", dump.name) + mhsAttribute("message", dump.message) + ">\n";
        for (std::size_t at = 0; at < dump.bytes.size(); at += perLine)
            xml += "    " +
                   toHex(ByteView(dump.bytes).subspan(at, std::min(perLine, dump.bytes.size() - at)))
                       .toLatin1() +
                   '\n';
        xml += "  </buffer>\n";
    }
    return xml + "</midihorst-sound>\n";
}

Result<void> saveMhs(const Sound& sound, const QString& path)
{
    const QByteArray xml = toMhs(sound);
    return parseMhs(xml, path).and_then([&](const MhsFile&) { return writeFile(path, xml); });
}

} // namespace midihorst

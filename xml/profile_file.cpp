#include "xml/profile_file.h"

#include "base/files.h"
#include "base/text.h"
#include "base/xml_document.h"

#include <QFile>

#include <functional>

namespace midihorst {
namespace {

constexpr int profileVersion = 1;

/// Takes a value, or says what it expects instead.
using Setter = std::function<std::optional<QString>(const QString& value)>;

template <typename Number>
Setter numberUpTo(int highest, Number& target)
{
    return [&target, highest](const QString& value) -> std::optional<QString> {
        const auto number = parseInteger(value);
        if (!number || *number < 0 || *number > highest)
            return Text::tr("Choose a value from 0 to %1.").arg(highest);
        target = static_cast<Number>(*number);
        return std::nullopt;
    };
}

template <typename Enum>
Setter oneOf(const QStringList& words, Enum& target)
{
    return [&target, words](const QString& value) -> std::optional<QString> {
        const qsizetype index = words.indexOf(value.trimmed().toLower());
        if (index < 0)
            return Text::tr("Choose from: %1.").arg(words.join(", "));
        target = static_cast<Enum>(index);
        return std::nullopt;
    };
}

template <typename Enum>
Setter numberList(std::set<Enum>& target)
{
    return [&target](QString value) -> std::optional<QString> {
        target.clear();
        for (const QString& word : value.replace(',', ' ').split(' ', Qt::SkipEmptyParts)) {
            Enum function{};
            if (auto remedy = numberUpTo(127, function)(word))
                return remedy;
            target.insert(function);
        }
        return std::nullopt;
    };
}

/// By "element attribute".
std::map<QString, Setter> settersFor(Profile& profile)
{
    const QStringList byteOrders{"high-first", "low-first"};
    std::map<QString, Setter> setters{
        {"protocol receiver", numberUpTo(127, profile.receiver)},
        {"protocol function", numberUpTo(127, profile.function)},
        {"protocol major", numberUpTo(127, profile.majorVersion)},
        {"protocol minor", numberUpTo(127, profile.minorVersion)},
        {"protocol address", oneOf(byteOrders, profile.addressOrder)},
        {"protocol reply-checksum", oneOf({"sum", "negated-sum", "ignored"}, profile.replyChecksum)},
        {"records pair-order", oneOf(byteOrders, profile.pairOrder)},
        {"records range-order", oneOf({"max-first", "min-first"}, profile.rangeOrder)},
        {"firmware convert", numberList(profile.firmware.converts)},
        {"firmware codecs", numberList(profile.firmware.codecs)},
        {"firmware checksums", numberList(profile.firmware.checksums)},
        {"memory size", numberUpTo(addressSpace, profile.memorySize)},
        {"modules record-stride", numberUpTo(addressSpace, profile.modules.recordStride)},
        {"parameters record-stride", numberUpTo(addressSpace, profile.parameters.recordStride)},
        {"dynamic size", numberUpTo(addressSpace, profile.dynamicSize)},
    };
    const auto addRegion = [&](const QString& name, Region& region) {
        setters[name + " base"] = numberUpTo(addressSpace, region.base);
        setters[name + " slot-stride"] = numberUpTo(addressSpace, region.slotStride);
    };
    addRegion("device", profile.device);
    addRegion("modules", profile.modules);
    addRegion("parameters", profile.parameters);
    addRegion("dynamic", profile.dynamic);
    return setters;
}

std::optional<QString> applyElement(const QDomElement& element, const std::map<QString, Setter>& setters)
{
    const QDomNamedNodeMap attributes = element.attributes();
    if (!element.firstChildElement().isNull() || !element.text().trimmed().isEmpty())
        return Text::tr("<%1> takes attributes only.").arg(element.tagName());
    const QString prefix = element.tagName().toLower() + ' ';
    if (const auto first = setters.lower_bound(prefix);
        first == setters.end() || !first->first.startsWith(prefix))
        return Text::tr("A profile has no element <%1>.").arg(element.tagName());
    for (int index = 0; index < attributes.size(); ++index) {
        const QDomAttr attribute = attributes.item(index).toAttr();
        const auto setter = setters.find(prefix + attribute.name().toLower());
        if (setter == setters.end())
            return Text::tr("A profile has no setting \"%1\" in <%2>.")
                .arg(attribute.name(), element.tagName());
        if (const auto remedy = setter->second(attribute.value()))
            return Text::tr("%1=\"%2\" is not known.").arg(attribute.name(), attribute.value()) + ' ' +
                   *remedy;
    }
    return std::nullopt;
}

std::optional<QString> checkProfileRoot(const QDomElement& root)
{
    const QDomNamedNodeMap attributes = root.attributes();
    for (int index = 0; index < attributes.size(); ++index) {
        const QDomAttr attribute = attributes.item(index).toAttr();
        if (attribute.name().toLower() != "version")
            return Text::tr("A profile has no setting \"%1\" in <%2>.").arg(attribute.name(), root.tagName());
        const auto version = parseInteger(attribute.value());
        if (version > profileVersion)
            return Text::tr("The profile is from a newer Midihorst. Update to use it.");
        if (version != profileVersion)
            return Text::tr("%1=\"%2\" is not known.").arg(attribute.name(), attribute.value());
    }
    return std::nullopt;
}

Result<Profile> applyText(Profile profile, const QString& text, const QString& file)
{
    const auto document = xmlDocumentOf(text, file);
    if (!document)
        return fail(document.error());
    const QDomElement root = document->documentElement();
    if (root.tagName().toLower() != "midihorst-profile")
        return fail(Text::tr("This is not a profile: it does not begin with <midihorst-profile>."), file,
                    root.lineNumber());
    if (const auto fault = checkProfileRoot(root))
        return fail(*fault, file, root.lineNumber());

    const auto setters = settersFor(profile);
    for (auto element = root.firstChildElement(); !element.isNull(); element = element.nextSiblingElement()) {
        if (const auto fault = applyElement(element, setters))
            return fail(*fault, file, element.lineNumber());
    }
    if (const auto sound = checkMemoryMap(profile); !sound)
        return fail(sound.error().cause, file);
    return profile;
}

} // namespace

QByteArray defaultProfileText()
{
    return readFile(":/default-profile.xml").value();
}

const Profile& defaultProfile()
{
    static const Profile builtIn = applyText({}, QString::fromUtf8(defaultProfileText()), {}).value();
    return builtIn;
}

Result<Profile> parseProfile(const QByteArray& content, const QString& file)
{
    return guardedXml(content, file).and_then([&](const QString& text) {
        return applyText(defaultProfile(), text, file);
    });
}

Result<Profile> loadProfile(const QString& path)
{
    if (path.isEmpty())
        return defaultProfile();
    return readFile(path).and_then([&](const QByteArray& content) { return parseProfile(content, path); });
}

} // namespace midihorst

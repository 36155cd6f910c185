#include "model/attributes.h"

#include "base/text.h"
#include "model/rules.h"
#include "model/typed_message.h"

#include <QVarLengthArray>

#include <algorithm>

namespace midihorst {
namespace {

using Keywords = std::span<const std::string_view>;

// Each in the order of its enum.
constexpr std::string_view typeWords[] = {"off",  "cc",         "nrpn",      "rpn",   "program",
                                          "note", "aftertouch", "pitchbend", "sysex", "editbuffer"};
constexpr std::string_view controlWords[] = {"encoder", "switch"};
constexpr std::string_view modeWords[] = {"absolute", "rel1", "rel2", "rel3", "incdec"};
constexpr std::string_view actionWords[] = {"momentary", "toggle", "up", "down"};
constexpr std::string_view kindWords[] = {"request", "message"};
constexpr std::string_view signWords[] = {"none", "twos", "magnitude"};
constexpr std::string_view envelopeWords[] = {
    "none",   "delay",  "attack", "hold",   "decay",  "sustain", "release", "time1",
    "time2",  "time3",  "time4",  "time5",  "time6",  "time7",   "time8",   "rate1",
    "rate2",  "rate3",  "rate4",  "rate5",  "rate6",  "rate7",   "rate8",   "level0",
    "level1", "level2", "level3", "level4", "level5", "level6",  "level7",  "level8"};
/// Pairs of false and true.
constexpr std::string_view truthWords[] = {"false", "true", "0",  "1",      "no",
                                           "yes",   "off",  "on", "falsch", "wahr"};
constexpr std::string_view allKeys = "all";

/// One description of each setting drives both directions: see visitParameter().
class AttributeReader {
public:
    AttributeReader(RawAttributes attributes, FormatVersion version)
        : m_attributes(attributes), m_version(version), m_taken(countOf(attributes)),
          m_left(countOf(attributes))
    {
        std::ranges::fill(m_taken, false);
    }

    void text(std::string_view name, QString& value)
    {
        if (const auto raw = take(name))
            value = fromUtf8(*raw);
    }
    template <typename Number>
    void number(std::string_view name, Number& value, Number fallback)
    {
        const auto raw = take(name);
        value = raw ? static_cast<Number>(integer(*raw)) : fallback;
    }
    void optionalNumber(std::string_view name, std::optional<int>& value)
    {
        if (const auto raw = take(name))
            value = integer(*raw);
    }
    void key(std::string_view name, std::optional<int>& value)
    {
        if (const auto raw = take(name))
            value = equalsIgnoringCase(trimmed(*raw), allKeys) ? std::nullopt : std::optional(integer(*raw));
    }
    template <typename Enum>
    void keyword(std::string_view name, Enum& value, Keywords words, Enum fallback)
    {
        const auto raw = take(name);
        value = raw ? static_cast<Enum>(wordIndex(*raw, words, words)) : fallback;
    }
    void flag(std::string_view name, bool& value)
    {
        if (const auto raw = take(name))
            value = wordIndex(*raw, truthWords, Keywords(truthWords).first(2)) % 2 == 1;
    }
    void hex(std::string_view name, BytePattern& value)
    {
        const auto raw = take(name);
        if (!raw)
            return;
        if (auto bytes = m_version == FormatVersion::One ? parseHex(*raw) : std::nullopt)
            value = std::move(*bytes);
        else if (auto pattern = parsePattern(*raw); !pattern)
            refuse(Text::tr("%1=\"%2\" is not hex. Write bytes like F0 10 06."));
        else if (m_version == FormatVersion::One)
            refuse(Text::tr("%1=\"%2\" is not hex. For n, dd, vv and cs, the file must say version=\"2\"."));
        else
            value = std::move(*pattern);
    }

    void bitField(std::string_view name, std::optional<BitField>& value)
    {
        const auto raw = take(name);
        if (!raw)
            return;
        value = parseBitField(fromUtf8(*raw));
        if (!value)
            refuse(Text::tr("%1=\"%2\" names no bits. Write one bit like 0, or several like 3-4."));
    }

    /// Also false once every attribute is read, which saves looking for the rare ones.
    [[nodiscard]] bool hasVersion2() const { return m_version == FormatVersion::Two && m_left > 0; }

    void type(ParameterMessage& message)
    {
        Type chosen{};
        keyword("type", chosen, typeWords, Type::Off);
        message = defaultMessage(chosen);
    }
    void constant(std::string_view name, const char* /*written*/) { take(name); }

    template <typename T>
    AttributeResult<T> finish(T value)
    {
        if (m_error)
            return tl::unexpected(*m_error);
        for (std::size_t index = 0; m_left > 0 && index < m_attributes.size(); ++index) {
            if (!m_taken[index]) {
                value.preserved.append({XmlPiece::Kind::Attribute, fromUtf8(m_attributes[index].name),
                                        fromUtf8(m_attributes[index].value)});
            }
        }
        return value;
    }

private:
    std::optional<std::string_view> take(std::string_view name)
    {
        for (int index = 0; m_left > 0 && index < countOf(m_attributes); ++index) {
            const RawAttribute& attribute = m_attributes[index];
            if (attribute.name.size() == name.size() && equalsIgnoringCase(attribute.name, name)) {
                m_taken[index] = true;
                m_current = index;
                --m_left;
                return attribute.value;
            }
        }
        return std::nullopt;
    }
    int integer(std::string_view raw)
    {
        const auto value = parseInteger(raw);
        if (!value)
            refuse(Text::tr("%1=\"%2\" is not a whole number that can be used."));
        return value.value_or(0);
    }
    int wordIndex(std::string_view raw, Keywords words, Keywords suggested)
    {
        const std::string_view given = trimmed(raw);
        const auto found =
            std::ranges::find_if(words, [&](auto word) { return equalsIgnoringCase(word, given); });
        if (found != words.end())
            return static_cast<int>(found - words.begin());
        QStringList choices;
        for (const std::string_view word : suggested)
            choices << fromUtf8(word);
        refuse(Text::tr("%1=\"%2\" is not known.") + ' ' +
               Text::tr("Choose from: %1.").arg(choices.join(", ")));
        return 0;
    }
    void refuse(const QString& pattern)
    {
        const RawAttribute& attribute = m_attributes[m_current];
        if (!m_error)
            m_error = {m_current, pattern.arg(fromUtf8(attribute.name), fromUtf8(attribute.value).left(60))};
    }

    RawAttributes m_attributes;
    FormatVersion m_version;
    QVarLengthArray<bool, 32> m_taken;
    int m_left;
    int m_current = 0;
    std::optional<AttributeError> m_error;
};

class AttributeWriter {
public:
    void text(const char* name, const QString& value) { add(name, value, !value.isEmpty()); }
    template <typename Number>
    void number(const char* name, Number value, Number fallback)
    {
        add(name, QString::number(static_cast<int>(value)), value != fallback);
    }
    void optionalNumber(const char* name, std::optional<int> value)
    {
        add(name, QString::number(value.value_or(0)), value.has_value());
    }
    void key(const char* name, std::optional<int> value)
    {
        add(name, value ? QString::number(*value) : fromUtf8(allKeys), value != 0);
    }
    template <typename Enum>
    void keyword(const char* name, Enum value, Keywords words, Enum fallback)
    {
        add(name, fromUtf8(words[static_cast<std::size_t>(value)]), value != fallback);
    }
    void flag(const char* name, bool value) { add(name, "true", value); }
    void hex(const char* name, const BytePattern& value) { add(name, toText(value), !value.empty()); }
    void bitField(const char* name, std::optional<BitField> value)
    {
        add(name, value ? toText(*value) : QString(), value.has_value());
    }
    [[nodiscard]] static bool hasVersion2() { return true; }
    void type(const ParameterMessage& message)
    {
        keyword("type", static_cast<Type>(message.index()), typeWords, Type::Off);
    }
    void constant(const char* name, const char* written) { add(name, written, true); }

    std::vector<Attribute> attributes;

private:
    void add(const char* name, const QString& value, bool differsFromDefault)
    {
        if (differsFromDefault)
            attributes.push_back({name, value});
    }
};

template <typename Visitor, typename P>
void visitParameter(Visitor& visit, P& parameter)
{
    visit.text("name", parameter.name);
    visit.text("description", parameter.description);
    visit.type(parameter.message);
    visit.keyword("control", parameter.control, controlWords, rulesFor(parameter.type()).defaultControl());
    visit.number("channel", parameter.channel, 1);
    std::visit(
        [&](auto& message) {
            if constexpr (requires { message.number; })
                visit.number("number", message.number, 0);
        },
        parameter.message);
    auto* note = std::get_if<Note>(&parameter.message);
    if (note)
        visit.number("number", note->key, 0);
    if (auto* aftertouch = std::get_if<Aftertouch>(&parameter.message))
        visit.key("number", aftertouch->key);
    visit.keyword("mode", parameter.mode, modeWords, Mode::Absolute);
    visit.number("bits", parameter.bits, Bits::Seven);
    const int highest = valueCountOf(parameter.bits) - 1;
    visit.number("min", parameter.min, 0);
    visit.number("max", parameter.max, highest);
    visit.number("scale", parameter.scale, 1);
    visit.flag("accelerate", parameter.accelerate);
    if (auto* program = std::get_if<Program>(&parameter.message)) {
        visit.optionalNumber("bank-msb", program->bankMsb);
        visit.optionalNumber("bank-lsb", program->bankLsb);
    }
    if (note)
        visit.number("velocity", note->velocity, 127);
    if (auto* bend = std::get_if<PitchBend>(&parameter.message))
        visit.number("range", bend->range, highest);
    visit.keyword("action", parameter.action, actionWords, defaultAction(parameter.mode));
    if (auto* sysEx = std::get_if<SysEx>(&parameter.message)) {
        visit.hex("message", sysEx->bytes);
        visit.number("convert", sysEx->convert, Convert::OneByte);
        visit.number("value-at", sysEx->valueAt, 0);
        visit.number("checksum", sysEx->checksum, Checksum::None);
        visit.number("checksum-from", sysEx->checksumFrom, 0);
        visit.number("checksum-at", sysEx->checksumAt, 0);
    }
    visit.number("buffer-at", parameter.bufferAt, 0);
    if (!visit.hasVersion2())
        return;
    visit.optionalNumber("start", parameter.start);
    visit.optionalNumber("zero", parameter.zero);
    visit.optionalNumber("step", parameter.step);
    visit.keyword("sign", parameter.sign, signWords, Sign::None);
    visit.optionalNumber("width", parameter.width);
    visit.bitField("field", parameter.field);
    visit.text("buffer", parameter.buffer);
    visit.number("buffer-convert", parameter.bufferConvert, Convert::None);
    visit.bitField("buffer-field", parameter.bufferField);
    visit.keyword("envelope", parameter.envelope, envelopeWords, EnvelopePart::None);
    visit.text("short-name", parameter.shortName);
}

template <typename Visitor, typename D>
void visitDump(Visitor& visit, D& dump)
{
    visit.keyword("kind", dump.kind, kindWords, DumpKind::Request);
    visit.hex("message", dump.message);
    visit.number("timeout", dump.timeout, 1);
    visit.number("codec", dump.codec, Codec::Nibbles);
    visit.number("reply-header", dump.replyHeader, 0);
    visit.number("length", dump.length, 0);
    visit.hex("send-header", dump.sendHeader);
    visit.number("checksum", dump.checksum, Checksum::None);
    visit.number("checksum-from", dump.checksumFrom, 0);
    if (!visit.hasVersion2())
        return;
    visit.text("name", dump.name);
    visit.number("channel", dump.channel, 1);
    visit.hex("match", dump.match);
}

template <typename Visitor, typename E>
void visitEntry(Visitor& visit, E& entry)
{
    visit.text("name1", entry.name1);
    visit.text("name2", entry.name2);
    visit.text("description", entry.description);
    visit.constant("dump_addr", "0");
}

template <typename Visitor, typename E>
void visitModuleEntry(Visitor& visit, E& entry)
{
    visitEntry(visit, entry);
    if (visit.hasVersion2())
        visit.text("short-name", entry.shortName);
}

template <typename Visitor, typename D>
void visitDeviceSettings(Visitor& visit, D& device)
{
    if (!visit.hasVersion2())
        return;
    visit.number("device-id", device.deviceId, 0);
    visit.number("gap", device.gap, 0);
}

} // namespace

AttributeResult<Parameter> parameterFrom(RawAttributes attributes, FormatVersion version)
{
    AttributeReader reader(attributes, version);
    Parameter parameter;
    visitParameter(reader, parameter);
    if (version == FormatVersion::One)
        holdToVersion1(parameter);
    else if (auto* sysEx = std::get_if<SysEx>(&parameter.message))
        placeValueAndChecksum(*sysEx);
    return reader.finish(std::move(parameter));
}

AttributeResult<Dump> dumpFrom(RawAttributes attributes, FormatVersion version)
{
    AttributeReader reader(attributes, version);
    Dump dump;
    visitDump(reader, dump);
    if (version == FormatVersion::One)
        holdToVersion1(dump);
    fillInChecksum(dump.message);
    return reader.finish(std::move(dump));
}

MenuEntry entryFrom(RawAttributes attributes, FormatVersion version)
{
    AttributeReader reader(attributes, version);
    MenuEntry entry;
    visitModuleEntry(reader, entry);
    return reader.finish(std::move(entry)).value();
}

AttributeResult<void> readDeviceAttributes(Device& device, RawAttributes attributes, FormatVersion version)
{
    AttributeReader reader(attributes, version);
    MenuEntry entry;
    visitEntry(reader, entry);
    visitDeviceSettings(reader, device);
    return reader.finish(std::move(entry)).map([&](MenuEntry read) { device.entry = std::move(read); });
}

std::vector<Attribute> attributesOf(const Parameter& parameter)
{
    AttributeWriter writer;
    visitParameter(writer, parameter);
    return writer.attributes;
}

std::vector<Attribute> attributesOf(const Dump& dump)
{
    AttributeWriter writer;
    visitDump(writer, dump);
    return writer.attributes;
}

std::vector<Attribute> attributesOf(const MenuEntry& entry)
{
    AttributeWriter writer;
    visitModuleEntry(writer, entry);
    return writer.attributes;
}

std::vector<Attribute> attributesOf(const Device& device)
{
    AttributeWriter writer;
    visitEntry(writer, device.entry);
    visitDeviceSettings(writer, device);
    return writer.attributes;
}

bool readsAttribute(const Parameter& parameter, const QString& name)
{
    const std::string probe = name.toStdString();
    const std::array<RawAttribute, 2> attributes{
        {{"type", typeWords[parameter.message.index()]}, {probe, ""}}};
    const auto read = parameterFrom(attributes, FormatVersion::One);
    return !read || read->preserved.isEmpty();
}

} // namespace midihorst

// The firmware finds keys by searching the text, so their order matters, and QJsonObject would sort them.

#include "targets/electra/preset_file.h"

#include "import/readers/electra/electra_frame.h"

#include <QCryptographicHash>

#include <charconv>
#include <set>

namespace midihorst::electra {
namespace {

/// Above those of the controls, with which they are shared.
constexpr int firstGroupId = 501;

class JsonText {
public:
    /// Starts a member. An array's elements go without.
    JsonText& key(std::string_view name)
    {
        separate();
        m_text.append(1, '"').append(name).append("\":");
        return *this;
    }
    void number(int value)
    {
        separate();
        std::array<char, 12> digits{};
        m_text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr);
    }
    void word(std::string_view value)
    {
        separate();
        m_text.append(1, '"').append(value).append(1, '"');
    }
    void yes() { m_text += "true"; }

    /// Of printable ASCII. Where it would read as a key that the firmware searches, it gets a capital.
    void text(const QString& value)
    {
        static constexpr std::array<std::string_view, 14> searched{
            "pages", "devices", "overlays", "groups",    "controls", "values", "inputs",
            "items", "patch",   "messages", "responses", "rules",    "bounds", "projectId"};
        separate();
        m_text += '"';
        std::size_t afterQuote = m_text.size();
        for (const QChar character : value) {
            if (character == '"' || character == '\\')
                m_text += '\\';
            m_text += character.toLatin1();
            if (character == '"')
                afterQuote = m_text.size();
        }
        if (std::ranges::find(searched, std::string_view(m_text).substr(afterQuote)) != searched.end())
            m_text[afterQuote] = QChar::fromLatin1(m_text[afterQuote]).toUpper().toLatin1();
        m_text += '"';
    }

    void open(char bracket)
    {
        separate();
        m_text += bracket;
    }
    void close(char bracket) { m_text += bracket; }
    void numbers(const std::vector<int>& values)
    {
        open('[');
        for (const int value : values)
            number(value);
        close(']');
    }
    [[nodiscard]] QByteArray bytes() const { return QByteArray::fromStdString(m_text); }

private:
    void separate()
    {
        if (!m_text.empty() && m_text.back() != '{' && m_text.back() != '[' && m_text.back() != ':')
            m_text += ',';
    }

    std::string m_text;
};

std::string_view typeName(MessageType type)
{
    static constexpr std::array<std::string_view, 10> names{
        "cc7", "cc14", "nrpn", "rpn", "program", "note", "atpoly", "atchannel", "pitchbend", "sysex"};
    return names.at(static_cast<std::size_t>(type));
}

class PresetWriter {
public:
    PresetWriter(const Layout& layout, int index)
        : m_geometry(layout.geometry), m_carried(*layout.carried), m_preset(layout.presets.at(index)),
          m_deviceName(layout.presets.front().name), m_index(index)
    {
    }

    QByteArray write()
    {
        m_json.open('{');
        m_json.key("version").number(2);
        m_json.key("name").text(m_preset.name);
        m_json.key("projectId").word(projectId().toStdString());
        objects("pages", countOf(m_preset.pages), &PresetWriter::page);
        objects("devices", std::max(countOf(m_preset.devices), 1), &PresetWriter::device);
        objects("overlays", countOf(m_preset.overlays), &PresetWriter::overlay);
        objects("groups", countOf(m_preset.headings), &PresetWriter::group);
        objects("controls", countOf(m_preset.controls), &PresetWriter::control);
        m_json.close('}');
        return m_json.bytes();
    }

private:
    /// The unit keeps its snapshots under it, so it depends on the name alone.
    [[nodiscard]] QByteArray projectId() const
    {
        const QByteArray seed = m_deviceName.toUtf8() + '\n' + QByteArray::number(m_index);
        return (ownProjectPrefix + QCryptographicHash::hash(seed, QCryptographicHash::Sha256).toHex())
            .left(titleWidth);
    }

    void objects(std::string_view key, int count, void (PresetWriter::*members)(int))
    {
        m_json.key(key).open('[');
        for (int index = 0; index < count; ++index) {
            m_json.open('{');
            (this->*members)(index);
            m_json.close('}');
        }
        m_json.close(']');
    }

    void page(int index)
    {
        m_json.key("id").number(index + 1);
        m_json.key("name").text(m_preset.pages[index].name);
    }

    void device(int index)
    {
        m_json.key("id").number(index + 1);
        m_json.key("name").text(m_deviceName);
        m_json.key("port").number(1);
        m_json.key("channel").number(m_preset.devices.empty() ? 1 : m_preset.devices[index].channel);
        if (m_carried.gap > 0)
            m_json.key("rate").number(std::clamp(m_carried.gap, 10, 1000));

        // Rules are ORed into a value, so controls that share one are read once.
        std::map<DumpPlace, std::vector<const UnitControl*>> readers;
        std::set<std::pair<MessageType, int>> read;
        for (const auto& placed : m_preset.controls) {
            const UnitControl& each = *placed.control;
            if (placed.device == index && each.buffer &&
                read.emplace(each.message.type, each.message.number).second)
                readers[*each.buffer].push_back(&each);
        }
        if (readers.empty())
            return;
        m_json.key("patch").open('[');
        for (const auto& [buffer, controls] : readers)
            patch(buffer, controls);
        m_json.close(']');
    }

    /// The firmware reads on from the end of `rules`, so nothing may follow those.
    void patch(DumpPlace buffer, const std::vector<const UnitControl*>& controls)
    {
        const auto& [request, header] = m_carried.patches.at(buffer);
        m_json.open('{');
        if (m_requested.insert(buffer).second && !request.empty())
            m_json.key("request").numbers({request.begin(), request.end()});
        m_json.key("responses").open('[');
        m_json.open('{');
        m_json.key("id").number(++m_responseCount);
        m_json.key("header").numbers({header.begin(), header.end()});
        m_json.key("rules").open('[');
        for (const UnitControl* each : controls) {
            for (const PatchRule& rule : each->patchRules) {
                m_json.open('{');
                m_json.key("type").word(typeName(each->message.type));
                m_json.key("parameterNumber").number(each->message.number);
                m_json.key("byte").number(rule.byte);
                bits(rule.bits);
                m_json.close('}');
            }
        }
        for (const char bracket : {']', '}', ']', '}'})
            m_json.close(bracket);
    }

    void bits(const BitRule& rule)
    {
        m_json.key("parameterBitPosition").number(rule.valueBit);
        m_json.key("byteBitPosition").number(rule.byteBit);
        m_json.key("bitWidth").number(rule.width);
    }

    void overlay(int index)
    {
        m_json.key("id").number(index + 1);
        m_json.key("items").open('[');
        for (const Item& item : *m_preset.overlays[index]) {
            m_json.open('{');
            m_json.key("value").number(item.value);
            m_json.key("label").text(item.label);
            m_json.close('}');
        }
        m_json.close(']');
    }

    void bounds(QRect rect)
    {
        m_json.key("bounds").numbers({rect.x(), rect.y(), rect.width(), rect.height()});
    }
    void colour(std::uint32_t rgb)
    {
        m_json.key("color").word(QByteArray::number(rgb, 16).toUpper().rightJustified(6, '0').toStdString());
    }

    void group(int index)
    {
        const PresetLayout::Heading& heading = m_preset.headings[index];
        m_json.key("id").number(firstGroupId + index);
        m_json.key("pageId").number(heading.page + 1);
        m_json.key("name").text(heading.block->heading);
        bounds(m_geometry.headingBounds(heading.spot, heading.width));
        colour(heading.colour);
    }

    void control(int index)
    {
        using enum UnitControl::Kind;
        const PresetLayout::Placed& placed = m_preset.controls[index];
        const UnitControl& own = *placed.control;
        const bool isPad = own.kind == Toggle || own.kind == Momentary || own.kind == Trigger;
        m_json.key("id").number(idOf(placed, m_geometry));
        m_json.key("type").word(isPad ? "pad" : own.kind == List ? "list" : "fader");
        if (isPad)
            m_json.key("mode").word(own.kind == Toggle ? "toggle" : "momentary");
        m_json.key("name").text(own.name);
        colour(placed.colour);
        bounds(m_geometry.controlBounds(placed.spot));
        m_json.key("pageId").number(placed.page + 1);
        m_json.key("controlSetId").number(placed.spot / m_geometry.knobs() + 1);
        m_json.key("inputs").open('[');
        m_json.open('{');
        m_json.key("potId").number(placed.spot % m_geometry.knobs() + 1);
        m_json.key("valueId").word("value");
        m_json.close('}');
        m_json.close(']');

        m_json.key("values").open('[');
        m_json.open('{');
        m_json.key("id").word("value");
        if (isPad) {
            m_json.key("defaultValue")
                .word(own.keepsValue() && own.sentAtStart == own.sent.max ? "on" : "off");
        } else {
            m_json.key("min").number(own.shown.min);
            m_json.key("max").number(own.shown.max);
            m_json.key("defaultValue").number(own.kind == List ? own.sentAtStart : own.shownAtStart);
        }
        if (placed.overlay)
            m_json.key("overlayId").number(*placed.overlay + 1);
        m_json.key("message").open('{');
        m_json.key("deviceId").number(placed.device + 1);
        message(own, isPad);
        for (const char bracket : {'}', '}', ']'})
            m_json.close(bracket);
    }

    void message(const UnitControl& own, bool isPad)
    {
        const MessageType type = own.message.type;
        m_json.key("type").word(typeName(type));
        m_json.key("parameterNumber")
            .number(isPad && type == MessageType::Program ? own.sent.max : own.message.number);
        if (own.keepsValue() || !isPad)
            m_json.key(isPad ? "offValue" : "min").number(own.sent.min);
        m_json.key(isPad ? "onValue" : "max").number(own.sent.max);
        if (own.message.lsbFirst)
            m_json.key("lsbFirst").yes();
        if (own.sign != Sign::None) {
            m_json.key("signMode").word(own.sign == Sign::Magnitude ? "signBit" : "twosComplement");
            m_json.key("bitWidth").number(own.signBits);
        }
        if (own.kind == UnitControl::Kind::Relative) {
            static constexpr std::array modes{"twosComplement", "binOffset", "signBit2", "signBit"};
            m_json.key("relative").yes();
            m_json.key("relativeMode").word(modes.at(static_cast<std::size_t>(own.steps)));
            if (own.accelerated)
                m_json.key("accelerated").yes();
        }
        if (type != MessageType::SysEx)
            return;
        m_json.key("data").open('[');
        for (const TemplateByte& part : own.message.data)
            templateByte(part);
        m_json.close(']');
    }

    void templateByte(const TemplateByte& part)
    {
        if (const auto* byte = std::get_if<Byte>(&part))
            return m_json.number(*byte);
        m_json.open('{');
        if (const auto* sum = std::get_if<ChecksumByte>(&part)) {
            m_json.key("type").word("checksum");
            m_json.key("algorithm")
                .word(sum->algorithm == ChecksumByte::Algorithm::Roland ? "roland" : "fractal");
            m_json.key("start").number(sum->start);
            m_json.key("length").number(sum->length);
        } else {
            m_json.key("type").word("value");
            m_json.key("rules").open('[');
            for (const BitRule& rule : std::get<ValueByte>(part)) {
                m_json.open('{');
                if (rule.number != 0) {
                    m_json.key("type").word("sysex");
                    m_json.key("parameterNumber").number(rule.number);
                }
                bits(rule);
                m_json.close('}');
            }
            m_json.close(']');
        }
        m_json.close('}');
    }

    const Geometry& m_geometry;
    const Carried& m_carried;
    const PresetLayout& m_preset;
    QString m_deviceName;
    int m_index;
    std::set<DumpPlace> m_requested;
    int m_responseCount = 0;
    JsonText m_json;
};

} // namespace

QByteArray presetFile(const Layout& layout, int index)
{
    return PresetWriter(layout, index).write();
}

} // namespace midihorst::electra

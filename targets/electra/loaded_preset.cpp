#include "targets/electra/loaded_preset.h"

#include <QJsonDocument>
#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace midihorst::electra {
namespace {

/// The firmware's MIDI value for "send nothing".
constexpr int noValue = 16537;

/// The texts of the objects in the first array after the first place where the key stands in quotes, be it
/// as a key or not.
std::optional<QByteArrayList> searchArray(const QByteArray& text, const QByteArray& key)
{
    qsizetype at = text.indexOf('"' + key + '"');
    for (const char mark : {':', '['})
        at = at < 0 ? at : text.indexOf(mark, at);
    if (at < 0)
        return std::nullopt;
    QByteArrayList elements;
    qsizetype start = 0;
    int depth = 0;
    while (++at < text.size() && depth >= 0) {
        const char character = text[at];
        if (character == '"') {
            for (++at; at < text.size() && text[at] != '"'; ++at)
                at += text[at] == '\\' ? 1 : 0;
        } else if ((character == '{' || character == '[') && depth++ == 0) {
            start = at;
        } else if ((character == '}' || character == ']') && --depth == 0) {
            elements << text.mid(start, at + 1 - start);
        }
    }
    return elements;
}

QJsonObject objectIn(const QByteArray& text)
{
    return QJsonDocument::fromJson(text).object();
}

QJsonArray searchObjects(const QByteArray& text, const QByteArray& key)
{
    QJsonArray objects;
    for (const QByteArray& element : searchArray(text, key).value_or(QByteArrayList()))
        objects.append(objectIn(element));
    return objects;
}

int ruleSetting(const QJsonObject& rule, const char* key, const char* oldKey, int fallback = 0)
{
    return rule[key].toInt(rule[oldKey].toInt(fallback));
}

struct RuleBits {
    explicit RuleBits(const QJsonObject& rule)
        : inValue(ruleSetting(rule, "parameterBitPosition", "pPos") & 15),
          inByte(ruleSetting(rule, "byteBitPosition", "bPos") & 7),
          mask((1 << (ruleSetting(rule, "bitWidth", "size", 7) & 15)) - 1)
    {
    }

    int inValue;
    int inByte;
    int mask;
};

int signWidth(const QJsonObject& message)
{
    const QString type = message["type"].toString();
    return message["bitWidth"].toInt(type == "cc14" || type == "nrpn" ? 14 : 7) & 15;
}

int mapped(int value, int fromMin, int fromMax, int toMin, int toMax)
{
    if (fromMin == fromMax)
        return toMin;
    const auto real = [](int number) { return static_cast<float>(number); };
    const float exact = real(value - fromMin) * real(toMax - toMin) / real(fromMax - fromMin) + real(toMin);
    const int rounded = static_cast<int>(std::lround(exact));
    return rounded < toMin ? toMin : std::min(rounded, toMax);
}

int relativeByte(const QString& mode, int step)
{
    if (mode == "twosComplement")
        return step > 0 ? step : 128 + step;
    if (mode == "binOffset")
        return 64 + step;
    return std::abs(step) + ((step > 0) == (mode == "signBit2") ? 0 : 64);
}

int checksumByte(const QJsonObject& part, const Bytes& before)
{
    const QString algorithm = part["algorithm"].toString();
    const int start = part["start"].toInt() & 0xFF;
    int sum = 0;
    int parity = 0xF0;
    for (int index = start; index < std::min(start + (part["length"].toInt() & 0xFF), countOf(before));
         ++index) {
        sum += before[index];
        parity ^= before[index];
    }
    return algorithm == "roland" ? -sum : algorithm == "fractal" ? parity : algorithm == "waldorf" ? 0x7F : 0;
}

} // namespace

std::optional<LoadedPreset> LoadedPreset::load(const QByteArray& file)
{
    const auto devices = searchArray(file, "devices");
    if (objectIn(file).value("version").toInt() != 2 || !devices)
        return std::nullopt;
    LoadedPreset preset;
    for (const QByteArray& text : *devices) {
        const QJsonObject device = objectIn(text);
        preset.m_devices[device["id"].toInt()] = {std::clamp(device["channel"].toInt(), 1, 16),
                                                  searchObjects(text, "patch")};
    }
    std::map<int, QJsonArray> overlays;
    for (const QByteArray& text : searchArray(file, "overlays").value_or(QByteArrayList())) {
        // It reads an overlay's own keys only as far as the first array.
        const bool hasId = text.left(text.indexOf('[')).contains("\"id\"");
        overlays[hasId ? objectIn(text).value("id").toInt() & 0xFF : 0] = searchObjects(text, "items");
    }
    for (const QByteArray& text : searchArray(file, "controls").value_or(QByteArrayList())) {
        QJsonObject control = objectIn(text);
        control["values"] = searchObjects(text, "values");
        preset.addControl(control, overlays);
    }
    return preset;
}

QString LoadedPreset::listedName(const QByteArray& file)
{
    static const QRegularExpression first(R"re("name"\s*:\s*("(?:[^"\\]|\\.)*"))re");
    const auto match = first.match(QString::fromLatin1(file.left(400)));
    if (!match.hasMatch() || match.capturedStart() >= 200)
        return objectIn(file).value("name").toString("No name");
    return QJsonDocument::fromJson('[' + match.captured(1).toLatin1() + ']').array().at(0).toString();
}

void LoadedPreset::addControl(const QJsonObject& control, const std::map<int, QJsonArray>& overlays)
{
    const QJsonObject value = control["values"].toArray().at(0).toObject();
    const QJsonObject message = value["message"].toObject();
    const QString type = message["type"].toString();
    const int device = message["deviceId"].toInt();
    const int number = message["parameterNumber"].toInt();
    const bool isUnnumbered = type == "program" || type == "atchannel" || type == "pitchbend";
    Dial dial{control["type"].toString(), value, message, {device, type, isUnnumbered ? 0 : number}};
    dial.midiMin = std::clamp(message["min"].toInt(), 0, 16383);
    dial.midiMax = std::clamp(message["max"].toInt(), 0, 16383);
    dial.min = std::clamp(value["min"].toInt(dial.midiMin), -32768, 32767);
    dial.max = std::clamp(value["max"].toInt(dial.midiMax), -32768, 32767);
    if (const auto overlay = overlays.find(value["overlayId"].toInt(-1)); overlay != overlays.end()) {
        for (const auto& item : overlay->second)
            dial.items.emplace_back(item.toObject().value("value").toInt(),
                                    item.toObject().value("label").toString());
    }
    if (const auto synth = m_devices.find(device); synth != m_devices.end() && message["data"].isArray()) {
        dial.templateId = synth->second.nextTemplateId++;
        synth->second.templates[dial.templateId] = message["data"].toArray();
    }

    int start = value["defaultValue"].toInt();
    if (dial.type == "pad") {
        dial.midiMin = type == "note" ? 0 : type == "program" ? noValue : message["offValue"].toInt(noValue);
        dial.midiMax = type == "note" ? 127 : type == "program" ? number : message["onValue"].toInt(noValue);
        // It takes the default's MIDI value for the pad's state.
        const int named = value["defaultValue"].toString() == "on" ? dial.midiMax : dial.midiMin;
        start = named == 1 ? dial.midiMax : dial.midiMin;
    } else if (dial.type != "list") {
        start = faderToMidi(dial, start);
    }
    const int id = control["id"].toInt();
    m_values[dial.identity] = start;
    m_firstControl.try_emplace(dial.identity, id);
    m_controls[id] = std::move(dial);
}

int LoadedPreset::faderToMidi(const Dial& dial, int shown)
{
    const int within = std::max(std::min(shown, dial.max), dial.min);
    const QString mode = dial.message["signMode"].toString();
    const int range = 1 << signWidth(dial.message);
    if (mode == "twosComplement")
        return within < 0 ? range + within : within;
    if (mode == "signBit")
        return within < 0 ? range / 2 - within : within;
    return mapped(within, dial.min, dial.max, dial.midiMin, dial.midiMax);
}

midi::Burst LoadedPreset::move(int id, int value)
{
    const auto found = m_controls.find(id);
    if (found == m_controls.end())
        return {};
    const Dial& dial = found->second;
    const Dial& sender = m_controls.at(m_firstControl.at(dial.identity));
    int& held = m_values.at(dial.identity);
    if (dial.message["relative"].toBool()) {
        const int step = dial.message["accelerated"].toBool() ? value : std::clamp(value, -1, 1);
        held = relativeByte(dial.message["relativeMode"].toString(), step);
        midi::Burst burst = send(sender, held);
        held = noValue;
        return burst;
    }
    if (dial.type == "list" && dial.items.empty())
        return {};
    const int midiValue = dial.type == "pad" ? (value != 0 ? dial.midiMax : dial.midiMin)
                          : dial.type == "list"
                              ? dial.items[std::clamp(value, 0, countOf(dial.items) - 1)].first
                              : faderToMidi(dial, value);
    if (std::exchange(held, midiValue) == midiValue || midiValue == noValue)
        return {};
    return send(sender, midiValue);
}

int LoadedPreset::value(int id) const
{
    const Dial& dial = m_controls.at(id);
    const int held = m_values.at(dial.identity);
    if (dial.type == "pad")
        return held == dial.midiMax ? 1 : 0;
    if (dial.type == "list") {
        const auto item = std::ranges::find(dial.items, held, &std::pair<int, QString>::first);
        return item == dial.items.end() ? -1 : static_cast<int>(item - dial.items.begin());
    }
    const QString mode = dial.message["signMode"].toString();
    const int half = (1 << signWidth(dial.message)) / 2;
    int shown = mapped(held, dial.midiMin, dial.midiMax, dial.min, dial.max);
    if (mode == "twosComplement" || mode == "signBit")
        shown = held < half ? held : mode == "signBit" ? half - held : held - 2 * half;
    return std::max(std::min(shown, dial.max), dial.min);
}

QString LoadedPreset::text(int id) const
{
    const Dial& dial = m_controls.at(id);
    const int shown = value(id);
    const int key = dial.type == "list" ? m_values.at(dial.identity) : shown;
    const auto item = std::ranges::find(dial.items, key, &std::pair<int, QString>::first);
    return item == dial.items.end() ? QString::number(shown) : item->second;
}

midi::Burst LoadedPreset::send(const Dial& dial, int midiValue) const
{
    const auto& [device, type, number] = dial.identity;
    const auto synth = m_devices.find(device);
    if (synth == m_devices.end())
        return {};
    midi::Burst burst;
    const auto add = [&](int status, std::initializer_list<int> data) {
        midi::Message& message = burst.emplace_back(1, static_cast<Byte>(status + synth->second.channel - 1));
        for (const int byte : data)
            message.push_back(low7(byte));
    };
    const int high = midiValue >> 7;
    if (type == "cc14" || type == "nrpn" || type == "rpn") {
        const int coarse = type == "cc14" ? number : 6;
        const bool swapped = type != "rpn" && dial.message["lsbFirst"].toBool();
        if (type != "cc14") {
            add(0xB0, {type == "rpn" ? 101 : 99, number >> 7});
            add(0xB0, {type == "rpn" ? 100 : 98, number});
        }
        add(0xB0, {swapped ? coarse + 32 : coarse, high});
        add(0xB0, {swapped ? coarse : coarse + 32, midiValue});
        if (type == "rpn" || (type == "nrpn" && dial.message["resetRpn"].toBool())) {
            add(0xB0, {101, 127});
            add(0xB0, {100, 127});
        }
    } else if (type == "cc7" || type == "atpoly") {
        add(type == "cc7" ? 0xB0 : 0xA0, {number, midiValue});
    } else if (type == "program" || type == "atchannel") {
        add(type == "program" ? 0xC0 : 0xD0, {midiValue});
    } else if (type == "note") {
        add(midiValue == 127 ? 0x90 : 0x80, {number, 127});
    } else if (type == "pitchbend") {
        add(0xE0, {midiValue, high});
    } else if (type == "sysex" && synth->second.templates.contains(dial.templateId)) {
        burst.push_back(fillTemplate(synth->second.templates.at(dial.templateId), device, number));
    }
    return burst;
}

midi::Message LoadedPreset::fillTemplate(const QJsonArray& data, int device, int number) const
{
    midi::Message bytes{sysExStart};
    // Its place in the firmware's own form of the template, where rules from 100 on are not applied.
    int stored = 1;
    for (const auto& element : data) {
        const QJsonObject part = element.toObject();
        const QString type = part["type"].toString();
        int byte = element.isString() ? element.toString().toInt(nullptr, 16) : element.toInt();
        if (byte == sysExStart || byte == sysExEnd)
            continue;
        ++stored;
        if (type == "checksum") {
            byte = checksumByte(part, bytes);
            stored += 3;
        } else if (type == "value" || type == "parameter") {
            const QJsonArray given = part["rules"].toArray();
            for (const auto& each : given.isEmpty() ? QJsonArray{QJsonObject()} : given) {
                const QJsonObject rule = each.toObject();
                const RuleBits bits(rule);
                const int other = ruleSetting(rule, "parameterNumber", "id");
                const auto held =
                    m_values.find({device, rule["type"].toString("sysex"), other == 0 ? number : other});
                const int source = type == "parameter"      ? number
                                   : held == m_values.end() ? noValue
                                                            : held->second;
                if (stored < 100)
                    byte |= (source >> bits.inValue & bits.mask) << bits.inByte;
                stored += type == "value" ? 6 : 3;
            }
            ++stored;
        }
        bytes.push_back(low7(byte));
    }
    bytes.push_back(sysExEnd);
    return bytes;
}

midi::Burst LoadedPreset::patchRequests() const
{
    midi::Burst requests;
    for (const auto& [id, synth] : m_devices) {
        for (const auto& patch : synth.patch) {
            if (const QJsonArray request = patch.toObject().value("request").toArray(); !request.isEmpty())
                requests.push_back(fillTemplate(request, id, 0));
        }
    }
    return requests;
}

void LoadedPreset::hear(ByteView message)
{
    for (const auto& [id, synth] : m_devices) {
        bool matched = false;
        for (const auto& patch : synth.patch) {
            for (const auto& each : patch.toObject().value("responses").toArray()) {
                const QJsonObject response = each.toObject();
                Bytes header = fillTemplate(response["header"].toArray(), id, 0);
                header.pop_back();
                if (matched || message.size() <= header.size() ||
                    !std::ranges::equal(message.first(header.size()), header))
                    continue;
                matched = true;
                applyRules(id, response["rules"].toArray(), message.subspan(header.size()));
            }
        }
    }
}

void LoadedPreset::applyRules(int device, const QJsonArray& rules, ByteView data)
{
    std::map<Identity, int> read;
    for (const auto& each : rules) {
        const QJsonObject rule = each.toObject();
        const RuleBits bits(rule);
        int& midiValue =
            read[{device, rule["type"].toString("sysex"), ruleSetting(rule, "parameterNumber", "id")}];
        if (const int byte = rule["byte"].toInt(); byte >= 0 && byte < countOf(data))
            midiValue |= (data[byte] >> bits.inByte & bits.mask) << bits.inValue;
    }
    for (const auto& [identity, midiValue] : read) {
        if (m_values.contains(identity))
            m_values[identity] = midiValue;
    }
}

} // namespace midihorst::electra

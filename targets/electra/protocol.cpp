#include "targets/electra/protocol.h"

#include "base/text.h"
#include "import/readers/electra/electra_frame.h"
#include "targets/electra/geometry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace midihorst::electra {
namespace {

using presets::Turn;

/// For the unit to read or write its card.
constexpr Milliseconds cardTime{2000};
constexpr int bytesParsedPerMillisecond = 10;

/// Firmware 3 writes names into its list as they are, so a quotation mark in one breaks the JSON.
std::optional<QJsonArray> listedPresets(const QByteArray& payload)
{
    if (const QJsonValue list = QJsonDocument::fromJson(payload).object().value("presets"); list.isArray())
        return list.toArray();
    static const QRegularExpression entry(
        R"re(\{"slot":(\d+),"bankNumber":(\d+),"name":"(.{0,20}?)","projectId":"[^"]*"\}(?=,\{|\]\}$))re");
    QJsonArray list;
    for (auto matches = entry.globalMatch(QString::fromLatin1(payload)); matches.hasNext();) {
        const auto match = matches.next();
        list.append(QJsonObject{{"slot", match.captured(1).toInt()},
                                {"bankNumber", match.captured(2).toInt()},
                                {"name", match.captured(3)}});
    }
    if (list.isEmpty() || list.size() != payload.count("{\"slot\":"))
        return std::nullopt;
    return list;
}

class ElectraProtocol : public presets::Protocol {
public:
    Turn identify() override { return ask(Step::Identify, {Command::GetInfo}); }
    Turn list() override { return ask(Step::List, {Command::GetSlotList}, cardTime); }

    Turn read(Slot slot) override
    {
        m_slot = slot;
        m_preset = {};
        // Firmware 3 sends only the slot that it is aimed at.
        return m_takesSlots ? askForPreset() : ask(Step::Aim, {Command::AimAtSlot, address()});
    }

    Turn write(Slot slot, const presets::Preset& preset) override
    {
        if (!allSevenBit(asBytes(preset.content)) || !allSevenBit(asBytes(preset.script)))
            return presets::Refused{
                Text::tr("The preset or its script has characters that MIDI cannot carry.")};
        m_slot = slot;
        m_preset = preset;
        m_hasScript.erase(slot);
        return ask(Step::Switch, {Command::SwitchSlot, address()}, cardTime);
    }

    Turn hear(ByteView message) override
    {
        const auto frame = frameOf(message);
        if (!frame)
            return presets::Ignore{};
        if (frame->command == Command::Nack)
            return refusal();
        const bool isScript = frame->command == Command::Script &&
                              (m_step == Step::GetScript || m_step == Step::ConfirmNoScript);
        if (!isScript && frame->command != awaited())
            return presets::Ignore{};
        if (!frame->isWhole)
            return damaged();
        if (!isScript)
            return goOn(frame->payload);
        m_preset.script = frame->payload;
        return m_step == Step::GetScript ? Turn(m_preset) : Turn(presets::Listen{});
    }

    /// The unit is silent about what it does not have, so it is asked whether it is still there.
    Turn silence() override
    {
        if (m_step == Step::GetPreset || m_step == Step::GetScript)
            return ask(m_step == Step::GetPreset ? Step::ConfirmNoPreset : Step::ConfirmNoScript,
                       {Command::GetInfo}, cardTime);
        return presets::Unanswered{};
    }

private:
    enum class Step {
        Identify,
        List,
        Aim,
        GetPreset,
        ConfirmNoPreset,
        GetScript,
        ConfirmNoScript,
        Switch,
        PutPreset,
        PutScript
    };

    Turn ask(Step step, const Frame& frame, Milliseconds patience = {})
    {
        m_step = step;
        return presets::Ask{toBytes(frame), patience, step == Step::PutPreset || step == Step::PutScript};
    }

    Turn put(Step step, const Frame& frame)
    {
        return ask(step, frame, cardTime + Milliseconds(frame.payload.size() / bytesParsedPerMillisecond));
    }

    [[nodiscard]] QByteArray address() const
    {
        const int perBank = geometryOf(m_model).slotsPerBank;
        return QByteArray(1, static_cast<char>(m_slot.index / perBank)) +
               static_cast<char>(m_slot.index % perBank);
    }

    Turn askForPreset()
    {
        return ask(Step::GetPreset, {Command::GetPreset, m_takesSlots ? address() : QByteArray()}, cardTime);
    }

    /// Firmware 3 answers in order, so what it says to the next question shows that no script is coming.
    Turn askForScript()
    {
        ++m_scriptRequests;
        m_step = Step::GetScript;
        return presets::Ask{.message = toBytes({Command::GetScript, m_takesSlots ? address() : QByteArray()}),
                            .waits = m_takesSlots};
    }

    [[nodiscard]] Command awaited() const
    {
        switch (m_step) {
        case Step::Identify:
        case Step::ConfirmNoPreset:
        case Step::ConfirmNoScript:
            return Command::Info;
        case Step::List:
            return Command::SlotList;
        case Step::GetPreset:
            return Command::Preset;
        case Step::GetScript:
            return Command::Script;
        default:
            return Command::Ack;
        }
    }

    Turn goOn(const QByteArray& payload)
    {
        const auto listed = m_hasScript.find(m_slot);
        switch (m_step) {
        case Step::Identify:
            return identityIn(payload);
        case Step::List:
            return namesIn(payload);
        case Step::Aim:
            return askForPreset();
        case Step::GetPreset:
            m_preset = {presetNameIn(payload), payload};
            if (listed != m_hasScript.end() && !listed->second)
                return m_preset;
            m_scriptRequests = 0;
            return askForScript();
        case Step::ConfirmNoPreset:
            return presets::Refused{Text::tr("The unit answers, but does not send the slot's preset.")};
        case Step::GetScript:
        case Step::ConfirmNoScript:
            if (!m_preset.script.isEmpty())
                return m_preset;
            // A lost message looks the same as no script, and would cost the user that script.
            if (m_scriptRequests < 2)
                return askForScript();
            if (listed != m_hasScript.end())
                return presets::Refused{
                    Text::tr("The unit lists a Lua script for the slot, but does not send it.")};
            return m_preset;
        case Step::Switch:
            return put(Step::PutPreset, {Command::Preset, m_preset.content});
        case Step::PutPreset:
            if (!m_preset.script.isEmpty())
                return put(Step::PutScript, {Command::Script, m_preset.script});
            break;
        case Step::PutScript:
            break;
        }
        return presets::Written{};
    }

    Turn refusal()
    {
        switch (m_step) {
        case Step::GetPreset:
        case Step::GetScript:
            return silence();
        case Step::Aim:
        case Step::Switch:
            return presets::Refused{Text::tr("The unit refused to go to the slot.")};
        case Step::PutPreset:
            return presets::Refused{
                Text::tr("The unit refused the preset, and gives no reason. It may be too "
                         "large for its memory, or have arrived damaged.")};
        case Step::PutScript:
            return presets::Refused{Text::tr("The unit took the preset, but refused its Lua script.")};
        default:
            return presets::Ignore{};
        }
    }

    static Turn damaged() { return presets::Refused{Text::tr("The unit's answer is damaged.")}; }

    Turn identityIn(const QByteArray& payload)
    {
        const QJsonObject info = QJsonDocument::fromJson(payload).object();
        QString firmware = info["versionText"].toString();
        if (firmware.isEmpty())
            return damaged();
        if (firmware.startsWith('v'))
            firmware.remove(0, 1);
        m_takesSlots = firmware.section('.', 0, 0).toInt() >= 4;
        const bool isMini = info["model"].toString().contains("mini", Qt::CaseInsensitive);
        m_model = isMini ? TargetId::ElectraMini : TargetId::Electra;
        return presets::Identity{m_model, firmware};
    }

    Turn namesIn(const QByteArray& payload)
    {
        const auto entries = listedPresets(payload);
        if (!entries)
            return damaged();
        const Geometry geometry = geometryOf(m_model);
        presets::SlotNames names;
        m_hasScript.clear();
        for (const auto& each : *entries) {
            const QJsonObject entry = each.toObject();
            const int bank = entry["bankNumber"].toInt(-1);
            const int inBank = entry["slot"].toInt(-1);
            // A slot that is missing here would be overwritten without a backup.
            if (bank < 0 || inBank < 0)
                return damaged();
            if (bank >= geometry.banks || inBank >= geometry.slotsPerBank)
                continue;
            const Slot slot{bank * geometry.slotsPerBank + inBank};
            names[slot] = entry["name"].toString();
            if (entry["hasLua"].isBool())
                m_hasScript[slot] = entry["hasLua"].toBool();
        }
        return names;
    }

    TargetId m_model = TargetId::Electra;
    /// From firmware 4 on, a request names its slot.
    bool m_takesSlots = false;
    /// As the list of firmware 4 says, until the slot is written.
    std::map<Slot, bool> m_hasScript;
    Step m_step = Step::Identify;
    int m_scriptRequests = 0;
    Slot m_slot;
    presets::Preset m_preset;
};

} // namespace

std::unique_ptr<presets::Protocol> makeProtocol()
{
    return std::make_unique<ElectraProtocol>();
}

QString presetNameIn(const QByteArray& content)
{
    return QJsonDocument::fromJson(content).object().value("name").toString();
}

} // namespace midihorst::electra

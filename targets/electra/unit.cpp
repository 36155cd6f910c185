#include "targets/electra/unit.h"

#include "import/readers/electra/electra_frame.h"
#include "targets/electra/loaded_preset.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace midihorst::electra {
namespace {

class SimulatedUnit : public presets::UnitModel {
public:
    explicit SimulatedUnit(UnitKind kind)
        : m_kind(kind), m_banks(kind == UnitKind::Mini ? 5 : 6), m_perBank(kind == UnitKind::Mini ? 8 : 12)
    {
    }

    midi::Burst receive(ByteView message, presets::Mishap mishap) override
    {
        auto frame = frameOf(message);
        if (!frame || !frame->isWhole)
            return {};
        // Firmware 4 takes 00 and an id before the command, and answers with that id.
        m_transaction = QByteArray(2, '\0');
        if (!isFirmware3() && message[4] == 0 && message.size() > 9) {
            m_transaction = asChars(message.subspan(5, 2)).toByteArray();
            frame = Frame{static_cast<Command>(message[7] << 8 | message[8]), frame->payload.mid(3)};
        }
        const QByteArray& payload = frame->payload;
        switch (frame->command) {
        case Command::GetInfo:
            return {toBytes({Command::Info, info()})};
        case Command::GetSlotList:
            return {toBytes({Command::SlotList, slotList()})};
        case Command::GetPreset:
            return fetch(payload, Command::Preset, &presets::Preset::content);
        case Command::GetScript:
            return fetch(payload, Command::Script, &presets::Preset::script);
        case Command::Preset:
            return takePreset(payload, mishap);
        case Command::Script:
            return takeScript(payload, mishap);
        case Command::SwitchSlot:
        case Command::AimAtSlot:
        case Command::RemovePreset:
            return goTo(*frame);
        default:
            return {};
        }
    }

    [[nodiscard]] std::optional<presets::Preset> stored(Slot slot) const override
    {
        const auto found = m_presets.find(slot);
        return found == m_presets.end() ? std::nullopt : std::optional(found->second);
    }

    void store(Slot slot, const presets::Preset& preset) override { m_presets[slot] = preset; }

private:
    [[nodiscard]] bool isFirmware3() const { return m_kind == UnitKind::Firmware3; }
    [[nodiscard]] midi::Message verdict(bool agrees) const
    {
        return toBytes({agrees ? Command::Ack : Command::Nack, m_transaction});
    }

    [[nodiscard]] QByteArray info() const
    {
        if (isFirmware3())
            return R"({"versionText":"v3.5.4","versionSeq":300500400,"serial":"simulated","hwRevision":"3.0"})";
        return R"({"versionText":"v4.0.0","versionSeq":400000000,"serial":"simulated","hwRevision":"3.0","model":")" +
               QByteArray(m_kind == UnitKind::Mini ? "mini" : "mk2") + "\"}";
    }

    [[nodiscard]] QByteArray slotList() const
    {
        QByteArrayList entries;
        for (const auto& [slot, preset] : m_presets) {
            const QString name = QString(preset.name).replace(QRegularExpression("[^ -~]"), "?").left(20);
            if (isFirmware3()) {
                // It does not escape the name.
                entries << QString(R"({"slot":%1,"bankNumber":%2,"name":"%3","projectId":""})")
                               .arg(QString::number(slot.index % m_perBank),
                                    QString::number(slot.index / m_perBank), name)
                               .toLatin1();
            } else {
                entries << QJsonDocument(QJsonObject{{"slot", slot.index % m_perBank},
                                                     {"bankNumber", slot.index / m_perBank},
                                                     {"name", name},
                                                     {"hasLua", !preset.script.isEmpty()}})
                               .toJson(QJsonDocument::Compact);
            }
        }
        return R"({"version":1,"presets":[)" + entries.join(',') + "]}";
    }

    [[nodiscard]] std::optional<Slot> slotNamed(const QByteArray& payload) const
    {
        if (payload.size() != 2 || payload[0] >= m_banks || payload[1] >= m_perBank)
            return std::nullopt;
        return Slot{payload[0] * m_perBank + payload[1]};
    }

    midi::Burst goTo(const Frame& frame)
    {
        const auto slot = slotNamed(frame.payload);
        if (!slot)
            return {verdict(false)};
        if (frame.command == Command::RemovePreset)
            m_presets.erase(*slot);
        else
            m_current = *slot;
        if (frame.command == Command::SwitchSlot)
            return {toBytes({Command::SlotSwitched, frame.payload}), verdict(true)};
        return {verdict(true)};
    }

    [[nodiscard]] midi::Burst fetch(const QByteArray& payload, Command answer,
                                    QByteArray presets::Preset::*file) const
    {
        const auto slot = isFirmware3() || payload.isEmpty() ? std::optional(m_current) : slotNamed(payload);
        const auto preset = slot ? stored(*slot) : std::nullopt;
        if (preset && !((*preset).*file).isEmpty())
            return {toBytes({answer, (*preset).*file})};
        return isFirmware3() ? midi::Burst() : midi::Burst{verdict(false)};
    }

    /// The slot and its script are overwritten before anything is parsed.
    midi::Burst takePreset(QByteArray content, presets::Mishap mishap)
    {
        const bool parses = mishap != presets::Mishap::Refuse && LoadedPreset::load(content);
        if (mishap != presets::Mishap::None)
            content.truncate(content.size() / 2);
        m_presets[m_current] = {LoadedPreset::listedName(content), content};
        if (!parses)
            return {verdict(false)};
        return {toBytes({Command::ListChanged}), verdict(true)};
    }

    midi::Burst takeScript(const QByteArray& script, presets::Mishap mishap)
    {
        const auto preset = m_presets.find(m_current);
        if (preset != m_presets.end() && mishap == presets::Mishap::None)
            preset->second.script = script;
        return {verdict(preset != m_presets.end() && mishap != presets::Mishap::Refuse)};
    }

    UnitKind m_kind;
    int m_banks;
    int m_perBank;
    std::map<Slot, presets::Preset> m_presets;
    Slot m_current;
    QByteArray m_transaction;
};

} // namespace

std::unique_ptr<presets::UnitModel> makeUnit(UnitKind kind)
{
    return std::make_unique<SimulatedUnit>(kind);
}

} // namespace midihorst::electra

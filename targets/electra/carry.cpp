#include "targets/electra/carry.h"

#include "model/rules.h"
#include "play/player.h"
#include "targets/electra/lettering.h"

namespace midihorst::electra {
namespace {

constexpr int headingWidth = 40;
constexpr int mostEntryButtons = 8;
/// Leaves room for the number of a page or of a preset.
constexpr int numberedTitleWidth = titleWidth - 3;

class Carrier {
public:
    explicit Carrier(const Device& device)
        : m_player(device), m_device(m_player.device()), m_sharing(m_player.sharing()),
          m_controls(parametersPerDevice)
    {
    }

    Carried run()
    {
        m_carried.patches = patchesOf(m_device, m_sharing, m_carried.losses);
        for (int index = 0; index < parametersPerDevice; ++index)
            makeControl(Place::ofParameter(index));
        for (const Sharing::Group& group : m_sharing.groups())
            shareMessage(group.members);
        settleTwins();

        m_carried.name = m_lettering.title(m_device.entry.name(), titleWidth);
        for (int bank = 0; bank < bankCount; ++bank)
            m_carried.bankNames.at(bank) =
                m_lettering.title(m_device.banks.at(bank).name, numberedTitleWidth);
        addBlock({}, {});
        for (int index = 0; index < modulesPerDevice; ++index)
            addModule(Place::ofModule(index));
        m_carried.gap = m_device.gap;
        if (m_device.gap > 0)
            lose(LossKind::GapAsRate, {});
        if (m_lettering.hasChangedAny())
            lose(LossKind::ShortNames, {});
        leaveOut(m_carried, m_unshared, LossKind::SharedWord);
        return std::move(m_carried);
    }

private:
    void lose(LossKind kind, Place place) { m_carried.losses.push_back({kind, place}); }
    std::optional<UnitControl>& controlAt(Place place) { return m_controls[place.parameterIndex()]; }

    void makeControl(Place place)
    {
        const Parameter& parameter = m_device.parameter(place);
        if (parameter.isOff())
            return;
        std::vector<LossKind> losses;
        auto control = controlFor(parameter, losses);
        if (!control)
            return lose(control.error(), place);
        for (const LossKind kind : losses)
            lose(kind, place);
        control->place = place;
        // By the place, so that the unit's snapshots outlast most edits.
        control->family = place.parameterIndex() + 1;
        if (control->message.type == MessageType::SysEx) {
            control->message.number = control->family;
            control->message.channel = parameter.channel;
        } else {
            const auto selection = m_sharing.selectionOf(place);
            control->variant = (control->message.lsbFirst ? 1 : 0) + (control->keepsValue() ? 0 : 2) +
                               (selection ? 4 * (selection->moduleIndex() + 1) : 0);
        }
        m_lettering.fitLabels(*control, parameter);
        giveRules(*control, parameter);
        controlAt(place) = std::move(*control);
    }

    void giveRules(UnitControl& control, const Parameter& parameter)
    {
        const auto buffer = m_sharing.bufferOf(control.place);
        if (!buffer)
            return;
        const auto patch = m_carried.patches.find(*buffer);
        if (patch != m_carried.patches.end() && control.keepsValue() && !control.precomputed &&
            (!isTrigger(parameter) || parameter.type() == Type::Program))
            control.patchRules = patchRulesFor(parameter, dumpAt(m_device, *buffer), patch->second);
        if (control.patchRules.empty())
            lose(LossKind::NotRead, control.place);
        else
            control.buffer = buffer;
    }

    [[nodiscard]] int bitsClaimedBy(Place place) const
    {
        const Parameter& parameter = m_device.parameter(place);
        return parameter.field.value_or(BitField{0, wordBitsOf(parameter) - 1}).mask();
    }

    /// For parameters with one message: those with the same bits get one value, and the others one word.
    void shareMessage(const std::vector<Place>& members)
    {
        const int word = BitField{0, wordBitsOf(m_device.parameter(members.front())) - 1}.mask();
        std::map<int, std::vector<Place>> byBits;
        for (const Place place : members)
            byBits[bitsClaimedBy(place)].push_back(place);
        int claimed = 0;
        bool overlap = false;
        for (const auto& [bits, places] : byBits) {
            overlap = overlap || (claimed & bits) != 0;
            claimed |= bits;
        }
        if (byBits.size() == 1) {
            shareValue(members);
        } else if (overlap || !shareWord(members, byBits)) {
            for (const Place place : members) {
                if (controlAt(place) && bitsClaimedBy(place) != word)
                    m_unshared.push_back(place);
            }
        }
        for (const Place place : members) {
            if (claimed != word && controlAt(place) && m_sharing.bufferOf(place) &&
                !m_device.parameter(place).bufferField)
                lose(LossKind::OtherBitsCleared, place);
        }
    }

    /// Other messages than SysEx do that by their number.
    void shareValue(const std::vector<Place>& members)
    {
        if (members.size() < 2 || countOf(members) > sysExPerDevice)
            return;
        const UnitControl* first = nullptr;
        for (const Place place : members) {
            auto& control = controlAt(place);
            if (!control || control->message.type != MessageType::SysEx || !control->keepsValue())
                continue;
            first = first ? first : &*control;
            if (control->message.data == first->message.data) {
                control->message.number = control->family = first->family;
                control->familySize = countOf(members);
            }
        }
    }

    /// Gives each member the rules of all. False, with nothing changed, if one of them cannot take part.
    bool shareWord(const std::vector<Place>& members, const std::map<int, std::vector<Place>>& byBits)
    {
        const auto takesPart = [&](Place place) {
            const auto& control = controlAt(place);
            return control && control->message.type == MessageType::SysEx && control->keepsValue() &&
                   !control->precomputed &&
                   std::ranges::count(m_carried.losses, Loss{LossKind::OtherStart, place}) == 0;
        };
        if (countOf(members) > sysExPerDevice || !std::ranges::all_of(members, takesPart))
            return false;
        UnitMessage whole = controlAt(members.front())->message;
        for (TemplateByte& part : whole.data) {
            if (std::holds_alternative<ValueByte>(part))
                part = Byte{0};
        }
        for (const auto& [bits, places] : byBits) {
            const UnitMessage& own = controlAt(places.front())->message;
            for (std::size_t index = 0; index < own.data.size(); ++index) {
                const auto* rules = std::get_if<ValueByte>(&own.data[index]);
                if (!rules)
                    continue;
                if (!std::holds_alternative<ValueByte>(whole.data[index]))
                    whole.data[index] = ValueByte{};
                std::get<ValueByte>(whole.data[index]).emplace_back(rules->front()).number = own.number;
            }
        }
        if (!rulesAreInReach(whole))
            return false;
        for (const auto& [bits, places] : byBits) {
            for (const Place place : places) {
                UnitControl& control = *controlAt(place);
                control.message.data = whole.data;
                control.message.number = controlAt(places.front())->message.number;
                control.family = whole.number;
                control.familySize = countOf(members);
                control.needsFamily = true;
            }
        }
        return true;
    }

    /// Controls that have one value on the unit have one start, and one place in a dump.
    void settleTwins()
    {
        std::map<std::tuple<MessageType, int, int, int>, std::vector<UnitControl*>> twins;
        for (auto& control : m_controls) {
            if (control && control->keepsValue()) {
                const UnitMessage& message = control->message;
                const int channel = message.type == MessageType::SysEx ? 0 : message.channel;
                twins[{message.type, channel, message.number, control->variant}].push_back(&*control);
            }
        }
        for (const auto& [identity, controls] : twins) {
            const int start = controls.front()->sentAtStart;
            const bool startAlike =
                std::ranges::count(controls, start, &UnitControl::sentAtStart) == countOf(controls);
            const UnitControl* reader = nullptr;
            for (UnitControl* control : controls) {
                if (!startAlike)
                    lose(LossKind::OtherStart, control->place);
                if (!control->buffer)
                    continue;
                reader = reader ? reader : control;
                if (control->buffer != reader->buffer || control->patchRules != reader->patchRules) {
                    control->buffer.reset();
                    lose(LossKind::NotRead, control->place);
                }
            }
        }
    }

    void addModule(Place place)
    {
        std::vector<UnitControl> controls;
        for (int index = 0; index < parametersPerModule; ++index) {
            if (auto& control = controlAt(place.with(index)))
                controls.push_back(std::move(*control));
        }
        m_lettering.giveNames(controls, m_device.module(place));
        addBlock(place, std::move(controls));
    }

    /// With a button for each plain entry message before the controls.
    void addBlock(Place place, std::vector<UnitControl> controls)
    {
        const MenuEntry& entry = m_device.entryAt(place);
        int buttons = 0;
        for (int index = 0; index < countOf(entry.dumps); ++index) {
            const Dump& dump = entry.dumps[index];
            if (dump.isRequest())
                continue;
            const bool fits = buttons < mostEntryButtons && dump.message.size() <= longestFixedMessage;
            m_carried.losses.push_back(
                {fits ? LossKind::EntryOnButton : LossKind::EntryLeftOut, place, index});
            if (!fits)
                continue;
            UnitControl button{.kind = UnitControl::Kind::Trigger,
                               .place = place,
                               .name = QString("SEND %1").arg(buttons + 1),
                               .message = fixedMessage(dump.message.fixedBytes()),
                               .sent = {0, 127}};
            button.message.number = button.family = ++m_lastNumber;
            controls.insert(controls.begin() + buttons++, std::move(button));
        }
        if (!controls.empty())
            m_carried.blocks.push_back(
                {place, m_lettering.title(entry.name(), headingWidth), std::move(controls)});
    }

    const Player m_player;
    const Device& m_device;
    const Sharing& m_sharing;
    std::vector<std::optional<UnitControl>> m_controls;
    std::vector<Place> m_unshared;
    int m_lastNumber = parametersPerDevice;
    Lettering m_lettering;
    Carried m_carried;
};

} // namespace

Carried carry(const Device& device)
{
    return Carrier(device).run();
}

void leaveOut(Carried& carried, const std::vector<Place>& places, LossKind why)
{
    const std::set<Place> gone(places.begin(), places.end());
    for (Block& block : carried.blocks)
        std::erase_if(block.controls,
                      [&](const UnitControl& control) { return gone.contains(control.place); });
    std::erase_if(carried.blocks, [](const Block& block) { return block.controls.empty(); });
    std::erase_if(carried.losses, [&](const Loss& loss) { return gone.contains(loss.place); });
    for (const Place place : gone)
        carried.losses.push_back({why, place});
}

} // namespace midihorst::electra

// An export, played by the simulated unit, against the template, played by the Player.

#include "import/layout/layout.h"
#include "import/readers/readers.h"
#include "model/rules.h"
#include "play/player.h"
#include "targets/electra/loaded_preset.h"
#include "targets/electra/preset_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/property.h"
#include "tests/support/random_device.h"
#include "tests/support/random_version2.h"
#include "xml/mhp.h"

#include <QDir>

namespace midihorst::test {
namespace {

using electra::UnitControl;
using ElectraLoss = electra::LossKind;

/// Of a long range, only every nth value is played.
constexpr int electraValuesPlayed = 4;

/// Without CC 38 as 0 and the null RPN, a bank select and a velocity, as far as the losses name them.
QString withoutNamedExtras(midi::Burst burst, const std::set<ElectraLoss>& losses)
{
    using enum electra::LossKind;
    const bool lowByte = losses.contains(NrpnLowByte) || losses.contains(RpnLowByteAndNull);
    if ((losses.contains(RpnNull) || losses.contains(RpnLowByteAndNull)) && burst.size() == 6)
        burst.resize(4);
    QStringList messages;
    for (midi::Message& message : burst) {
        if (losses.contains(FixedVelocity))
            message.pop_back();
        const bool isAddedLowByte = lowByte && message[1] == 38 && message[2] == 0;
        const bool isLostBank = losses.contains(NoBank) && message.size() == 3;
        if (!isAddedLowByte && !isLostBank)
            messages << toHex(message);
    }
    return messages.join(", ");
}

/// Works a parameter as the unit's control is worked with that value.
midi::Burst playLikeElectra(Player& player, Place place, const UnitControl& control, int value)
{
    const Parameter& parameter = player.device().parameter(place);
    const Scaling scaling(parameter);
    if (control.kind == UnitControl::Kind::Relative)
        player.turn(place, value, {});
    else if (parameter.isSwitch() && control.kind == UnitControl::Kind::Trigger)
        player.press(place, {});
    else if (control.kind == UnitControl::Kind::Trigger || parameter.isSwitch())
        must(player.set(place, scaling.shownAt(value - control.shown.min), {}));
    else
        player.moveTo(place, value - control.shown.min, {});
    const auto output = player.takeOutput();
    return output.empty() ? midi::Burst() : output.back().burst;
}

class ElectraTrial {
public:
    ElectraTrial(const Device& original, TargetId model) : m_device(std::make_unique<Device>(original))
    {
        // The names find the parameters again after the import.
        m_device->gap = 0;
        for (int index = 0; index < parametersPerDevice; ++index) {
            Parameter& parameter = m_device->parameter(Place::ofParameter(index));
            parameter.description.clear();
            if (!parameter.isOff())
                parameter.name = QString("P%1").arg(index);
        }
        m_layout = electra::layOut(*m_device, model);
        for (const electra::Loss& loss : m_layout.carried->losses)
            m_losses[loss.place].insert(loss.kind);
    }

    void run(std::mt19937& rng, bool alsoImport)
    {
        int placed = 0;
        for (int index = 0; index < countOf(m_layout.presets); ++index) {
            const electra::PresetLayout& preset = m_layout.presets[index];
            const QByteArray file = electra::presetFile(m_layout, index);
            ASSERT_TRUE(allSevenBit(asBytes(file)));
            const auto unit = electra::LoadedPreset::load(file);
            ASSERT_TRUE(unit);
            ASSERT_EQ(unit->controlCount(), countOf(preset.controls));
            EXPECT_LE(countOf(preset.pages), m_layout.geometry.pages);
            EXPECT_LE(preset.devices.size(), 16U);
            EXPECT_LE(std::max(preset.overlays.size(), preset.headings.size()), 50U);
            placed += static_cast<int>(std::ranges::count_if(
                preset.controls, [](const auto& each) { return each.control->place.parameter >= 0; }));
            compareWithTemplate(preset, *unit);
            compareReading(preset, *unit, rng);
            if (alsoImport && !preset.controls.empty())
                compareWithImport(preset, *unit, file);
        }
        EXPECT_EQ(placed +
                      std::ranges::count_if(m_layout.carried->losses, &electra::Loss::leavesParameterOut),
                  activeParameters(*m_device));
    }

private:
    [[nodiscard]] int idOf(const electra::PresetLayout::Placed& placed) const
    {
        return electra::idOf(placed, m_layout.geometry);
    }

    bool loses(Place place, std::initializer_list<ElectraLoss> kinds)
    {
        return std::ranges::any_of(kinds, [&](ElectraLoss kind) { return m_losses[place].contains(kind); });
    }

    void expectAlike(electra::LoadedPreset& unit, const electra::PresetLayout::Placed& placed, Player& player,
                     Place place, const std::set<ElectraLoss>& extras)
    {
        const UnitControl& control = *placed.control;
        std::vector<int> values{1};
        if (control.kind == UnitControl::Kind::Relative) {
            values = {1, -1};
        } else if (control.keepsValue()) {
            const Range range{control.shown.min, std::max(control.shown.max, control.shown.min + 1)};
            // Neither sends a value that it already has.
            unit.move(idOf(placed), range.max);
            playLikeElectra(player, place, control, range.max);
            values.clear();
            for (int value = range.min; value < range.max;
                 value += 1 + (range.max - range.min) / electraValuesPlayed)
                values.push_back(value);
            values.push_back(range.max);
        }
        for (const int value : values) {
            const QString sent = withoutNamedExtras(unit.move(idOf(placed), value), extras);
            ASSERT_EQ(sent, withoutNamedExtras(playLikeElectra(player, place, control, value), extras))
                << control.name.toStdString() << " at " << value;
        }
        if (!control.keepsValue() && control.kind != UnitControl::Kind::Relative)
            unit.move(idOf(placed), 0);
    }

    /// A list that has fewer entries than the template has values sends only the template's.
    void expectAmongTemplates(electra::LoadedPreset& unit, const electra::PresetLayout::Placed& placed,
                              Player& player)
    {
        const UnitControl& control = *placed.control;
        const Parameter& parameter = player.device().parameter(control.place);
        const Range range = rangeOf(parameter);
        std::set<QString> known;
        for (int shown = range.min; shown <= range.max; ++shown) {
            must(player.set(control.place, shown, {}));
            known.insert(withoutNamedExtras(player.takeOutput().back().burst, m_losses[control.place]));
        }
        unit.move(idOf(placed), control.shown.max);
        for (int index = 0; index <= control.shown.max; ++index)
            EXPECT_THAT(known, testing::Contains(withoutNamedExtras(unit.move(idOf(placed), index),
                                                                    m_losses[control.place])))
                << control.name.toStdString();
        // The other fields of its word go on from the same value.
        const Scaling scaling(parameter);
        player.moveTo(control.place, scaling.positionOfMidi(control.items.back().value), {});
        player.takeOutput();
    }

    void compareWithTemplate(const electra::PresetLayout& preset, electra::LoadedPreset unit)
    {
        using enum electra::LossKind;
        Player player(*m_device);
        for (const auto& placed : preset.controls) {
            const UnitControl& control = *placed.control;
            if (control.place.parameter >= 0 && control.keepsValue() &&
                !loses(control.place, {OtherStart, EachChoiceOnce, Reversed, ValuesBetween})) {
                EXPECT_EQ(unit.value(idOf(placed)) - control.shown.min, player.position(control.place))
                    << control.name.toStdString() << " at the start";
            }
        }
        for (const auto& placed : preset.controls) {
            const Place place = placed.control->place;
            if (place.parameter < 0 || loses(place, {Reversed, ValuesBetween, SingleSteps}))
                continue;
            if (loses(place, {EachChoiceOnce}))
                expectAmongTemplates(unit, placed, player);
            else
                expectAlike(unit, placed, player, place, m_losses[place]);
        }
    }

    void compareReading(const electra::PresetLayout& preset, electra::LoadedPreset unit, std::mt19937& rng)
    {
        using enum electra::LossKind;
        const Player player(*m_device);
        for (const DumpPlace place : player.sharing().buffers()) {
            Dump dump = dumpAt(player.device(), place);
            if (!m_layout.carried->patches.contains(place) || dump.match.empty())
                continue;
            dump.checksum = Checksum::None;
            Bytes reply = dump.match.fixedBytes();
            reply.resize(dump.replyLength());
            reply.back() = sysExEnd;
            SoundBuffer buffer = SoundBuffer::fromReply(dump, reply).value();
            for (const Place member : player.sharing().membersOf(place)) {
                const Parameter& parameter = player.device().parameter(member);
                const Scaling scaling(parameter);
                buffer.write(parameter,
                             scaling.midiAt(static_cast<int>(rng() % (scaling.lastPosition() + 1U))));
            }
            unit.hear(buffer.reply());
            for (const auto& placed : preset.controls) {
                const UnitControl& control = *placed.control;
                if (control.place.parameter < 0 || player.sharing().bufferOf(control.place) != place ||
                    loses(control.place, {NotRead, EachChoiceOnce, Reversed, ValuesBetween}))
                    continue;
                const Parameter& parameter = player.device().parameter(control.place);
                const Scaling scaling(parameter);
                const int position = scaling.positionOfMidi(buffer.read(parameter));
                if (scaling.midiAt(position) == buffer.read(parameter)) {
                    EXPECT_EQ(unit.value(idOf(placed)) - control.shown.min, position)
                        << control.name.toStdString() << " from the dump";
                }
                if (!dump.message.empty()) {
                    EXPECT_THAT(unit.patchRequests(), testing::Contains(dump.message.fixedBytes()));
                }
            }
        }
    }

    void compareWithImport(const electra::PresetLayout& preset, electra::LoadedPreset unit,
                           const QByteArray& file)
    {
        const auto description = readElectra(file, "a.epr");
        const Imported imported = description ? layOut(*description, {}) : Imported{};
        ASSERT_LE(imported.devices.size(), 1U);
        Player player(imported.devices.empty() ? Device{} : imported.devices.front());
        QHash<QString, Place> places;
        for (int index = 0; index < parametersPerDevice; ++index)
            places[player.device().parameter(Place::ofParameter(index)).name] = Place::ofParameter(index);
        for (const auto& placed : preset.controls) {
            const UnitControl& control = *placed.control;
            // A template cannot say all that a precomputed value may hold.
            if (control.place.parameter < 0 || (control.precomputed && !places.contains(control.name)))
                continue;
            ASSERT_TRUE(places.contains(control.name)) << control.name.toStdString();
            expectAlike(unit, placed, player, places[control.name], m_losses[control.place]);
        }
    }

    std::unique_ptr<Device> m_device;
    electra::Layout m_layout;
    std::map<Place, std::set<ElectraLoss>> m_losses;
};

TEST(ElectraProperty, ARandomDevicePlaysAsItsTemplateOrSaysHowNot)
{
    forRandomSeeds(20, [](std::mt19937& rng) {
        ElectraTrial(randomVersion2Device(rng), rng() % 4 == 0 ? TargetId::ElectraMini : TargetId::Electra)
            .run(rng, true);
    });
    forRandomSeeds(
        6, [](std::mt19937& rng) { ElectraTrial(randomDevice(rng), TargetId::Electra).run(rng, true); });
}

TEST(ElectraProperty, EveryBundledTemplatePlaysAsItIsOrSaysHowNot)
{
    std::mt19937 rng(1);
    const QFileInfoList files = QDir(sourcePath("templates")).entryInfoList({"*.mhp"});
    ASSERT_FALSE(files.isEmpty());
    for (const QFileInfo& file : files) {
        SCOPED_TRACE(file.fileName().toStdString());
        for (const Device& device : must(loadMhp(file.filePath())).collection.devices)
            ElectraTrial(device, TargetId::Electra).run(rng, true);
    }
}

} // namespace
} // namespace midihorst::test

#include "targets/electra/layout.h"

#include <QHash>

namespace midihorst::electra {
namespace {

constexpr int mostDevices = 16;
constexpr int mostOverlays = 50;
constexpr int mostHeadings = 50;
/// The unit's memory is not documented. This keeps a preset's labels to about 100 kB.
constexpr int mostLabels = 4096;
constexpr std::array<std::uint32_t, 6> palette{0xF49500, 0x529DEC, 0x03A598, 0xF45C51, 0xC44795, 0xFFFFFF};

/// Adds blocks to a preset. After a failure the preset is of no more use.
class PresetFiller {
public:
    explicit PresetFiller(const Geometry& geometry) : m_geometry(&geometry) {}

    bool add(std::span<const Block> blocks)
    {
        return std::ranges::all_of(blocks, [&](const Block& block) { return addBlock(block); });
    }
    PresetLayout take() { return std::exchange(*this, PresetFiller(*m_geometry)).m_preset; }
    [[nodiscard]] bool isEmpty() const { return m_preset.controls.empty(); }

private:
    bool addBlock(const Block& block)
    {
        const bool isFirst = isEmpty();
        const std::uint32_t colour = palette.at(m_blockCount++ % palette.size());
        for (std::span rest(block.controls); !rest.empty();) {
            const auto part = rest.first(std::min(countOf(rest), m_geometry->spots()));
            rest = rest.subspan(part.size());
            const int height = (countOf(part) + m_geometry->columns - 1) / m_geometry->columns;
            const int width = (countOf(part) + height - 1) / height;
            const int corner = takeRoom(block, width, height);
            const int page = countOf(m_preset.pages) - 1;
            m_preset.headings.push_back({&block, page, corner, width, colour});
            for (int index = 0; index < countOf(part); ++index) {
                const int spot = corner + index / width * m_geometry->columns + index % width;
                m_preset.controls.push_back(
                    {&part[index], page, spot, colour, deviceFor(part[index]), overlayFor(part[index])});
            }
        }
        // Any module fits alone, and so only the limit that is our own guess can bend.
        return countOf(m_preset.pages) <= m_geometry->pages && countOf(m_preset.devices) <= mostDevices &&
               countOf(m_preset.overlays) <= mostOverlays && countOf(m_preset.headings) <= mostHeadings &&
               (isFirst || m_labelCount <= mostLabels);
    }

    /// The first free rectangle on the last page, or else on a new one.
    int takeRoom(const Block& block, int width, int height)
    {
        const int columns = m_geometry->columns;
        std::uint64_t shape = 0;
        for (int row = 0; row < height; ++row)
            shape |= ((std::uint64_t{1} << width) - 1) << (row * columns);
        auto& pages = m_preset.pages;
        // The device's own buttons share the first bank's page.
        if (!pages.empty() && (pages.back().bank == block.place.bank || pages.back().bank < 0)) {
            // Two rows are kept within one set of knobs.
            for (int row = 0; row + height <= m_geometry->rows; row += height == 2 ? 2 : 1) {
                for (int spot = row * columns; spot + width <= (row + 1) * columns; ++spot) {
                    if ((pages.back().taken & shape << spot) != 0)
                        continue;
                    pages.back().taken |= shape << spot;
                    pages.back().bank = block.place.bank;
                    return spot;
                }
            }
        }
        pages.push_back({block.place.bank, block.heading.left(titleWidth).trimmed(), shape});
        return 0;
    }

    int deviceFor(const UnitControl& control)
    {
        const UnitMessage& message = control.message;
        const bool isSysEx = message.type == MessageType::SysEx;
        if (const auto known = m_deviceOfFamily.constFind(control.family); known != m_deviceOfFamily.cend())
            return *known;
        const auto keyOn = [&](int device) {
            return device << 24 | static_cast<int>(message.type) << 16 | message.number;
        };
        auto& devices = m_preset.devices;
        const auto suits = [&](int device) {
            const PresetLayout::DeviceEntry& entry = devices[device];
            if (isSysEx)
                return entry.sysExReserved + control.familySize <= sysExPerDevice;
            return (!entry.needsChannel || entry.channel == message.channel) &&
                   m_variants.value(keyOn(device), control.variant) == control.variant;
        };
        int device = 0;
        while (device < countOf(devices) && !suits(device))
            ++device;
        if (device == countOf(devices))
            devices.push_back({message.channel});
        if (isSysEx) {
            devices[device].sysExReserved += control.familySize;
            m_deviceOfFamily.insert(control.family, device);
        } else {
            devices[device].channel = message.channel;
            devices[device].needsChannel = true;
            m_variants.insert(keyOn(device), control.variant);
        }
        return device;
    }

    std::optional<int> overlayFor(const UnitControl& control)
    {
        if (control.items.empty())
            return std::nullopt;
        auto& overlays = m_preset.overlays;
        const auto same =
            std::ranges::find_if(overlays, [&](const auto* items) { return *items == control.items; });
        if (same != overlays.end())
            return static_cast<int>(same - overlays.begin());
        overlays.push_back(&control.items);
        m_labelCount += countOf(control.items);
        return countOf(overlays) - 1;
    }

    const Geometry* m_geometry;
    PresetLayout m_preset;
    std::size_t m_blockCount = 0;
    int m_labelCount = 0;
    QHash<int, int> m_deviceOfFamily;
    QHash<int, int> m_variants;
};

/// The blocks from the first on that words tie together.
std::span<const Block> tiedRun(std::span<const Block> blocks, const QHash<int, const Block*>& lastOfFamily)
{
    const Block* last = blocks.data();
    for (const Block* block = last; block <= last; ++block) {
        for (const UnitControl& control : block->controls)
            last = std::max(last, lastOfFamily.value(control.family, last));
    }
    return blocks.first(last - blocks.data() + 1);
}

std::vector<PresetLayout> fillPresets(const Carried& carried, const Geometry& geometry)
{
    QHash<int, const Block*> lastOfFamily;
    for (const Block& block : carried.blocks) {
        for (const UnitControl& control : block.controls) {
            if (control.needsFamily)
                lastOfFamily[control.family] = &block;
        }
    }
    std::vector<PresetLayout> presets;
    PresetFiller filler(geometry);
    const auto place = [&](std::span<const Block> blocks) {
        if (PresetFiller further = filler; further.add(blocks)) {
            filler = std::move(further);
            return true;
        }
        PresetFiller next(geometry);
        if (!next.add(blocks) && blocks.size() > 1)
            return false;
        if (!filler.isEmpty())
            presets.push_back(filler.take());
        filler = std::move(next);
        return true;
    };
    for (std::span rest(carried.blocks); !rest.empty();) {
        const auto run = tiedRun(rest, lastOfFamily);
        rest = rest.subspan(run.size());
        if (place(run))
            continue;
        for (const Block& block : run)
            place({&block, 1});
    }
    presets.push_back(filler.take());
    return presets;
}

std::vector<Place> membersOfSplitFamilies(const std::vector<PresetLayout>& presets)
{
    std::vector<Place> places;
    for (const PresetLayout& preset : presets) {
        QHash<int, int> present;
        for (const auto& placed : preset.controls)
            ++present[placed.control->family];
        for (const auto& placed : preset.controls) {
            const UnitControl& control = *placed.control;
            if (control.needsFamily && present[control.family] < control.familySize)
                places.push_back(control.place);
        }
    }
    return places;
}

QString numberedTitle(const QString& title, int number)
{
    const QString suffix = ' ' + QString::number(number);
    return (title.left(titleWidth - suffix.size()).trimmed() + suffix).trimmed();
}

/// A page of a bank without a name keeps that of its first module.
void giveTitles(std::vector<PresetLayout>& presets, const Carried& carried)
{
    // The unit lists only presets with a name, and does not escape it there.
    QString name = carried.name.isEmpty() ? "Midihorst" : carried.name;
    name.replace('"', '\'').replace('\\', '/');
    std::map<int, std::vector<PresetLayout::Page*>> pagesOfBank;
    for (int index = 0; index < countOf(presets); ++index) {
        presets[index].name = index == 0 ? name : numberedTitle(name, index + 1);
        for (PresetLayout::Page& page : presets[index].pages)
            pagesOfBank[page.bank].push_back(&page);
    }
    for (const auto& [bank, pages] : pagesOfBank) {
        const QString title = bank < 0 ? QString() : carried.bankNames.at(bank);
        for (int index = 0; index < countOf(pages); ++index) {
            if (!title.isEmpty())
                pages[index]->name = pages.size() == 1 ? title : numberedTitle(title, index + 1);
            else if (pages[index]->name.isEmpty())
                pages[index]->name = numberedTitle(name, index + 1);
        }
    }
}

} // namespace

Layout layOut(const Device& device, TargetId model)
{
    Layout layout{geometryOf(model), std::make_unique<Carried>(carry(device))};
    for (;;) {
        layout.presets = fillPresets(*layout.carried, layout.geometry);
        const std::vector<Place> split = membersOfSplitFamilies(layout.presets);
        if (split.empty())
            break;
        leaveOut(*layout.carried, split, LossKind::WordInTwoPresets);
    }
    giveTitles(layout.presets, *layout.carried);
    return layout;
}

int idOf(const PresetLayout::Placed& placed, const Geometry& geometry)
{
    return placed.page * geometry.spots() + placed.spot + 1;
}

} // namespace midihorst::electra

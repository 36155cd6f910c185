#include "targets/bcr/layout.h"

#include "play/player.h"

namespace midihorst::bcr {
namespace {

/// A module, as far as the unit carries it.
struct Block {
    std::vector<Element> elements;
    std::optional<Place> selection;
};

/// Deals out rows of 8 from left to right. A module's knobs or buttons are never torn apart: they share what
/// is left of a row, or begin a new one. More than 8 take two, split as the module's halves are.
class Rows {
public:
    /// Each row by its first seat.
    explicit Rows(std::span<const Seat> rows) : m_rows(rows) {}

    [[nodiscard]] bool seat(std::span<Seated*> members)
    {
        if (members.size() <= rowLength)
            return seatInOneRow(members);
        const auto half = static_cast<std::size_t>(std::ranges::count_if(
            members, [](const Seated* member) { return member->element.place.parameter < rowLength; }));
        endRow();
        const bool fits = seatInOneRow(members.first(half));
        endRow();
        return fits && seatInOneRow(members.subspan(half));
    }

private:
    static bool needsEncoder(const Seated* member)
    {
        // A hand cannot place a fader more finely.
        constexpr int finestFader = 1023;
        return member->element.motion == Element::Motion::Endless || member->element.span() > finestFader;
    }

    void endRow() { m_row += std::exchange(m_column, 0) > 0 ? 1 : 0; }

    bool seatInOneRow(std::span<Seated*> members)
    {
        if (members.empty())
            return true;
        if (m_column + countOf(members) > rowLength)
            endRow();
        if (m_row < countOf(m_rows) && m_rows[m_row].kind == SeatKind::Fader &&
            std::ranges::any_of(members, needsEncoder)) {
            ++m_row;
            m_column = 0;
        }
        if (m_row >= countOf(m_rows))
            return false;
        for (Seated* member : members)
            member->seat = {m_rows[m_row].kind, m_rows[m_row].number + m_column++};
        return true;
    }

    std::span<const Seat> m_rows;
    int m_row = 0;
    int m_column = 0;
};

// First the rows that are all in sight at once, then those behind the keys of the encoder groups.
constexpr std::array<Seat, 7> rotaryRows{{{SeatKind::Encoder, 1},
                                          {SeatKind::Encoder, 33},
                                          {SeatKind::Encoder, 41},
                                          {SeatKind::Encoder, 49},
                                          {SeatKind::Encoder, 9},
                                          {SeatKind::Encoder, 17},
                                          {SeatKind::Encoder, 25}}};
constexpr std::array<Seat, 5> faderRows{{{SeatKind::Fader, 1},
                                         {SeatKind::Encoder, 1},
                                         {SeatKind::Encoder, 9},
                                         {SeatKind::Encoder, 17},
                                         {SeatKind::Encoder, 25}}};
constexpr std::array<Seat, 6> buttonRows{{{SeatKind::Button, 33},
                                          {SeatKind::Button, 41},
                                          {SeatKind::Button, 1},
                                          {SeatKind::Button, 9},
                                          {SeatKind::Button, 17},
                                          {SeatKind::Button, 25}}};
constexpr std::size_t hiddenGroups = 3;
constexpr std::size_t keyRows = 2;

/// Which rows a preset may use.
struct Density {
    std::span<const Seat> knobs;
    std::span<const Seat> buttons;
};

/// A page, and the seats that it has left.
struct OpenPage {
    Page page;
    Rows knobs;
    Rows buttons;

    /// Changes nothing if the block does not fit.
    [[nodiscard]] bool take(const Block& block, int memory)
    {
        std::vector<Seated> members;
        members.reserve(block.elements.size());
        std::vector<Seated*> turned;
        std::vector<Seated*> pressed;
        int cost = page.cost;
        for (const Element& element : block.elements) {
            members.push_back({{}, element});
            (element.isButton() ? pressed : turned).push_back(&members.back());
            cost += element.cost();
        }
        Rows knobsLeft = knobs;
        Rows buttonsLeft = buttons;
        if ((page.selection && block.selection && page.selection != block.selection) ||
            cost + mostTxCost + 1 > memory || !knobsLeft.seat(turned) || !buttonsLeft.seat(pressed))
            return false;
        knobs = knobsLeft;
        buttons = buttonsLeft;
        page.cost = cost;
        if (block.selection)
            page.selection = block.selection;
        std::ranges::move(members, std::back_inserter(page.elements));
        return true;
    }
};

/// Empty if some module does not even fit an empty page.
std::vector<Page> pagesFor(const std::vector<Block>& blocks, Density density, int memory)
{
    const OpenPage blank{{}, Rows(density.knobs), Rows(density.buttons)};
    std::vector<Page> pages;
    OpenPage open = blank;
    for (const Block& block : blocks) {
        if (open.take(block, memory))
            continue;
        pages.push_back(std::exchange(open, blank).page);
        if (!open.take(block, memory))
            return {};
    }
    pages.push_back(std::move(open.page));
    return pages;
}

/// Hides knobs only to leave the player half of the presets, and buttons only to make the device fit.
std::vector<Page> roomiestPages(const std::vector<Block>& blocks, const Hardware& hardware)
{
    const auto knobs =
        hardware.faders > 0 ? std::span<const Seat>(faderRows) : std::span<const Seat>(rotaryRows);
    const std::span<const Seat> keys = std::span(buttonRows).first(keyRows);
    std::vector<Page> pages =
        pagesFor(blocks, {knobs.first(knobs.size() - hiddenGroups), keys}, hardware.memory);
    if (pages.empty() || countOf(pages) > presetCount / 2)
        pages = pagesFor(blocks, {knobs, keys}, hardware.memory);
    if (countOf(pages) > presetCount)
        pages = pagesFor(blocks, {knobs, buttonRows}, hardware.memory);
    return pages;
}

/// Unset if they are too long for a preset.
std::optional<std::vector<TxLine>> entryLinesOf(const MenuEntry& entry)
{
    std::vector<TxLine> lines;
    int cost = 0;
    for (const Dump& dump : entry.dumps) {
        if (!dump.isRequest())
            cost += lines.emplace_back(midi::Burst{dump.message.fixedBytes()}).cost();
    }
    return cost > mostTxCost ? std::nullopt : std::optional(lines);
}

std::optional<Element> elementAt(const Player& player, Place place, std::vector<Loss>& losses)
{
    const Device& played = player.device();
    const Parameter& parameter = played.parameter(place);
    const auto group = player.sharing().groupOf(place);
    if (!parameter.field || !group)
        return elementFor(parameter, place, 0, losses);
    const std::vector<Place>& members = player.sharing().groups()[*group].members;
    int word = 0;
    for (const Place member : members) {
        if (const Parameter& other = played.parameter(member); other.field)
            word = other.field->written(word, Scaling(other).midiAt(player.position(member)));
    }
    std::optional<Element> element = elementFor(parameter, place, word, losses);
    // A buffer may hold bits that no parameter claims.
    if (element && (members.size() > 1 || (parameter.bufferAt > 0 && !parameter.bufferField)))
        losses.push_back({LossKind::SharedWord, place});
    return element;
}

std::vector<Block> blocksOf(const Player& player, std::vector<Loss>& losses)
{
    std::vector<Block> blocks;
    for (int index = 0; index < modulesPerDevice; ++index) {
        const Place module = Place::ofModule(index);
        const bool selectable = entryLinesOf(player.device().entryAt(module)).has_value();
        Block block{.selection = player.sharing().selectionOf(module)};
        for (int number = 0; number < parametersPerModule; ++number) {
            const Place place = module.with(number);
            if (player.device().parameter(place).isOff())
                continue;
            if (!selectable)
                losses.push_back({LossKind::NoSelection, place});
            else if (auto element = elementAt(player, place, losses))
                block.elements.push_back(std::move(*element));
        }
        if (!block.elements.empty())
            blocks.push_back(std::move(block));
    }
    return blocks;
}

void dropExtraPages(Layout& layout)
{
    for (; countOf(layout.pages) > presetCount; layout.pages.pop_back()) {
        for (const Seated& seated : layout.pages.back().elements) {
            const Place place = seated.element.place;
            std::erase_if(layout.losses, [place](const Loss& loss) { return loss.place == place; });
            layout.losses.push_back({LossKind::NoRoom, place});
        }
    }
}

void addEntries(Layout& layout, const Device& device, const Device& played)
{
    std::map<Place, LossKind> fates{{Place{}, LossKind::NoRoomForEntry}};
    for (Page& page : layout.pages) {
        const auto lines = entryLinesOf(played.entryAt(page.selection.value_or(Place{})));
        page.entry = lines.value_or(std::vector<TxLine>());
        if (lines && !page.selection)
            fates[{}] = LossKind::SentByHand;
        for (const Seated& seated : page.elements)
            fates[seated.element.place.with(-1)] = LossKind::SentOnSelecting;
    }
    for (const auto& [owner, fate] : fates) {
        const std::vector<Dump>& dumps = device.entryAt(owner).dumps;
        for (int index = 0; index < countOf(dumps); ++index)
            layout.losses.push_back({dumps[index].isRequest() ? LossKind::NotRead : fate, owner, index});
    }
}

} // namespace

Layout layOut(const Device& device, const Hardware& hardware)
{
    const Player player(device);
    Layout layout;
    layout.pages = roomiestPages(blocksOf(player, layout.losses), hardware);
    layout.pagesNeeded = countOf(layout.pages);
    dropExtraPages(layout);
    addEntries(layout, device, player.device());
    if (device.gap > 0)
        layout.losses.push_back({LossKind::NoGap});
    return layout;
}

} // namespace midihorst::bcr

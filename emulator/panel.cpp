#include "emulator/panel.h"

#include "midify/slot_reader.h"
#include "model/scaling.h"

#include <cmath>

namespace midihorst {
namespace {

/// A damaged record does nothing.
std::unique_ptr<Device> readableRecordsOf(const SlotReader& slot)
{
    auto device = std::make_unique<Device>();
    device->entry = slot.entry().value_or(MenuEntry{});
    for (int index = 0; index < modulesPerDevice; ++index)
        device->module(Place::ofModule(index)).entry =
            slot.entry(Place::ofModule(index)).value_or(MenuEntry{});
    for (int index = 0; index < parametersPerDevice; ++index) {
        const Place place = Place::ofParameter(index);
        device->parameter(place) = slot.parameter(place).value_or(Parameter{});
    }
    return device;
}

} // namespace

Panel::Panel(ByteView memory, Profile profile) : m_memory(memory), m_profile(std::move(profile))
{
    readDeviceNames();
}

void Panel::readDeviceNames()
{
    for (int index = 0; index < encoderCount; ++index)
        m_deviceNames[index] =
            cellOf(SlotReader(m_memory, Slot{index}, m_profile).entry().value_or(MenuEntry{}));
}

void Panel::readSlot(Instant now)
{
    const auto device = readableRecordsOf(SlotReader(m_memory, *m_position.slot, m_profile));
    if (const auto [found, isNew] = m_players.try_emplace(*m_position.slot, *device, Front::MidiBox); !isNew)
        found->second.setDevice(*device, now);
}

Player& Panel::player()
{
    return m_players.at(*m_position.slot);
}

const Player& Panel::player() const
{
    return m_players.at(*m_position.slot);
}

Place Panel::placeOf(int encoder) const
{
    return {m_position.bank, m_position.module.value_or(0), encoder};
}

const Parameter& Panel::parameter(int encoder) const
{
    static const Parameter off;
    return m_position.module ? player().device().parameter(placeOf(encoder)) : off;
}

void Panel::goTo(const Position& position, Instant now)
{
    const Position target = position.slot ? position : Position{};
    if (target == m_position)
        return;
    const bool otherDevice = target.slot != m_position.slot;
    if (m_position.module)
        player().leave(placeOf(-1), now);
    if (m_position.slot && otherDevice)
        player().leave({}, now);
    collectOutput();
    m_position = target;
    if (m_position.slot && otherDevice) {
        readSlot(now);
        player().enter({}, now);
    }
    if (m_position.module)
        player().enter(placeOf(-1), now);
    poll(now);
}

void Panel::memoryChanged(Instant now)
{
    readDeviceNames();
    if (m_position.slot)
        readSlot(now);
}

int Panel::accelerated(int encoder, int detents, Instant now)
{
    constexpr Milliseconds fast(25);
    constexpr Milliseconds brisk(60);
    const Parameter& turned = parameter(encoder);
    const auto last = std::exchange(m_lastTurn.at(encoder), now);
    if (!turned.accelerate || !last)
        return detents;
    const int steps = Scaling(turned).lastPosition() + 1;
    // Each unit of an increment is a message of its own, which a cable could not carry much faster.
    const int top = turned.mode == Mode::IncDec ? 2 : std::clamp(steps / 32, 2, 512);
    const Duration gap = (now - *last) / std::abs(detents);
    return detents * (gap < fast ? top : gap < brisk ? std::max(2, top / 8) : 1);
}

void Panel::turn(int encoder, int detents, Instant now)
{
    constexpr int mostDetents = 16384;
    if (!parameter(encoder).turns() || detents == 0)
        return;
    const int moved = accelerated(encoder, std::clamp(detents, -mostDetents, mostDetents), now);
    player().turn(placeOf(encoder), std::clamp(moved, -mostDetents, mostDetents), now);
}

void Panel::moveTo(int encoder, double fraction, Instant now)
{
    if (!parameter(encoder).turns())
        return;
    const double position = std::clamp(fraction, 0.0, 1.0) * Scaling(parameter(encoder)).lastPosition();
    player().moveTo(placeOf(encoder), static_cast<int>(std::lround(position)), now);
}

Result<void> Panel::set(int encoder, int shown, Instant now)
{
    return m_position.module ? player().set(placeOf(encoder), shown, now) : Result<void>();
}

void Panel::press(int encoder, Instant now)
{
    if (m_position.module)
        player().press(placeOf(encoder), now);
    else if (m_position.slot)
        goTo({m_position.slot, m_position.bank, encoder}, now);
    else if (!SlotReader(m_memory, Slot{encoder}, m_profile).isBlank())
        goTo({Slot{encoder}}, now);
}

void Panel::release(int encoder, Instant now)
{
    if (m_position.module)
        player().release(placeOf(encoder), now);
}

void Panel::pressBank(int bank, Instant now)
{
    m_bankHeld.at(bank) = true;
    goTo(m_bankHeld[0] && m_bankHeld[1] ? Position{} : Position{m_position.slot, bank}, now);
}

void Panel::releaseBank(int bank)
{
    m_bankHeld.at(bank) = false;
}

void Panel::receive(ByteView message, Instant now)
{
    if (m_position.slot)
        player().receive(message, now);
}

void Panel::noteArriving(Instant began, Instant now)
{
    if (m_position.slot)
        player().noteArriving(began, now);
}

void Panel::poll(Instant now)
{
    if (m_position.slot)
        player().poll(now);
}

std::optional<Instant> Panel::deadline() const
{
    return m_position.slot ? player().deadline() : std::nullopt;
}

void Panel::collectOutput()
{
    if (m_position.slot)
        std::ranges::move(player().takeOutput(), std::back_inserter(m_output));
}

std::vector<Outgoing> Panel::takeOutputWithCauses()
{
    collectOutput();
    return std::exchange(m_output, {});
}

std::vector<midi::Burst> Panel::takeOutput()
{
    std::vector<midi::Burst> bursts;
    for (Outgoing& outgoing : takeOutputWithCauses())
        bursts.push_back(std::move(outgoing.burst));
    return bursts;
}

std::vector<RequestState> Panel::takeTimeouts()
{
    return m_position.slot ? player().takeTimeouts() : std::vector<RequestState>();
}

bool Panel::awaitsReply() const
{
    return m_position.slot && player().chain().awaitsReply();
}

RequestState Panel::latestRequest() const
{
    return m_position.slot ? player().chain().latest() : RequestState{};
}

Screen Panel::screen() const
{
    if (!m_position.slot)
        return {{Cell{"MIDIbox", "GLCD"}, Cell{"Devices"}}, m_deviceNames};
    const Device& device = player().device();
    const Module* module = m_position.module ? &device.module(placeOf(-1)) : nullptr;
    Screen screen{headersOf(device.entry, m_position.bank, module ? &module->entry : nullptr),
                  {},
                  footersOf(latestRequest())};
    for (int encoder = 0; encoder < encoderCount; ++encoder) {
        Cell& cell = screen.cells[encoder];
        if (!module) {
            cell = cellOf(device.module({m_position.bank, encoder}).entry);
            continue;
        }
        cell = cellOf(parameter(encoder), player().position(placeOf(encoder)));
        if (parameter(encoder).type() == Type::EditBuffer && !player().hasBuffer(placeOf(encoder)))
            cell = {cell.top, "---"};
    }
    return screen;
}

} // namespace midihorst

#include "perform/channel_state.h"

#include <algorithm>

namespace midihorst {
namespace {

using midi::Status;
namespace cc = midi::cc;

constexpr int modulation = 1;
constexpr int expression = 11;
constexpr int sostenuto = 66;
constexpr int softPedal = 67;
constexpr int hold2 = 69;

/// What Reset All Controllers sets. Other controllers have no value to go back to.
const std::map<int, int> restingValues{{modulation, 0}, {expression, 127}, {cc::sustain, 0},
                                       {65, 0},         {sostenuto, 0},    {softPedal, 0}};

midi::Message centredWheel(int channel)
{
    return midi::channelMessage(Status::PitchBend, channel, {0, 0x40});
}

void appendBurst(midi::Burst& to, const midi::Burst& more)
{
    to.insert(to.end(), more.begin(), more.end());
}

} // namespace

void ChannelStates::takeController(const midi::ControlEvent& event)
{
    if (event.kind != midi::ControlEvent::Kind::Value && event.kind != midi::ControlEvent::Kind::LowHalf)
        return;
    Channel& state = m_channels[event.channel];
    const int controller = event.controller;
    // Data for the null parameter is kept as such too, so that it is never replayed to another.
    if (const auto selected = selectedOn(event.channel);
        selected && (controller == cc::dataMsb || controller == cc::dataLsb)) {
        state.entries[*selected][controller] = event.data;
    } else if (controller == cc::resetControllers) {
        std::erase_if(state.controllers,
                      [](const auto& known) { return restingValues.contains(known.first); });
        state.bend.reset();
        state.pressure.reset();
    } else if (controller < cc::firstModeMessage) {
        state.controllers[controller] = event.data;
    }
}

std::optional<midi::ControlId> ChannelStates::selectedOn(int channel) const
{
    const auto selection = m_tracker.selection(channel);
    return selection ? std::optional(selection->control()) : std::nullopt;
}

const ChannelStates::Channel& ChannelStates::stateOf(int channel) const
{
    static const Channel untouched;
    const auto found = m_channels.find(channel);
    return found == m_channels.end() ? untouched : found->second;
}

midi::Burst ChannelStates::withBank(const Channel& state, ByteView programChange)
{
    midi::Burst burst;
    for (const int half : {cc::bankMsb, cc::bankLsb}) {
        if (state.controllers.contains(half))
            burst.push_back(
                midi::controlChange(midi::channelOf(programChange), half, state.controllers.at(half)));
    }
    burst.emplace_back(programChange.begin(), programChange.end());
    return burst;
}

bool ChannelStates::repeatsProgram(ByteView message) const
{
    if (message.empty() || midi::statusOf(message) != Status::Program)
        return false;
    const Channel& state = stateOf(midi::channelOf(message));
    return state.program == withBank(state, message);
}

void ChannelStates::take(ByteView message)
{
    if (message.size() < 2 || midi::statusOf(message) == Status::System)
        return;
    const int channel = midi::channelOf(message);
    Channel& state = m_channels[channel];
    m_unsilenced.insert(channel);
    if (const auto event = m_tracker.take(message))
        takeController(*event);
    const int first = message[1];
    const int second = message.back();
    switch (midi::statusOf(message)) {
    case Status::NoteOn:
    case Status::NoteOff:
        state.notes[first] += midi::statusOf(message) == Status::NoteOn && second > 0 ? 1 : -1;
        if (state.notes[first] <= 0)
            state.notes.erase(first);
        break;
    case Status::Program:
        state.program = withBank(state, message);
        break;
    case Status::PitchBend:
        state.bend.emplace(message.begin(), message.end());
        break;
    case Status::ChannelPressure:
        state.pressure.emplace(message.begin(), message.end());
        break;
    default:
        break;
    }
}

midi::Burst ChannelStates::silence()
{
    // More would only keep the cable busy.
    constexpr int mostVoicesOfOneKey = 16;
    midi::Burst burst;
    for (const int channel : std::exchange(m_unsilenced, {})) {
        Channel& state = m_channels[channel];
        for (const auto& [key, count] : std::exchange(state.notes, {}))
            burst.insert(burst.end(), std::min(count, mostVoicesOfOneKey),
                         midi::channelMessage(Status::NoteOff, channel, {key, 0}));
        for (const int pedal : {cc::sustain, sostenuto, hold2}) {
            if (state.controllers.erase(pedal) > 0 || pedal == cc::sustain)
                burst.push_back(midi::controlChange(channel, pedal, 0));
        }
        state.bend.reset();
        burst.push_back(centredWheel(channel));
    }
    return burst;
}

midi::Burst ChannelStates::selecting(int channel, midi::ControlId parameter)
{
    const bool registered = parameter.kind == midi::ControlId::Kind::Rpn;
    return {midi::controlChange(channel, registered ? cc::rpnMsb : cc::nrpnMsb, high7(parameter.number)),
            midi::controlChange(channel, registered ? cc::rpnLsb : cc::nrpnLsb, low7(parameter.number))};
}

midi::Burst ChannelStates::selection(int channel) const
{
    const auto selected = selectedOn(channel);
    return selected ? selecting(channel, *selected) : midi::Burst{};
}

bool ChannelStates::selectsNothing(int channel) const
{
    const auto selected = m_tracker.selection(channel);
    return selected && selected->isNull();
}

std::optional<int> ChannelStates::enteredMsb(int channel) const
{
    const Channel& state = stateOf(channel);
    const auto selected = selectedOn(channel);
    const auto entry = selected ? state.entries.find(*selected) : state.entries.end();
    if (entry == state.entries.end() || !entry->second.contains(cc::dataMsb))
        return std::nullopt;
    return entry->second.at(cc::dataMsb);
}

midi::Burst ChannelStates::messagesToRestore(const ChannelStates& before) const
{
    std::set<int> channels;
    for (const ChannelStates* states : {this, &before})
        std::ranges::transform(states->m_channels, std::inserter(channels, channels.end()),
                               [](const auto& used) { return used.first; });
    midi::Burst burst;
    for (const int channel : channels) {
        const Channel& wanted = stateOf(channel);
        const Channel& sent = before.stateOf(channel);
        // Only what differs goes out, for a program change would wipe out the sound that is being edited.
        const bool newProgram = !wanted.program.empty() && wanted.program != sent.program;
        if (newProgram)
            appendBurst(burst, wanted.program);
        for (const auto& [controller, value] : restingValues) {
            if (!wanted.controllers.contains(controller) && sent.controllers.contains(controller) &&
                sent.controllers.at(controller) != value)
                burst.push_back(midi::controlChange(channel, controller, value));
        }
        std::map<int, int> held = newProgram ? std::map<int, int>() : sent.controllers;
        for (const midi::Message& message : newProgram ? wanted.program : midi::Burst()) {
            if (midi::statusOf(message) == Status::ControlChange)
                held[message[1]] = message[2];
        }
        for (const auto& [controller, value] : wanted.controllers) {
            if (!held.contains(controller) || held.at(controller) != value)
                burst.push_back(midi::controlChange(channel, controller, value));
        }
        std::optional<midi::ControlId> selected = before.selectedOn(channel);
        for (const auto& [parameter, data] : wanted.entries) {
            if (!newProgram && sent.entries.contains(parameter) && sent.entries.at(parameter) == data)
                continue;
            appendBurst(burst, selecting(channel, *(selected = parameter)));
            for (const auto& [controller, value] : data)
                burst.push_back(midi::controlChange(channel, controller, value));
        }
        if (selected != selectedOn(channel))
            appendBurst(burst, selection(channel));
        if (wanted.bend != sent.bend)
            burst.push_back(wanted.bend.value_or(centredWheel(channel)));
        if (wanted.pressure != sent.pressure)
            burst.push_back(
                wanted.pressure.value_or(midi::channelMessage(Status::ChannelPressure, channel, {0})));
    }
    return burst;
}

} // namespace midihorst

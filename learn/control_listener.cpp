#include "learn/control_listener.h"

#include "learn/sysex.h"
#include "model/device.h"
#include "model/rules.h"

#include <algorithm>
#include <utility>

namespace midihorst::learn {
namespace {

namespace cc = midi::cc;

constexpr int maxHistories = 2 * parametersPerDevice;
constexpr int maxMoves = 4096;

/// A full history keeps its first moves and its latest.
template <typename Item>
void makeRoom(std::vector<Item>& items)
{
    if (countOf(items) >= maxMoves)
        items.erase(items.begin() + maxMoves / 2, items.begin() + maxMoves / 4 * 3);
}

bool isSameControl(const ParameterMessage& left, const ParameterMessage& right)
{
    if (left.index() != right.index())
        return false;
    if (const auto* note = std::get_if<Note>(&left))
        return note->key == std::get<Note>(right).key;
    return std::holds_alternative<Program>(left) || left == right;
}

ParameterMessage messageOf(midi::ControlId control)
{
    if (control.kind == midi::ControlId::Kind::Controller)
        return ControlChange{control.number};
    return control.kind == midi::ControlId::Kind::Rpn ? ParameterMessage(Rpn{control.number})
                                                      : ParameterMessage(Nrpn{control.number});
}

} // namespace

std::optional<int> ControlListener::hear(const midi::Message& message)
{
    if (message.empty() || message.front() < 0x80)
        return std::nullopt;
    if (midi::statusOf(message) == midi::Status::System)
        return midi::isWholeSysEx(message) ? hearSysEx(message) : std::nullopt;
    if (countOf(message) != 1 + midi::dataLengthOf(message.front()) ||
        !allSevenBit(ByteView(message).subspan(1)))
        return std::nullopt;

    if (const auto event = m_tracker.take(message))
        return hearController(*event);
    const int channel = midi::channelOf(message);
    const int first = message[1];
    const int last = message.back();
    switch (midi::statusOf(message)) {
    case midi::Status::Program:
        return hearProgram(channel, first);
    case midi::Status::NoteOn:
        return last > 0 ? add(Note{first, last}, channel, last) : std::nullopt;
    case midi::Status::KeyPressure:
        return add(Aftertouch{first}, channel, last);
    case midi::Status::ChannelPressure:
        return add(Aftertouch{std::nullopt}, channel, last);
    case midi::Status::PitchBend:
        return add(PitchBend{}, channel, last * 128 + first);
    default:
        return std::nullopt;
    }
}

void ControlListener::restart()
{
    m_histories.clear();
    m_lastSysEx.reset();
}

const ControlHistory* ControlListener::mostMoved() const
{
    // Keys are played to hear the sound, so they count for less.
    const auto weight = [](const ControlHistory& history) {
        return history.moves() * (history.isNote() ? 1 : 3);
    };
    const auto found = std::ranges::max_element(m_histories, {}, weight);
    return found == m_histories.end() || found->moves() == 0 ? nullptr : &*found;
}

std::optional<int> ControlListener::hearController(const midi::ControlEvent& event)
{
    using Kind = midi::ControlEvent::Kind;
    const int channel = event.channel;
    Program& nextBank = m_banks.at(channel - 1).nextBank;
    if (event.controller == cc::bankMsb)
        nextBank.bankMsb = event.data;
    else if (event.controller == cc::bankLsb)
        nextBank.bankLsb = event.data;
    else
        nextBank = {};

    const ParameterMessage control = messageOf(event.control);
    const bool isParameter = event.control.kind != midi::ControlId::Kind::Controller;
    switch (event.kind) {
    case Kind::Selection:
        return std::nullopt;
    case Kind::Increment:
    case Kind::Decrement:
        // Without an (N)RPN, the value names the controller.
        return add(isParameter ? control : ControlChange{event.data}, channel, event.controller, true);
    case Kind::Value:
        return addHighHalf(control, channel, event.data);
    case Kind::LowHalf:
        break;
    }
    // A controller that has long moved alone is a knob of its own, and so is this one.
    const ControlHistory* partner = find(control, channel);
    if (isParameter || (partner && (partner->wide || (event.followsHighHalf && partner->moves() == 1))))
        return addLowHalf(control, channel, event.data, event.followsHighHalf);
    return addHighHalf(ControlChange{event.controller}, channel, event.data);
}

std::optional<int> ControlListener::hearProgram(int channel, int program)
{
    BankSelect& state = m_banks.at(channel - 1);
    const Program next = std::exchange(state.nextBank, {});
    if (next.bankMsb)
        state.bank.bankMsb = next.bankMsb;
    if (next.bankLsb)
        state.bank.bankLsb = next.bankLsb;
    // The bank select turns out to be no knob.
    for (const int controller : {cc::bankMsb, cc::bankLsb}) {
        if (ControlHistory* history = find(ControlChange{controller}, channel); history && next != Program{})
            *history = ControlHistory{history->message, channel};
    }
    return add(state.bank, channel, program);
}

std::optional<int> ControlListener::hearSysEx(const midi::Message& message)
{
    if (message.size() < 3 || !allSevenBit(ByteView(message).subspan(1, message.size() - 2)))
        return std::nullopt;
    // Of a long one, only the fact that it is too long matters.
    const midi::Message kept = countOf(message) > maxMessageLength ? Bytes(maxMessageLength + 1) : message;
    const auto takes = [&](const ControlHistory& history) {
        return !history.sysEx.empty() && continuesSysEx(history.sysEx, kept);
    };
    if (!m_lastSysEx || !takes(m_histories.at(*m_lastSysEx))) {
        // A single message fits too much to be returned to on a guess.
        const auto found = std::ranges::find_if(m_histories, [&](const ControlHistory& history) {
            return (history.moves() > 2 && takes(history)) ||
                   (!history.sysEx.empty() && history.sysEx.back() == kept);
        });
        const int index = static_cast<int>(found - m_histories.begin());
        if (index == maxHistories)
            return std::nullopt;
        if (index == countOf(m_histories))
            m_histories.push_back({SysEx{}});
        m_lastSysEx = index;
    }
    midi::Burst& messages = m_histories.at(*m_lastSysEx).sysEx;
    makeRoom(messages);
    messages.push_back(kept);
    dropFalseStart(messages);
    return m_lastSysEx;
}

std::optional<int> ControlListener::addHighHalf(const ParameterMessage& control, int channel, int value)
{
    const ControlHistory* known = find(control, channel);
    const auto index = add(control, channel, known && known->wide ? value * 128 : value);
    if (index)
        m_histories[*index].highHalves = std::min(m_histories[*index].highHalves + 1, maxMoves);
    return index;
}

std::optional<int> ControlListener::addLowHalf(const ParameterMessage& control, int channel, int value,
                                               bool followsHighHalf)
{
    ControlHistory* history = find(control, channel);
    int high = 0;
    if (history && !history->values.empty()) {
        if (!history->wide)
            std::ranges::for_each(history->values, [](int& earlier) { earlier *= 128; });
        high = high7(history->values.back());
        if (followsHighHalf)
            history->values.pop_back();
    }
    const auto index = add(control, channel, high * 128 + value);
    if (index)
        m_histories[*index].wide = true;
    return index;
}

std::optional<int> ControlListener::add(const ParameterMessage& control, int channel, int value, bool stepped)
{
    ControlHistory* history = find(control, channel, stepped);
    if (!history && countOf(m_histories) == maxHistories)
        return std::nullopt;
    if (!history)
        history = &m_histories.emplace_back(ControlHistory{control, channel, stepped});
    history->message = control;
    makeRoom(history->values);
    history->values.push_back(value);
    return static_cast<int>(history - m_histories.data());
}

ControlHistory* ControlListener::find(const ParameterMessage& control, int channel, bool stepped)
{
    const auto found = std::ranges::find_if(m_histories, [&](const ControlHistory& history) {
        return history.channel == channel && history.stepped == stepped &&
               isSameControl(history.message, control);
    });
    return found == m_histories.end() ? nullptr : &*found;
}

} // namespace midihorst::learn

#include "play/live/knob_source.h"

#include "play/relative_knob.h"

#include <algorithm>
#include <map>
#include <set>

namespace midihorst {
namespace {

constexpr int knobCentre = 64;
constexpr int knobTop = 127;
constexpr int lsbOffset = 32;

/// Whether a knob has moved enough to be taken for one that reports its position.
bool sweepsBothWays(const std::vector<int>& values)
{
    constexpr std::size_t fewestPositions = 5;
    bool rose = false;
    bool fell = false;
    bool repeated = false;
    for (std::size_t index = 1; index < values.size(); ++index) {
        const int step = values[index] - values[index - 1];
        // A leap is an encoder that changes direction.
        if (std::abs(step) > mostKnobDetents)
            continue;
        (step > 0 ? rose : step < 0 ? fell : repeated) = true;
    }
    const std::set<int> positions(values.begin(), values.end());
    const auto isBeyondEncoders = [](int value) {
        constexpr int fast = mostKnobDetents / 2;
        return std::abs(detentsOf(value, Mode::TwosComplement)) > fast && std::abs(value - knobCentre) > fast;
    };
    return rose && fell && positions.size() >= fewestPositions &&
           (!repeated || std::ranges::any_of(positions, isBeyondEncoders));
}

/// The 14-bit controller or NRPN that the event is a part of.
std::optional<KnobSource> wideSourceOf(const midi::ControlEvent& event)
{
    using Kind = midi::ControlEvent::Kind;
    const bool isNrpn = event.control.kind == midi::ControlId::Kind::Nrpn;
    KnobSource source{isNrpn ? KnobSource::Kind::Nrpn : KnobSource::Kind::Controller, event.channel,
                      event.control.number};
    if (event.kind == Kind::LowHalf && event.highHalf && event.control.kind != midi::ControlId::Kind::Rpn)
        source.bits = Bits::Fourteen;
    else if (isNrpn && (event.kind == Kind::Increment || event.kind == Kind::Decrement))
        source.mode = Mode::IncDec;
    else if (!isNrpn || event.kind != Kind::Value)
        return std::nullopt;
    return source;
}

int wideValueOf(const midi::ControlEvent& event)
{
    using Kind = midi::ControlEvent::Kind;
    if (event.kind == Kind::Increment || event.kind == Kind::Decrement)
        return event.kind == Kind::Increment ? 1 : -1;
    return event.wideValue().value_or(event.data);
}

std::optional<KnobSource> withModeOf(KnobSource source, const std::vector<int>& values)
{
    if (source.mode == Mode::IncDec)
        return std::set(values.begin(), values.end()).size() == 2 ? std::optional(source) : std::nullopt;
    const auto mode = detectKnobMode(values, source.bits);
    if (!mode)
        return std::nullopt;
    source.mode = *mode;
    constexpr std::size_t fewestWidePositions = 8;
    const bool swept = source.bits == Bits::Seven
                           ? sweepsBothWays(values)
                           : std::set(values.begin(), values.end()).size() >= fewestWidePositions &&
                                 !std::ranges::is_sorted(values) &&
                                 !std::ranges::is_sorted(values, std::greater());
    return *mode != Mode::Absolute || swept ? std::optional(source) : std::nullopt;
}

} // namespace

bool overlap(const KnobSource& one, const KnobSource& other)
{
    const auto hasLowHalf = [](const KnobSource& wide, const KnobSource& low) {
        return wide.kind == KnobSource::Kind::Controller && wide.bits == Bits::Fourteen &&
               wide.number + lsbOffset == low.number;
    };
    return one.kind == other.kind &&
           (one.number == other.number || hasLowHalf(one, other) || hasLowHalf(other, one)) &&
           (one.channel == other.channel || one.channel == KnobSource::anyChannel ||
            other.channel == KnobSource::anyChannel);
}

std::optional<KnobMovement> movementOf(ByteView message)
{
    if (message.size() != 3 || message[1] > knobTop || message[2] > knobTop)
        return std::nullopt;
    const midi::Status status = midi::statusOf(message);
    const bool isNote = status == midi::Status::NoteOn || status == midi::Status::NoteOff;
    if (!isNote && status != midi::Status::ControlChange)
        return std::nullopt;
    return KnobMovement{{isNote ? KnobSource::Kind::Note : KnobSource::Kind::Controller,
                         midi::channelOf(message), message[1]},
                        status == midi::Status::NoteOff ? 0 : message[2]};
}

std::optional<int> valueFrom(const KnobSource& source, ByteView message,
                             const std::optional<midi::ControlEvent>& event)
{
    std::optional<int> value;
    if (source.kind != KnobSource::Kind::Nrpn && source.bits == Bits::Seven) {
        if (const auto movement = movementOf(message); movement && overlap(source, movement->source))
            value = movement->value;
    } else if (const auto heard = event ? wideSourceOf(*event) : std::nullopt;
               heard && overlap(source, *heard) && heard->bits == source.bits &&
               (heard->mode == Mode::IncDec) == (source.mode == Mode::IncDec)) {
        value = wideValueOf(*event);
    }
    if (value && source.mode != Mode::Absolute && source.mode != Mode::IncDec)
        return detentsOf(*value, source.mode, source.bits);
    return value;
}

bool belongsTo(const KnobSource& source, ByteView message)
{
    if (source.kind == KnobSource::Kind::Nrpn)
        return (midi::isDataEntry(message) || midi::selectsParameter(message)) &&
               midi::channelOf(message) == source.channel;
    const auto movement = movementOf(message);
    return movement && overlap(source, movement->source);
}

midi::Burst messagesTo(const KnobSource& source, int value)
{
    const auto change = [&](int controller, int data) {
        return midi::controlChange(source.channel, controller, data & knobTop);
    };
    if (source.kind == KnobSource::Kind::Note)
        return {midi::channelMessage(midi::Status::NoteOn, source.channel, {source.number, value})};
    midi::Burst burst;
    int controller = source.number;
    if (source.kind == KnobSource::Kind::Nrpn) {
        burst = {change(midi::cc::nrpnMsb, source.number >> 7), change(midi::cc::nrpnLsb, source.number)};
        controller = midi::cc::dataMsb;
    }
    const bool isWide = source.bits == Bits::Fourteen;
    burst.push_back(change(controller, isWide ? value >> 7 : value));
    if (isWide)
        burst.push_back(change(controller + lsbOffset, value));
    return burst;
}

std::optional<KnobSource> recognisePlainKnob(std::span<const midi::Message> heard)
{
    std::map<std::pair<int, int>, std::vector<int>> values;
    for (const midi::Message& message : heard) {
        const auto movement = movementOf(message);
        if (movement && movement->source.kind == KnobSource::Kind::Controller)
            values[{movement->source.channel, movement->source.number}].push_back(movement->value);
    }
    // Of a 14-bit knob the upper half is enough.
    for (int channel = 1; channel <= channelCount; ++channel) {
        for (int number = 0; number < lsbOffset; ++number) {
            if (values.contains({channel, number}))
                values.erase({channel, number + lsbOffset});
        }
    }
    // A neighbour may have been brushed.
    const auto busiest =
        std::ranges::max_element(values, {}, [](const auto& entry) { return entry.second.size(); });
    if (busiest == values.end())
        return std::nullopt;
    const auto [channel, number] = busiest->first;
    return withModeOf({KnobSource::Kind::Controller, channel, number}, busiest->second);
}

std::optional<KnobSource> recogniseAnyKnob(std::span<const midi::Message> heard)
{
    midi::ControllerTracker tracker;
    std::map<KnobSource, std::vector<int>> values;
    std::map<KnobSource, int> pairs;
    for (const midi::Message& message : heard) {
        const auto event = tracker.take(message);
        if (const auto source = event ? wideSourceOf(*event) : std::nullopt) {
            values[*source].push_back(wideValueOf(*event));
            pairs[*source] += int{event->followsHighHalf};
        }
    }
    // Two knobs whose numbers lie 32 apart do not take turns.
    std::erase_if(values, [&](const auto& entry) {
        return entry.first.kind == KnobSource::Kind::Controller && pairs[entry.first] < 2;
    });
    for (const auto& [source, count] : pairs) {
        if (count > 0)
            values.erase({source.kind, source.channel, source.number});
    }
    const auto busiest =
        std::ranges::max_element(values, {}, [](const auto& entry) { return entry.second.size(); });
    return busiest == values.end() ? recognisePlainKnob(heard) : withModeOf(busiest->first, busiest->second);
}

std::optional<KnobSource> recogniseButton(std::span<const midi::Message> heard)
{
    for (const midi::Message& message : heard) {
        if (const auto movement = movementOf(message); movement && movement->value > 0)
            return movement->source;
    }
    return std::nullopt;
}

} // namespace midihorst

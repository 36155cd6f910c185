#include "emulator/knob_map.h"

#include "play/relative_knob.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace midihorst {
namespace {

constexpr int knobCentre = 64;
constexpr int knobTop = 127;

// In the order of PanelControl::Kind and KnobSource::Kind.
const QStringList controlWords{"turn", "push", "bank"};
const QStringList sourceWords{"cc", "note"};

struct Movement {
    KnobSource source;
    /// 0 for a button that is let go.
    int value = 0;
};

std::optional<Movement> movementOf(ByteView message)
{
    if (message.size() != 3 || message[1] > knobTop || message[2] > knobTop)
        return std::nullopt;
    const midi::Status status = midi::statusOf(message);
    const bool isNote = status == midi::Status::NoteOn || status == midi::Status::NoteOff;
    if (!isNote && status != midi::Status::ControlChange)
        return std::nullopt;
    return Movement{{isNote ? KnobSource::Kind::Note : KnobSource::Kind::Controller, midi::channelOf(message),
                     message[1]},
                    status == midi::Status::NoteOff ? 0 : message[2]};
}

bool overlap(const KnobSource& one, const KnobSource& other)
{
    return one.kind == other.kind && one.number == other.number &&
           (one.channel == other.channel || one.channel == KnobSource::anyChannel ||
            other.channel == KnobSource::anyChannel);
}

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

std::optional<KnobSource> recogniseKnob(std::span<const midi::Message> heard)
{
    constexpr int lsbOffset = 32;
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
    const auto mode = detectKnobMode(busiest->second);
    if (!mode || (*mode == Mode::Absolute && !sweepsBothWays(busiest->second)))
        return std::nullopt;
    return KnobSource{KnobSource::Kind::Controller, channel, number, *mode};
}

} // namespace

void KnobMap::assign(PanelControl control, KnobSource source)
{
    std::erase_if(m_sources, [&](const auto& entry) { return overlap(entry.second, source); });
    m_sources[control] = source;
}

void KnobMap::forget(PanelControl control)
{
    m_sources.erase(control);
}

std::optional<KnobSource> KnobMap::sourceOf(PanelControl control) const
{
    const auto found = m_sources.find(control);
    return found == m_sources.end() ? std::nullopt : std::optional(found->second);
}

bool KnobMap::uses(ByteView message) const
{
    const auto movement = movementOf(message);
    return movement && std::ranges::any_of(m_sources, [&](const auto& entry) {
               return overlap(entry.second, movement->source);
           });
}

void KnobMap::apply(ByteView message, Panel& panel, Instant now) const
{
    const auto movement = movementOf(message);
    if (!movement)
        return;
    const auto found = std::ranges::find_if(
        m_sources, [&](const auto& entry) { return overlap(entry.second, movement->source); });
    if (found == m_sources.end())
        return;
    const auto [kind, index] = found->first;
    const Mode mode = found->second.mode;
    const int value = movement->value;
    switch (kind) {
    case PanelControl::Kind::Turn:
        if (mode == Mode::Absolute)
            panel.moveTo(index, static_cast<double>(value) / knobTop, now);
        else if (const int detents = detentsOf(value, mode); detents != 0)
            panel.turn(index, detents, now);
        break;
    case PanelControl::Kind::Push:
        if (value > 0)
            panel.press(index, now);
        else
            panel.release(index, now);
        break;
    case PanelControl::Kind::Bank:
        if (value > 0)
            panel.pressBank(index, now);
        else
            panel.releaseBank(index);
        break;
    }
}

QStringList KnobMap::toLines() const
{
    QStringList lines;
    for (const auto& [control, source] : m_sources) {
        lines << QString("%1 %2: %3 %4 channel %5 %6")
                     .arg(controlWords.value(static_cast<int>(control.kind)))
                     .arg(control.index + 1)
                     .arg(sourceWords.value(static_cast<int>(source.kind)))
                     .arg(source.number)
                     .arg(source.channel == KnobSource::anyChannel ? "any" : QString::number(source.channel),
                          source.mode == Mode::Absolute ? QString()
                                                        : knobModeNames.value(static_cast<int>(source.mode)))
                     .trimmed();
    }
    return lines;
}

KnobMap KnobMap::fromLines(const QStringList& lines)
{
    static const QRegularExpression form(
        R"(^(turn|push|bank) ([1-9]\d?): (cc|note) (\d{1,3}) channel (any|[1-9]\d?)(?: (absolute|rel[123]))?$)");
    KnobMap map;
    for (const QString& line : lines) {
        const auto match = form.match(line.simplified());
        if (!match.hasMatch())
            continue;
        const PanelControl control{static_cast<PanelControl::Kind>(controlWords.indexOf(match.captured(1))),
                                   match.captured(2).toInt() - 1};
        const KnobSource source{
            static_cast<KnobSource::Kind>(sourceWords.indexOf(match.captured(3))),
            match.captured(5) == "any" ? KnobSource::anyChannel : match.captured(5).toInt(),
            match.captured(4).toInt(),
            match.hasCaptured(6) ? static_cast<Mode>(knobModeNames.indexOf(match.captured(6)))
                                 : Mode::Absolute};
        const int controls = control.kind == PanelControl::Kind::Bank ? bankCount : encoderCount;
        if (control.index < controls && source.channel <= channelCount && source.number <= knobTop)
            map.assign(control, source);
    }
    return map;
}

std::optional<KnobSource> recognise(PanelControl::Kind kind, std::span<const midi::Message> heard)
{
    if (kind == PanelControl::Kind::Turn)
        return recogniseKnob(heard);
    for (const midi::Message& message : heard) {
        if (const auto movement = movementOf(message); movement && movement->value > 0)
            return movement->source;
    }
    return std::nullopt;
}

} // namespace midihorst

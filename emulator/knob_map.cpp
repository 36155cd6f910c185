#include "emulator/knob_map.h"

#include "play/relative_knob.h"

#include <QRegularExpression>

#include <algorithm>

namespace midihorst {
namespace {

constexpr int knobTop = 127;

// In the order of PanelControl::Kind.
const QStringList controlWords{"turn", "push", "bank"};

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
                     .arg(knobKindNames.value(static_cast<int>(source.kind)))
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
            static_cast<KnobSource::Kind>(knobKindNames.indexOf(match.captured(3))),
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
    return kind == PanelControl::Kind::Turn ? recognisePlainKnob(heard) : recogniseButton(heard);
}

} // namespace midihorst

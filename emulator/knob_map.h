#pragma once

#include "emulator/panel.h"
#include "play/live/knob_source.h"

#include <QStringList>

namespace midihorst {

/// One of the panel's controls.
struct PanelControl {
    enum class Kind { Turn, Push, Bank };

    Kind kind = Kind::Turn;
    /// The encoder or bank, from 0.
    int index = 0;

    auto operator<=>(const PanelControl&) const = default;
};

/// Lets any knob box play the panel.
class KnobMap {
public:
    /// A source serves one control: it is taken from any other.
    void assign(PanelControl control, KnobSource source);
    void forget(PanelControl control);
    [[nodiscard]] std::optional<KnobSource> sourceOf(PanelControl control) const;

    [[nodiscard]] bool uses(ByteView message) const;
    /// Does to the panel what the message means, if anything.
    void apply(ByteView message, Panel& panel, Instant now) const;

    /// One readable line for each control, as the settings keep them. Unreadable lines are passed over.
    [[nodiscard]] QStringList toLines() const;
    static KnobMap fromLines(const QStringList& lines);

    bool operator==(const KnobMap&) const = default;

private:
    std::map<PanelControl, KnobSource> m_sources;
};

/// The knob or button behind the messages heard since learning began; empty until they tell. A knob must
/// have been turned a little in both directions.
std::optional<KnobSource> recognise(PanelControl::Kind kind, std::span<const midi::Message> heard);

} // namespace midihorst

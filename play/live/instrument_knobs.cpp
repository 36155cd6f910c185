// What a knob box and a DAW do to the values, and what goes back to them.

#include "model/scaling.h"
#include "play/live/instrument.h"

#include <algorithm>

namespace midihorst {
namespace {

/// From 0..`from` to the nearest of 0..`to`.
int rescaled(int value, int from, int to)
{
    return from == 0 ? 0 : static_cast<int>((qint64{value} * to + from / 2) / from);
}

} // namespace

void Instrument::setMapping(const Mapping& mapping, Instant now)
{
    std::vector<Knob> knobs;
    knobs.reserve(mapping.assignments.size());
    for (const Assignment& assignment : mapping.assignments) {
        const auto old = std::ranges::find_if(m_knobs, [&](const Knob& knob) {
            return knob.assignment.peer == assignment.peer && knob.assignment.source == assignment.source;
        });
        knobs.push_back(old == m_knobs.end() ? Knob{} : std::exchange(*old, {.assignment = old->assignment}));
        knobs.back().assignment = assignment;
    }
    for (Knob& removed : m_knobs)
        aim(removed, std::nullopt, now);
    m_knobs = std::move(knobs);
    aimKnobs(Unknown::Withheld, now);
}

void Instrument::setFocus(Place place, Instant now)
{
    const Place before = std::exchange(m_focus, place.with(-1));
    // A ring that kept the last group's value would make the first detent a leap.
    aimKnobs(before.module < 0 ? Unknown::Withheld : Unknown::Shown, now);
}

void Instrument::aimKnobs(Unknown unknown, Instant now)
{
    for (Knob& knob : m_knobs) {
        const auto place = knob.assignment.placeIn(m_player.device(), m_focus);
        if (place == knob.place)
            continue;
        aim(knob, place, now);
        if (place && knob.assignment.peer == Peer::KnobBox &&
            (unknown == Unknown::Shown || m_player.isKnown(*place)))
            show(knob, now);
    }
}

void Instrument::aim(Knob& knob, std::optional<Place> place, Instant now)
{
    if (knob.place && std::exchange(knob.isDown, false))
        m_player.release(*knob.place, now);
    if (knob.place && knob.assignment.peer == Peer::KnobBox)
        m_news.knobPositions[*knob.place] = std::nullopt;
    knob.place = place;
    knob.caughtAt.reset();
}

void Instrument::releaseSwitches(Instant now)
{
    for (Knob& knob : m_knobs) {
        aim(knob, knob.place, now);
        // It may be turned while we do not hear it.
        knob.heard.reset();
        knob.shown.reset();
    }
    noteChanges(Origin::KnobBox, now);
}

bool Instrument::isAssigned(Peer peer, const midi::Message& message) const
{
    return std::ranges::any_of(m_knobs, [&](const Knob& knob) {
        return knob.assignment.peer == peer && belongsTo(knob.assignment.source, message);
    });
}

bool Instrument::isKnob(const midi::Message& message) const
{
    return (m_listening && midi::statusOf(message) == midi::Status::ControlChange) ||
           isAssigned(Peer::KnobBox, message);
}

void Instrument::hearKnobs(const midi::Message& message, Instant now)
{
    if (!m_listening)
        playKnobs(Peer::KnobBox, message, now);
    else if (m_verdict == LoopGuard::Verdict::Fresh && movementOf(message))
        m_news.noteKnobMessage(message);
}

void Instrument::hearDaw(const midi::Message& message, Instant now)
{
    playKnobs(Peer::Daw, message, now);
    // So that one track can hold both the notes and the automation.
    if (midi::statusOf(message) != midi::Status::System && !isAssigned(Peer::Daw, message))
        sendNotes({message}, now);
}

void Instrument::playKnobs(Peer peer, const midi::Message& message, Instant now)
{
    const auto event = m_trackers[peer].take(message);
    for (Knob& knob : m_knobs) {
        const KnobSource& source = knob.assignment.source;
        const auto value = knob.assignment.peer == peer ? valueFrom(source, message, event) : std::nullopt;
        if (!value)
            continue;
        // A detent, or a second press of a button, may be the same as its lamp's value by chance.
        constexpr int fewDetents = 3;
        const bool isLikelyMeant = source.kind == KnobSource::Kind::Note ||
                                   (source.mode != Mode::Absolute && std::abs(*value) <= fewDetents);
        if (m_verdict == LoopGuard::Verdict::Suspect && !isLikelyMeant)
            continue;
        if (knob.place)
            play(knob, *value, now);
        if (source.mode == Mode::Absolute)
            knob.heard = value;
        if (source.mode == Mode::Absolute && source.kind != KnobSource::Kind::Note)
            knob.shown = value;
    }
    noteChanges(peer == Peer::Daw ? Origin::Daw : Origin::KnobBox, now);
}

void Instrument::play(Knob& knob, int value, Instant now)
{
    const Place place = *knob.place;
    const KnobSource& source = knob.assignment.source;
    const Parameter& parameter = m_player.device().parameter(place);
    const int last = Scaling(parameter).lastPosition();
    const bool isEndless = source.mode != Mode::Absolute;
    const bool isNote = source.kind == KnobSource::Kind::Note;
    if (isEndless && value == 0)
        return;
    if (parameter.isSwitch()) {
        playSwitch(knob, isEndless || isNote ? value > 0 : value > source.top() / 2, now);
    } else if (isNote) {
        // A button steps through the values.
        if (value > 0)
            setPosition(place, (m_player.position(place) + 1) % (last + 1), now);
    } else if (parameter.isRelative()) {
        const auto at = [&](int knobValue) { return rescaled(knobValue, source.top(), last); };
        m_player.turn(place, isEndless ? value : at(value) - at(knob.heard.value_or(value)), now);
    } else if (isEndless) {
        constexpr int mostDetentsAcross = 512;
        const int stride = source.bits == Bits::Seven ? std::max((last + 1) / mostDetentsAcross, 1) : 1;
        setPosition(place, m_player.position(place) + value * stride, now);
    } else if (knob.assignment.peer == Peer::Daw || catchesUp(knob, value)) {
        // A value finer than the knob's stays as it is.
        if (!m_player.isKnown(place) || rescaled(m_player.position(place), last, source.top()) != value)
            setPosition(place, rescaled(value, source.top(), last), now);
        knob.caughtAt = m_player.position(place);
    }
}

void Instrument::playSwitch(Knob& knob, bool on, Instant now)
{
    const Place place = *knob.place;
    const Parameter& parameter = m_player.device().parameter(place);
    const KnobSource& source = knob.assignment.source;
    if (source.kind != KnobSource::Kind::Note && !parameter.isRelative() &&
        parameter.action != Action::Momentary)
        return setPosition(place, int{on}, now);
    if (std::exchange(knob.isDown, on) == on)
        return;
    if (on)
        m_player.press(place, now);
    else
        m_player.release(place, now);
}

bool Instrument::catchesUp(const Knob& knob, int value)
{
    const Place place = *knob.place;
    const int top = knob.assignment.source.top();
    const int last = Scaling(m_player.device().parameter(place)).lastPosition();
    const int position = m_player.position(place);
    const int goal = rescaled(position, last, top);
    const int before = knob.heard.value_or(value);
    const int near = top / 63;
    // There is no leap to avoid from a value that nobody knows.
    const bool caught = !m_player.isKnown(place) || knob.caughtAt == position ||
                        rescaled(value, top, last) == position || std::abs(value - goal) <= near ||
                        (before < goal) != (value < goal);
    m_news.knobPositions[place] = caught ? std::nullopt : std::optional(rescaled(value, top, last));
    return caught;
}

void Instrument::showOnKnobs(const std::vector<Place>& places, Origin origin, Instant now)
{
    // A DAW records our moves, but not what the synth or the DAW itself has said.
    const bool isOurMove = origin == Origin::User || origin == Origin::KnobBox;
    for (Knob& knob : m_knobs) {
        if (!knob.place || !std::ranges::binary_search(places, *knob.place) || !m_player.isKnown(*knob.place))
            continue;
        if (knob.caughtAt != m_player.position(*knob.place))
            knob.caughtAt.reset();
        // The value has left the knob behind. A box that is told the value may have moved its knob along.
        const KnobSource& source = knob.assignment.source;
        const Parameter& parameter = m_player.device().parameter(*knob.place);
        if (knob.assignment.peer == Peer::KnobBox && knob.heard && ports().knobsOutput.isEmpty() &&
            source.kind != KnobSource::Kind::Note && !parameter.isSwitch() && !parameter.isRelative()) {
            const int stands = rescaled(*knob.heard, source.top(), Scaling(parameter).lastPosition());
            const bool isThere = knob.caughtAt || stands == m_player.position(*knob.place);
            m_news.knobPositions[*knob.place] = isThere ? std::nullopt : std::optional(stands);
        }
        if (knob.assignment.peer == Peer::KnobBox || isOurMove)
            show(knob, now);
        else if (origin != Origin::Daw)
            knob.shown.reset();
    }
}

void Instrument::show(Knob& knob, Instant now)
{
    const Peer peer = knob.assignment.peer;
    if (peer == Peer::Daw ? !ports().daw : ports().knobsOutput.isEmpty())
        return;
    const KnobSource& source = knob.assignment.source;
    const int last = Scaling(m_player.device().parameter(*knob.place)).lastPosition();
    const int position = m_player.position(*knob.place);
    const int value = rescaled(position, last, source.top());
    // A ring that is put back on the middle of a list's entry would never get to the next one.
    if (knob.shown && (knob.shown == value || rescaled(*knob.shown, source.top(), last) == position))
        return;
    knob.shown = value;
    sendOwn(peer, messagesTo(source, value), now);
}

} // namespace midihorst

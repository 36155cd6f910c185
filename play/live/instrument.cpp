#include "play/live/instrument.h"

#include "base/text.h"
#include "model/scaling.h"

namespace midihorst {

bool InstrumentNews::isEmpty() const
{
    return values.empty() && knobPositions.empty() && knobMessages.empty() && sent.empty() &&
           notices.isEmpty() && !reading;
}

void InstrumentNews::notice(const QString& line)
{
    constexpr int mostNotices = 16;
    if (notices.size() < mostNotices && !notices.contains(line))
        notices << line;
}

void InstrumentNews::noteKnobMessage(const midi::Message& message)
{
    constexpr int mostMessages = 1024;
    if (countOf(knobMessages) < mostMessages)
        knobMessages.push_back(message);
}

void InstrumentNews::add(InstrumentNews later)
{
    for (const auto& [place, value] : later.values)
        values[place] = value;
    for (const auto& [place, position] : later.knobPositions)
        knobPositions[place] = position;
    for (const midi::Message& message : later.knobMessages)
        noteKnobMessage(message);
    std::ranges::move(later.sent, std::back_inserter(sent));
    for (const QString& line : later.notices)
        notice(line);
    if (later.reading)
        reading = later.reading;
}

Instrument::Instrument(const Device& device) : m_player(device) {}

void Instrument::setDevice(const Device& device, Instant now)
{
    m_player.setDevice(device, now);
    aimKnobs(Unknown::Withheld, now);
    noteChanges(Origin::Template, now);
    for (int index = 0; index < parametersPerDevice; ++index)
        noteValue(Place::ofParameter(index), Origin::Template);
}

void Instrument::moveTo(Place place, int position, Instant now)
{
    setPosition(place, position, now);
    noteValue(place, Origin::User);
}

void Instrument::setPosition(Place place, int position, Instant now)
{
    const Parameter& parameter = m_player.device().parameter(place);
    if (parameter.isOff())
        return;
    if (parameter.type() == Type::EditBuffer && !m_player.hasBuffer(place)) {
        m_news.notice(Text::tr("\"%1\" can only be sent with the whole sound. Read from the synth first.")
                          .arg(parameter.name.trimmed()));
        return;
    }
    const Scaling scaling(parameter);
    const int target = std::clamp(position, 0, scaling.lastPosition());
    const bool moves = target != m_player.position(place);
    if (moves && parameter.turns())
        m_player.moveTo(place, target, now);
    else if (!parameter.isRelative() && (moves || !m_player.isKnown(place)))
        std::ignore = m_player.set(place, scaling.shownAt(target), now);
}

void Instrument::sendNotes(const midi::Burst& burst, Instant now)
{
    send(Peer::Synth, burst);
    for (const midi::Message& message : burst) {
        m_screenKeys.follow(message);
        noteMerged(message, now);
    }
}

void Instrument::allNotesOff(Instant now)
{
    constexpr int allNotesOffController = 123;
    // Old synths know no All Notes Off, so each note gets its own end too.
    letGo(Peer::Keyboard, now);
    midi::Burst burst = m_screenKeys.takeReleases();
    for (int channel = 1; channel <= channelCount; ++channel) {
        burst.push_back(midi::controlChange(channel, midi::cc::sustain, 0));
        burst.push_back(midi::controlChange(channel, allNotesOffController, 0));
    }
    send(Peer::Synth, std::move(burst));
}

void Instrument::finish(Instant now)
{
    m_player.leave({}, now);
    letGo(Peer::Daw, now);
}

void Instrument::letGo(Peer peer, Instant now)
{
    if (peer == Peer::Daw)
        send(Peer::Synth, m_screenKeys.takeReleases());
    PlayMachine::letGo(peer, now);
}

void Instrument::setPorts(const PlayPorts& ports)
{
    PlayMachine::setPorts(ports);
    m_loops.watch(ports);
}

void Instrument::hear(Peer from, const midi::Message& message, Instant now)
{
    if (message.empty())
        return;
    m_verdict = m_loops.judge(from, message, now);
    // Should it be no echo after all, the note must not hang.
    if (m_verdict == LoopGuard::Verdict::Echo &&
        !(from == Peer::Keyboard ? heldKeys() : m_screenKeys).isEndedBy(message))
        return;
    if (from == Peer::Daw)
        hearDaw(message, now);
    else
        PlayMachine::hear(from, message, now);
}

void Instrument::hearSynth(const midi::Message& message, Instant now)
{
    // Our own request is no reply, and our own edit would pull a control back.
    if (m_verdict == LoopGuard::Verdict::Suspect && midi::isSysEx(message))
        return;
    m_player.receive(message, now);
    noteChanges(Origin::Synth, now);
}

void Instrument::noteMerged(const midi::Message& message, Instant now)
{
    if (message.empty())
        return;
    m_loops.noteSent(Peer::Synth, message, LoopGuard::Author::Another, now);
    // A wheel, a pedal or a program change has changed the synth, so its control follows.
    if (const midi::Status status = midi::statusOf(message);
        status == midi::Status::ControlChange || status == midi::Status::Program) {
        noteChanges(Origin::User, now);
        m_player.receive(message, now);
        noteChanges(Origin::Synth, now);
    }
}

void Instrument::sendOwn(Peer to, midi::Burst burst, Instant now)
{
    for (const midi::Message& message : burst)
        m_loops.noteSent(to, message, LoopGuard::Author::Ourselves, now);
    send(to, std::move(burst));
}

void Instrument::collect(Instant now)
{
    for (Outgoing& outgoing : m_player.takeOutput()) {
        if (outgoing.cause == Outgoing::Cause::Control)
            m_news.sent.push_back({outgoing.burst, now});
        else
            m_loops.forget(Peer::Synth);
        sendOwn(Peer::Synth, std::move(outgoing.burst), now);
    }
    noteChanges(Origin::User, now);
    for (const QString& line : m_player.takeNotices() + m_loops.takeNotices())
        m_news.notice(line);
    if (const Reading reading = m_player.reading(); std::exchange(m_reading, reading) != reading)
        m_news.reading = reading;
}

void Instrument::noteChanges(Origin origin, Instant now)
{
    const std::vector<Place> places = m_player.takeChanged();
    for (const Place place : places)
        noteValue(place, origin);
    if (!places.empty())
        showOnKnobs(places, origin, now);
}

void Instrument::noteValue(Place place, Origin origin)
{
    const bool isOff = m_player.device().parameter(place).isOff();
    m_news.values[place] = {isOff ? 0 : m_player.position(place), !isOff && m_player.isKnown(place), origin};
}

} // namespace midihorst

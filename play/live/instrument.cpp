#include "play/live/instrument.h"

#include "base/text.h"
#include "model/scaling.h"

namespace midihorst {

bool InstrumentNews::isEmpty() const
{
    return values.empty() && sent.empty() && notices.isEmpty() && !reading;
}

void InstrumentNews::notice(const QString& line)
{
    constexpr int mostNotices = 16;
    if (notices.size() < mostNotices && !notices.contains(line))
        notices << line;
}

void InstrumentNews::add(InstrumentNews later)
{
    for (const auto& [place, value] : later.values)
        values[place] = value;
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
    noteChanges(Origin::Template);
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
    send(Peer::Synth, m_screenKeys.takeReleases());
}

void Instrument::hearSynth(const midi::Message& message, Instant now)
{
    m_player.receive(message, now);
    noteChanges(Origin::Synth);
}

void Instrument::noteMerged(const midi::Message& message, Instant now)
{
    // A wheel or a pedal has changed the synth, so its control follows.
    if (message.empty() || midi::statusOf(message) != midi::Status::ControlChange)
        return;
    noteChanges(Origin::User);
    hearSynth(message, now);
}

void Instrument::collect(Instant now)
{
    noteChanges(Origin::User);
    for (Outgoing& outgoing : m_player.takeOutput()) {
        if (outgoing.cause == Outgoing::Cause::Control)
            m_news.sent.push_back({outgoing.burst, now});
        send(Peer::Synth, std::move(outgoing.burst));
    }
    for (const QString& line : m_player.takeNotices())
        m_news.notice(line);
    if (const Reading reading = m_player.reading(); std::exchange(m_reading, reading) != reading)
        m_news.reading = reading;
}

void Instrument::noteChanges(Origin origin)
{
    for (const Place place : m_player.takeChanged())
        noteValue(place, origin);
}

void Instrument::noteValue(Place place, Origin origin)
{
    const bool isOff = m_player.device().parameter(place).isOff();
    m_news.values[place] = {isOff ? 0 : m_player.position(place), !isOff && m_player.isKnown(place), origin};
}

} // namespace midihorst

#include "perform/sequencer.h"

#include <algorithm>

namespace midihorst {
namespace {

/// A phrase of no length would loop without end.
constexpr Duration shortestLoop = Milliseconds(20);

} // namespace

void Sequencer::load(Phrase phrase)
{
    stop();
    m_phrase = std::move(phrase);
}

void Sequencer::play(Instant now)
{
    if (m_state == State::Playing)
        return;
    m_state = State::Playing;
    m_anchorTime = now;
    restore();
    poll(now);
}

void Sequencer::pause(Instant now)
{
    poll(now);
    if (m_state != State::Playing)
        return;
    m_anchorPosition = position(now);
    m_state = State::Paused;
    silence();
}

void Sequencer::stop()
{
    m_state = State::Stopped;
    m_anchorPosition = {};
    m_next = 0;
    m_repeating = false;
    silence();
}

void Sequencer::jump(Duration to, Instant now)
{
    m_repeating = true;
    m_anchorTime = now;
    m_anchorPosition = std::clamp(to, Duration{}, m_phrase.length);
    m_next = std::ranges::lower_bound(m_phrase.events, m_anchorPosition, {}, &TimedBurst::at) -
             m_phrase.events.begin();
    // A pedal must not go down while nothing plays, so otherwise play() does the restoring.
    if (m_state != State::Playing) {
        m_state = State::Paused;
        return;
    }
    silence();
    restore();
    poll(now);
}

void Sequencer::setTempo(double factor, Instant now)
{
    poll(now);
    m_anchorPosition = position(now);
    m_anchorTime = now;
    m_tempo = std::clamp(factor, 0.01, 100.0);
}

void Sequencer::setChannel(std::optional<int> channel, Instant now)
{
    poll(now);
    if (std::exchange(m_channel, channel) == channel)
        return;
    silence();
    if (m_state == State::Playing)
        restore();
}

Instant Sequencer::timeOf(Duration position) const
{
    return m_anchorTime + std::chrono::ceil<Duration>((position - m_anchorPosition) / m_tempo);
}

Duration Sequencer::position(Instant now) const
{
    const Duration played =
        m_state == State::Playing ? std::chrono::round<Duration>((now - m_anchorTime) * m_tempo) : Duration{};
    return std::clamp(m_anchorPosition + played, Duration{}, m_phrase.length);
}

std::optional<Instant> Sequencer::deadline() const
{
    if (m_state != State::Playing)
        return std::nullopt;
    return timeOf(m_next < m_phrase.events.size() ? m_phrase.events[m_next].at
                                                  : std::max(m_phrase.length, shortestLoop));
}

void Sequencer::poll(Instant now)
{
    // After a suspended computer wakes, it goes on from where it was, and does not rush to catch up.
    constexpr auto longestLag = std::chrono::seconds(2);
    if (const auto due = deadline(); due && now - *due > longestLag)
        m_anchorTime += now - *due;

    while (m_state == State::Playing && *deadline() <= now) {
        if (m_next < m_phrase.events.size()) {
            send(m_phrase.events[m_next++].burst);
        } else if (m_loop) {
            silence();
            m_anchorPosition -= std::max(m_phrase.length, shortestLoop);
            m_next = 0;
            m_repeating = true;
            restore();
        } else {
            stop();
        }
    }
}

midi::Message Sequencer::routed(midi::Message message) const
{
    if (m_channel && !message.empty() && midi::statusOf(message) != midi::Status::System)
        message[0] = static_cast<Byte>((message[0] & 0xF0) | (*m_channel - 1));
    return message;
}

void Sequencer::send(const midi::Burst& burst)
{
    midi::Burst out;
    std::set<int> selected;
    for (const midi::Message& written : burst) {
        midi::Message message = routed(written);
        if (m_repeating && m_sent.repeatsProgram(message))
            continue;
        m_sent.take(message);
        if (m_port == Port::Shared && (midi::isDataEntry(message) || midi::selectsParameter(message))) {
            // Selections go out whole, and together with the data entry that they are for.
            const int channel = midi::channelOf(message);
            if (midi::selectsParameter(message)) {
                selected.erase(channel);
                if (m_sent.selectsNothing(channel))
                    std::ranges::move(m_sent.selection(channel), std::back_inserter(out));
                continue;
            }
            if (selected.insert(channel).second)
                std::ranges::move(leadInTo(message), std::back_inserter(out));
        }
        out.push_back(std::move(message));
    }
    if (!out.empty())
        m_output.push_back(std::move(out));
}

midi::Burst Sequencer::leadInTo(ByteView dataEntry) const
{
    const int channel = midi::channelOf(dataEntry);
    midi::Burst burst = m_sent.selection(channel);
    if (const auto msb = m_sent.enteredMsb(channel); msb && dataEntry[1] == midi::cc::dataLsb)
        burst.push_back(midi::controlChange(channel, midi::cc::dataMsb, *msb));
    return burst;
}

void Sequencer::silence()
{
    if (midi::Burst burst = m_sent.silence(); !burst.empty())
        m_output.push_back(std::move(burst));
}

void Sequencer::restore()
{
    ChannelStates wanted;
    for (const TimedBurst& event : std::span(m_phrase.events).first(m_next)) {
        for (const midi::Message& message : event.burst)
            wanted.take(routed(message));
    }
    // These carry their final channels already, and the old channel's must not be routed again.
    midi::Burst burst = wanted.messagesToRestore(m_sent);
    for (const midi::Message& message : burst)
        m_sent.take(message);
    if (!burst.empty())
        m_output.push_back(std::move(burst));
}

} // namespace midihorst

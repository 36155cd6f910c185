#pragma once

#include "midi/message.h"

#include <set>
#include <utility>

namespace midihorst {

/// What a keyboard has started and not yet ended.
class HeldKeys {
public:
    void follow(const midi::Message& message)
    {
        constexpr int pedalDown = 64;
        if (message.size() != 3)
            return;
        const midi::Status status = midi::statusOf(message);
        const int channel = midi::channelOf(message);
        if (status == midi::Status::NoteOn || status == midi::Status::NoteOff) {
            mark(midi::channelMessage(midi::Status::NoteOff, channel, {message[1], 0}),
                 status == midi::Status::NoteOn && message[2] > 0);
        } else if (status == midi::Status::ControlChange && message[1] == midi::cc::sustain) {
            mark(midi::controlChange(channel, midi::cc::sustain, 0), message[2] >= pedalDown);
        }
    }

    /// Whether the message lets go of something that is held.
    [[nodiscard]] bool isEndedBy(const midi::Message& message) const
    {
        HeldKeys after = *this;
        after.follow(message);
        return after.m_releases.size() < m_releases.size();
    }

    midi::Burst takeReleases()
    {
        const auto releases = std::exchange(m_releases, {});
        return {releases.begin(), releases.end()};
    }

private:
    void mark(const midi::Message& release, bool held)
    {
        if (held)
            m_releases.insert(release);
        else
            m_releases.erase(release);
    }

    std::set<midi::Message> m_releases;
};

} // namespace midihorst

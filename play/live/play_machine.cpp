#include "play/live/play_machine.h"

namespace midihorst {

void PlayMachine::hear(Peer from, const midi::Message& message, Instant now)
{
    if (message.empty())
        return;
    if (from == Peer::Keyboard)
        merge(message, now);
    else if (from == Peer::Synth && !midi::isRealTime(message))
        hearSynth(message, now);
    else if (from == Peer::KnobBox && !midi::isRealTime(message))
        hearKnobs(message, now);
}

void PlayMachine::merge(const midi::Message& message, Instant now)
{
    // A synth that hears its own dump may store it over a patch.
    if (midi::isSysEx(message) && (!midi::isWholeSysEx(message) || m_ports.keyboard == m_ports.synthInput))
        return;
    if (m_ports.keyboard == m_ports.knobs && isKnob(message))
        return;
    send(Peer::Synth, {message});
    m_heldKeys.follow(message);
    noteMerged(message, now);
}

void PlayMachine::letGo(Peer peer, Instant now)
{
    if (peer == Peer::KnobBox) {
        releaseSwitches(now);
        collect(now);
    } else if (peer == Peer::Keyboard) {
        send(Peer::Synth, m_heldKeys.takeReleases());
    }
}

std::vector<Addressed> PlayMachine::takeOutput(Instant now)
{
    collect(now);
    return std::exchange(m_output, {});
}

void PlayMachine::send(Peer to, midi::Burst burst)
{
    if (!burst.empty())
        m_output.push_back({to, std::move(burst)});
}

} // namespace midihorst

#pragma once

#include "base/clock.h"
#include "play/live/held_keys.h"
#include "play/live/play_ports.h"

#include <optional>

namespace midihorst {

/// Something for a port.
struct Addressed {
    Peer to = Peer::Synth;
    midi::Burst burst;
};

/// What a PortThread drives. It does no I/O and reads no clock. This part merges the keyboard into the
/// synth's output, and sees to it that no note hangs.
class PlayMachine {
public:
    virtual ~PlayMachine() = default;

    /// Tells which ports are open, and which of them serve twice.
    virtual void setPorts(const PlayPorts& ports) { m_ports = ports; }
    virtual void hear(Peer from, const midi::Message& message, Instant now);
    /// Ends what was held from there, as its port is gone.
    virtual void letGo(Peer peer, Instant now);

    [[nodiscard]] virtual std::optional<Instant> deadline() const = 0;
    virtual void poll(Instant now) = 0;
    [[nodiscard]] virtual bool awaitsReply() const = 0;
    /// See EntryChain::noteArriving().
    virtual void noteArriving(Instant began, Instant now) = 0;
    /// Playing ends: what is still owed to the synth is sent, or waits for deadline() while owesSynth().
    virtual void finish(Instant now) = 0;
    [[nodiscard]] virtual bool owesSynth() const { return false; }

    /// Follows every other call.
    std::vector<Addressed> takeOutput(Instant now);

protected:
    virtual void hearSynth(const midi::Message& message, Instant now) = 0;
    virtual void hearKnobs(const midi::Message& message, Instant now) = 0;
    [[nodiscard]] virtual bool isKnob(const midi::Message& message) const = 0;
    virtual void releaseSwitches(Instant now) = 0;
    /// Passes what has piled up to send().
    virtual void collect(Instant now) = 0;
    /// After a message of the keyboard's went to the synth.
    virtual void noteMerged(const midi::Message& /*message*/, Instant /*now*/) {}

    void send(Peer to, midi::Burst burst);
    [[nodiscard]] const PlayPorts& ports() const { return m_ports; }
    [[nodiscard]] const HeldKeys& heldKeys() const { return m_heldKeys; }

private:
    void merge(const midi::Message& message, Instant now);

    PlayPorts m_ports;
    HeldKeys m_heldKeys;
    std::vector<Addressed> m_output;
};

} // namespace midihorst

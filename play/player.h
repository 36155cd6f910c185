#pragma once

#include "base/result.h"
#include "play/entry_chain.h"
#include "play/outbox.h"

#include <map>
#include <memory>
#include <set>

namespace midihorst {

/// Turns a device's values into messages, and the synth's replies into values. It does no I/O and reads no
/// clock: what it sends piles up until takeOutput(). Values are positions, as Scaling counts them.
class Player {
public:
    /// A parameter or entry message with an error does nothing.
    explicit Player(const Device& device);

    /// Values stay where they still fit, and only changed entry messages run again.
    void setDevice(const Device& device, Instant now);
    /// The device as it is played: what has an error is off.
    [[nodiscard]] const Device& device() const { return *m_device; }

    /// Runs the entry messages of the module at `place`, or the device's for an empty place.
    void enter(Place place, Instant now);
    /// Lets go of held switches, and drops the buffer and the entry messages that were still to come.
    void leave(Place place, Instant now);

    /// Sets the value as it is shown, and sends it even if it was set before.
    Result<void> set(Place place, int shown, Instant now);
    void turn(Place place, int detents, Instant now);
    void moveTo(Place place, int position, Instant now);
    void press(Place place, Instant now);
    void release(Place place, Instant now);

    [[nodiscard]] int position(Place place) const;
    /// Whether the edit buffer that the parameter stands in has arrived.
    [[nodiscard]] bool hasBuffer(Place place) const { return bufferOf(place) != nullptr; }

    /// A message from the synth.
    void receive(ByteView message, Instant now);
    /// Call it at the deadline.
    void poll(Instant now);
    [[nodiscard]] std::optional<Instant> deadline() const;
    std::vector<Outgoing> takeOutput() { return m_outbox.take(); }

    [[nodiscard]] const EntryChain& chain() const { return m_chain; }
    std::vector<RequestState> takeTimeouts() { return m_chain.takeTimeouts(); }

private:
    [[nodiscard]] Place bufferOwnerOf(Place place) const;
    [[nodiscard]] const SoundBuffer* bufferOf(Place place) const;
    void change(Place place, int position, const midi::Burst& messages, Instant now);
    void setSwitch(Place place, bool on, Instant now);
    /// Carries the value of a parameter over to the one that has replaced it.
    void replace(Place place, const Parameter& old, Instant now);
    void sendBuffers(Instant now);

    std::unique_ptr<const Device> m_device;
    /// What has been touched so far.
    std::map<Place, int> m_positions;
    std::set<Place> m_heldSwitches;
    std::set<Place> m_entered;
    /// By the device or module that asked for them.
    std::map<Place, SoundBuffer> m_buffers;
    std::set<Place> m_unsentBuffers;
    EntryChain m_chain;
    Outbox m_outbox;
};

} // namespace midihorst

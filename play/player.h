#pragma once

#include "base/result.h"
#include "midi/controller_tracker.h"
#include "play/entry_chain.h"
#include "play/hearing_index.h"
#include "play/outbox.h"
#include "play/sharing.h"
#include "play/snapshot.h"

#include <bitset>
#include <map>
#include <memory>
#include <set>

namespace midihorst {

/// Turns a device's values into messages, and the synth's messages into values. It does no I/O and reads no
/// clock: what it sends piles up until takeOutput(). Values are positions, as Scaling counts them.
class Player {
public:
    /// A parameter or entry message with an error does nothing.
    explicit Player(const Device& device, Front front = Front::Screen);

    /// Values stay where they still fit, and only changed entry messages run again.
    void setDevice(const Device& device, Instant now);
    /// The device as it is played: what has an error is off, and channel and device ID are filled in.
    [[nodiscard]] const Device& device() const { return *m_device; }
    [[nodiscard]] const Sharing& sharing() const { return m_sharing; }

    /// Runs the entry messages of the module at `place`, or the device's for an empty place.
    void enter(Place place, Instant now);
    /// Lets go of held switches, and drops the entry messages that were still to come.
    void leave(Place place, Instant now);

    /// Sets the value as it is shown, and sends it even if it was set before.
    Result<void> set(Place place, int shown, Instant now);
    void turn(Place place, int detents, Instant now);
    void moveTo(Place place, int position, Instant now);
    void press(Place place, Instant now);
    void release(Place place, Instant now);

    [[nodiscard]] int position(Place place) const;
    /// False while it stands at its start value, with nothing sent or heard.
    [[nodiscard]] bool isKnown(Place place) const { return m_positions.contains(place) || hasBuffer(place); }
    /// Whether the edit buffer that the parameter stands in has arrived.
    [[nodiscard]] bool hasBuffer(Place place) const { return bufferOf(place) != nullptr; }
    /// The places whose position or known-ness has changed since the last call, in bank order.
    std::vector<Place> takeChanged();

    /// Whether the device has a request for a buffer.
    [[nodiscard]] bool canRead() const;
    /// Asks for every buffer in turn, and sends no entry message but those that select a buffer's module.
    /// Does nothing while it is reading.
    void readAll(Instant now);
    [[nodiscard]] Reading reading() const { return m_chain.reading(); }
    /// A sentence for each reply since the last call that stayed out, or was short, damaged or late. It uses
    /// up takeTimeouts() and takeRefusedDumps().
    QStringList takeNotices();

    /// The known values that are part of a sound, and the buffers.
    [[nodiscard]] Snapshot snapshot() const;
    /// Sends what differs from it or is not known to be the same, and leaves alone what it does not hold. A
    /// buffer goes as a whole where that is shorter, or the only way. Says what could not be sent.
    QStringList recall(const Snapshot& wanted, Instant now);
    /// The synth may hold other values by now, as after a program change. They still show, but recall() no
    /// longer relies on them.
    void doubt();
    /// Whether anything still waits for the gap or is on the cable.
    [[nodiscard]] bool isSending(Instant now) const;

    /// A message from the synth. Nothing is sent back for it. Returns whether it brought a value or a buffer.
    bool receive(ByteView message, Instant now);
    /// See EntryChain::noteArriving().
    void noteArriving(Instant began, Instant now) { m_chain.noteArriving(began, now); }
    /// Call it at the deadline.
    void poll(Instant now);
    [[nodiscard]] std::optional<Instant> deadline() const;
    std::vector<Outgoing> takeOutput() { return m_outbox.take(); }

    [[nodiscard]] const EntryChain& chain() const { return m_chain; }
    std::vector<RequestState> takeTimeouts() { return m_chain.takeTimeouts(); }
    /// The replies since the last call that began like a buffer's, were not asked for, and are faulty.
    std::vector<RequestState> takeRefusedDumps() { return std::exchange(m_refusedDumps, {}); }

private:
    struct Shown {
        int position = 0;
        bool known = false;

        bool operator==(const Shown&) const = default;
    };

    [[nodiscard]] const SoundBuffer* bufferOf(Place place) const;
    SoundBuffer* bufferOf(Place place);
    /// False for a parameter that can only be sent with a buffer that has not arrived.
    bool store(Place place, int position);
    /// Stores the position, and sends it with the rest of its word.
    void change(Place place, int position, Instant now);
    void step(Place place, int position, int midiStep, Instant now);
    void send(Place place, midi::Burst messages, Instant now);
    [[nodiscard]] int wordOf(Place place) const;
    /// Moves the members of a group, but the one that sent it, to what the word says.
    void follow(int group, int word, std::optional<Place> sender);
    /// Empty if the word is not meant for this member of its group.
    [[nodiscard]] std::optional<int> positionHeard(Place place, int word) const;
    bool receiveEdit(ByteView message);
    bool receiveUnaskedDump(ByteView message);
    void takeBuffer(DumpPlace place, SoundBuffer buffer);
    /// Has takeChanged() look at them.
    void touch(const std::vector<Place>& places);
    /// Carries the value of a parameter over to the one that has replaced it.
    void replace(Place place, const Parameter& old, Instant now);
    void select(Place place, Instant now);
    void sendBuffers(Instant now);

    /// A message of a recall, and the parameters that have their values from it.
    struct Delivery {
        Place sender;
        std::vector<Place> served;
    };
    [[nodiscard]] bool mayDiffer(Place place, int position) const;
    /// Adds the saved buffer's values to `goal`, and queues the whole buffer if that is the way to them.
    /// False if bytes that no parameter covers stay different.
    bool recallBuffer(DumpPlace place, const SoundBuffer* saved, PlacePositions& goal);
    /// In an order in which none undoes an earlier one.
    [[nodiscard]] std::vector<Delivery> deliveriesFor(const Sharing::Group& group,
                                                      const PlacePositions& goal) const;
    void deliver(const Delivery& delivery, const PlacePositions& goal, Instant now);

    Front m_front;
    std::unique_ptr<const Device> m_device;
    Sharing m_sharing;
    HearingIndex m_index;
    /// What has been touched or heard so far.
    std::map<Place, int> m_positions;
    /// The latest word of each group, for the bits that no parameter claims.
    std::map<int, int> m_words;
    std::set<Place> m_heldSwitches;
    std::set<Place> m_entered;
    /// See Sharing::selectionOf().
    std::optional<Place> m_selection;
    std::map<DumpPlace, SoundBuffer> m_buffers;
    std::set<DumpPlace> m_unsentBuffers;
    std::vector<RequestState> m_refusedDumps;
    std::vector<RequestState> m_lateReplies;
    /// What was sent after the request that is waited for, and so is newer than its reply.
    std::map<Place, int> m_sentMeanwhile;
    /// As takeChanged() last saw them.
    std::vector<Shown> m_shown;
    std::bitset<parametersPerDevice> m_touched;
    /// See doubt().
    std::bitset<parametersPerDevice> m_doubted;
    std::set<DumpPlace> m_doubtedBuffers;
    midi::ControllerTracker m_tracker;
    EntryChain m_chain;
    Outbox m_outbox;
};

} // namespace midihorst

#pragma once

#include "play/live/loop_guard.h"
#include "play/live/mapping.h"
#include "play/live/play_machine.h"
#include "play/player.h"

namespace midihorst {

/// Who changed a value.
enum class Origin { User, Synth, KnobBox, Daw, Template };

/// What has happened to an Instrument since somebody last looked. Only a value's latest state is kept, so a
/// flood of messages does not make it grow.
struct InstrumentNews {
    struct Value {
        int position = 0;
        bool known = false;
        Origin origin = Origin::User;
    };
    struct Sent {
        midi::Burst burst;
        Instant at;
    };

    std::map<Place, Value> values;
    /// Where a knob stands that has not caught up with its control's value. Empty once it has.
    std::map<Place, std::optional<int>> knobPositions;
    /// While the knob box is listened to.
    std::vector<midi::Message> knobMessages;
    /// What the controls sent to the synth.
    std::vector<Sent> sent;
    QStringList notices;
    std::optional<Reading> reading;

    [[nodiscard]] bool isEmpty() const;
    void notice(const QString& line);
    void noteKnobMessage(const midi::Message& message);
    void add(InstrumentNews later);
};

/// A Player among its peers: the screen, the synth, a keyboard, a knob box and a DAW. It sends nothing by
/// itself, and nothing back to where it came from.
class Instrument : public PlayMachine {
public:
    explicit Instrument(const Device& device);

    /// What is changed through it counts as the user's, and reaches the ports after the action.
    Player& player() { return m_player; }
    void setDevice(const Device& device, Instant now);

    /// Also sets a switch, and sends a value that was unknown. The news has the place even if it stays.
    void moveTo(Place place, int position, Instant now);
    /// Straight to the synth.
    void sendNotes(const midi::Burst& burst, Instant now);
    void allNotesOff(Instant now);

    void setMapping(const Mapping& mapping, Instant now);
    /// The group that the knob box's row plays.
    void setFocus(Place place, Instant now);
    /// While it is on, the knob box plays nothing, and the news has what it sends.
    void listenToKnobs(bool listening) { m_listening = listening; }

    /// Call it after takeOutput().
    InstrumentNews takeNews() { return std::exchange(m_news, {}); }

    void setPorts(const PlayPorts& ports) override;
    void hear(Peer from, const midi::Message& message, Instant now) override;
    /// The screen's notes count as the DAW's.
    void letGo(Peer peer, Instant now) override;
    [[nodiscard]] std::optional<Instant> deadline() const override { return m_player.deadline(); }
    void poll(Instant now) override { m_player.poll(now); }
    [[nodiscard]] bool awaitsReply() const override { return m_player.chain().awaitsReply(); }
    void noteArriving(Instant began, Instant now) override { m_player.noteArriving(began, now); }
    void finish(Instant now) override;
    [[nodiscard]] bool owesSynth() const override
    {
        // However late it gets: only what waits counts, not a reading that is under way.
        return m_player.isSending(Instant::max());
    }

private:
    /// An assignment at work. Its values are the source's own.
    struct Knob {
        Assignment assignment;
        std::optional<Place> place;
        /// What it last sent, and what it last sent or was told.
        std::optional<int> heard;
        std::optional<int> shown;
        /// The position at which it left its control, unless another has moved that since.
        std::optional<int> caughtAt;
        bool isDown = false;
    };
    /// Whether a ring is told a value that nobody has told us.
    enum class Unknown { Shown, Withheld };

    void hearSynth(const midi::Message& message, Instant now) override;
    void collect(Instant now) override;
    void noteMerged(const midi::Message& message, Instant now) override;
    void setPosition(Place place, int position, Instant now);
    void sendOwn(Peer to, midi::Burst burst, Instant now);
    /// Puts down to `origin` what has changed since the last call.
    void noteChanges(Origin origin, Instant now);
    void noteValue(Place place, Origin origin);

    // These are in instrument_knobs.cpp.
    void hearKnobs(const midi::Message& message, Instant now) override;
    [[nodiscard]] bool isKnob(const midi::Message& message) const override;
    void releaseSwitches(Instant now) override;
    void hearDaw(const midi::Message& message, Instant now);
    [[nodiscard]] bool isAssigned(Peer peer, const midi::Message& message) const;
    void aimKnobs(Unknown unknown, Instant now);
    void aim(Knob& knob, std::optional<Place> place, Instant now);
    void playKnobs(Peer peer, const midi::Message& message, Instant now);
    void play(Knob& knob, int value, Instant now);
    void playSwitch(Knob& knob, bool on, Instant now);
    /// Whether a knob with a position has met or passed its control's value.
    bool catchesUp(const Knob& knob, int value);
    /// `places` are in order.
    void showOnKnobs(const std::vector<Place>& places, Origin origin, Instant now);
    void show(Knob& knob, Instant now);

    Player m_player;
    /// From the screen and the DAW.
    HeldKeys m_screenKeys;
    std::vector<Knob> m_knobs;
    std::map<Peer, midi::ControllerTracker> m_trackers;
    Place m_focus;
    bool m_listening = false;
    LoopGuard m_loops;
    /// On the message that is being heard.
    LoopGuard::Verdict m_verdict = LoopGuard::Verdict::Fresh;
    Reading m_reading;
    InstrumentNews m_news;
};

} // namespace midihorst

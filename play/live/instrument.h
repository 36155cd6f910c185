#pragma once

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
    /// What the controls sent to the synth.
    std::vector<Sent> sent;
    QStringList notices;
    std::optional<Reading> reading;

    [[nodiscard]] bool isEmpty() const;
    void notice(const QString& line);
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

    /// Call it after takeOutput().
    InstrumentNews takeNews() { return std::exchange(m_news, {}); }

    [[nodiscard]] std::optional<Instant> deadline() const override { return m_player.deadline(); }
    void poll(Instant now) override { m_player.poll(now); }
    [[nodiscard]] bool awaitsReply() const override { return m_player.chain().awaitsReply(); }
    void noteArriving(Instant began, Instant now) override { m_player.noteArriving(began, now); }
    void finish(Instant now) override;
    [[nodiscard]] bool owesSynth() const override { return deadline() && !awaitsReply(); }

private:
    void hearSynth(const midi::Message& message, Instant now) override;
    void hearKnobs(const midi::Message& /*message*/, Instant /*now*/) override {}
    [[nodiscard]] bool isKnob(const midi::Message& /*message*/) const override { return false; }
    void releaseSwitches(Instant /*now*/) override {}
    void collect(Instant now) override;
    void noteMerged(const midi::Message& message, Instant now) override;

    void setPosition(Place place, int position, Instant now);
    /// Puts down to `origin` what has changed since the last call.
    void noteChanges(Origin origin);
    void noteValue(Place place, Origin origin);

    Player m_player;
    HeldKeys m_screenKeys;
    Reading m_reading;
    InstrumentNews m_news;
};

} // namespace midihorst

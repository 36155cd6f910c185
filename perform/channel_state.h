#pragma once

#include "midi/controller_tracker.h"

#include <array>
#include <map>
#include <set>

namespace midihorst {

/// What a run of messages has done to the channels of a synth.
class ChannelStates {
public:
    void take(ByteView message);

    /// Ends every sounding note, lifts the pedals and centres the wheel, on the channels that were used.
    midi::Burst silence();
    /// Brings a synth that was sent `before` to this state. No note is started.
    [[nodiscard]] midi::Burst messagesToRestore(const ChannelStates& before) const;
    /// The messages that select the channel's current (N)RPN; none if it has none.
    [[nodiscard]] midi::Burst selection(int channel) const;
    /// Whether the channel's selection is the null parameter, which shuts data entry off.
    [[nodiscard]] bool selectsNothing(int channel) const;
    /// The data entry MSB that the selected (N)RPN was last given.
    [[nodiscard]] std::optional<int> enteredMsb(int channel) const;
    /// Whether this is a program change to the bank and program that its channel has already.
    [[nodiscard]] bool repeatsProgram(ByteView message) const;

private:
    struct Channel {
        /// How often each key is down: some synths give a repeated note another voice.
        std::map<int, int> notes;
        std::map<int, int> controllers;
        /// The bank select that was in force, then the program change.
        midi::Burst program;
        std::optional<midi::Message> bend;
        std::optional<midi::Message> pressure;
        /// Each (N)RPN's data entry, by controller.
        std::map<midi::ControlId, std::map<int, int>> entries;
    };

    void takeController(const midi::ControlEvent& event);
    static midi::Burst withBank(const Channel& state, ByteView programChange);
    static midi::Burst selecting(int channel, midi::ControlId parameter);

    [[nodiscard]] const Channel& stateOf(int channel) const;
    [[nodiscard]] std::optional<midi::ControlId> selectedOn(int channel) const;

    midi::ControllerTracker m_tracker;
    /// By channel, 1-16.
    std::map<int, Channel> m_channels;
    std::set<int> m_unsilenced;
};

} // namespace midihorst

#pragma once

#include "midi/controller_tracker.h"
#include "model/parameter.h"

#include <array>

namespace midihorst::learn {

/// All that one control on the synth has sent.
struct ControlHistory {
    /// The type and number. A SysEx is left empty here.
    ParameterMessage message;
    int channel = 1;
    /// Data increment and decrement, which carry no value.
    bool stepped = false;
    /// Whether low halves have come. The values then have 14 bits.
    bool wide = false;
    int highHalves = 0;
    std::vector<int> values;
    midi::Burst sysEx;

    [[nodiscard]] int moves() const { return countOf(values) + countOf(sysEx); }
    [[nodiscard]] bool isNote() const { return std::holds_alternative<Note>(message); }
};

/// Sorts incoming messages by the control that sent them. Its memory is bounded.
class ControlListener {
public:
    /// Gives the index of the history that grew, if one did.
    std::optional<int> hear(const midi::Message& message);
    /// Forgets the histories, but not the selected (N)RPN and bank: a synth does not send those again.
    void restart();

    [[nodiscard]] const std::vector<ControlHistory>& histories() const { return m_histories; }
    /// The control that moved most, or null.
    [[nodiscard]] const ControlHistory* mostMoved() const;

private:
    struct BankSelect {
        /// The bank of the last program change, and the bank select that has come since.
        Program bank;
        Program nextBank;
    };

    std::optional<int> hearController(const midi::ControlEvent& event);
    std::optional<int> hearProgram(int channel, int program);
    std::optional<int> hearSysEx(const midi::Message& message);
    std::optional<int> addHighHalf(const ParameterMessage& control, int channel, int value);
    std::optional<int> addLowHalf(const ParameterMessage& control, int channel, int value,
                                  bool followsHighHalf);
    std::optional<int> add(const ParameterMessage& control, int channel, int value, bool stepped = false);
    ControlHistory* find(const ParameterMessage& control, int channel, bool stepped = false);

    midi::ControllerTracker m_tracker;
    std::array<BankSelect, channelCount> m_banks;
    std::vector<ControlHistory> m_histories;
    std::optional<int> m_lastSysEx;
};

} // namespace midihorst::learn

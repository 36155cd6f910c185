#pragma once

#include "midi/message.h"

#include <array>
#include <optional>

namespace midihorst::midi {

/// What a run of control changes can address on one channel.
struct ControlId {
    enum class Kind { Controller, Nrpn, Rpn };

    Kind kind = Kind::Controller;
    int number = 0;

    auto operator<=>(const ControlId&) const = default;
};

/// The (N)RPN that a channel's data entry goes to. A half that was never sent counts as 0.
struct ParameterSelection {
    ControlId::Kind kind = ControlId::Kind::Nrpn;
    std::optional<int> msb;
    std::optional<int> lsb;

    [[nodiscard]] ControlId control() const { return {kind, msb.value_or(0) * 128 + lsb.value_or(0)}; }
    [[nodiscard]] bool hasBothHalves() const { return msb && lsb; }
    /// The null parameter shuts data entry off.
    [[nodiscard]] bool isNull() const { return msb == 127 && lsb == 127; }
};

/// What one control change did.
struct ControlEvent {
    enum class Kind {
        /// One half of an (N)RPN's number. `control` is what is selected now.
        Selection,
        /// A 7-bit value, or the high half of a 14-bit one: only a low half that follows can tell.
        Value,
        /// Data entry LSB, or one of the controllers 32-63 whose partner has been heard.
        LowHalf,
        Increment,
        Decrement,
    };

    Kind kind = Kind::Value;
    /// 1-16
    int channel = 1;
    ControlId control;
    /// The message's own controller number and value.
    int controller = 0;
    int data = 0;
    /// For a low half: the high half in force, and whether the control change just before brought it.
    std::optional<int> highHalf;
    bool followsHighHalf = false;

    /// The 14-bit value, once both halves are known.
    [[nodiscard]] std::optional<int> wideValue() const
    {
        return highHalf ? std::optional(*highHalf * 128 + data) : std::nullopt;
    }
};

/// Follows the messages of one port, and tells which controller, NRPN or RPN changed to which value.
class ControllerTracker {
public:
    /// Takes any bytes. Empty for all but a well-formed control change.
    std::optional<ControlEvent> take(ByteView message);

    /// Empty until the channel, 1-16, has selected something.
    [[nodiscard]] std::optional<ParameterSelection> selection(int channel) const;

private:
    struct Channel {
        std::optional<ParameterSelection> selection;
        std::optional<int> dataMsb;
        /// The last value of each of the controllers 0-31.
        std::array<std::optional<Byte>, cc::bankLsb> highHalves;
        std::optional<int> lastController;

        void select(int controller, int value);
        void interpret(ControlEvent& event);
    };

    std::array<Channel, 16> m_channels;
};

/// Data entry MSB or LSB, increment or decrement.
bool isDataEntry(ByteView message);
/// Either half of an (N)RPN's number.
bool selectsParameter(ByteView message);

} // namespace midihorst::midi

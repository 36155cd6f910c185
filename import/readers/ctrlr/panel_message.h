#pragma once

#include "base/result.h"
#include "import/readers/ctrlr/panel_expression.h"
#include "import/readers/ctrlr/panel_node.h"
#include "model/parameter.h"

namespace midihorst {

/// A byte of a message that follows the control's value, or one of the panel's variables.
struct ValueSlot {
    enum class Part { Whole, Low7, High7, Nibble0, Nibble1, Nibble2, Nibble3, Global, Fixed };

    Part part = Part::Whole;
    /// Its place in a SysEx message, from 0. The slots of other messages are in order, the high half first.
    int index = 0;
    /// Which variable, or the fixed byte.
    int number = 0;
    /// In a channel message Ctrlr holds the value between 0 and this. In SysEx it keeps the low 8 bits.
    std::optional<int> ceiling;

    /// May be above 7F.
    [[nodiscard]] int byteFor(int value, const PanelGlobals& globals) const;
};

/// A control's message, as far as it can be told without its values.
struct PanelMessage {
    /// SysEx still lacks its value format. Off if the control sends nothing by itself.
    ParameterMessage message;
    std::vector<ValueSlot> valueSlots;
    /// Where our message differs from Ctrlr's.
    QStringList remarks;
    bool needsLua = false;
};

/// Reads a modulator's `midi` node. The failure says why no parameter can send the message.
Result<PanelMessage> readPanelMessage(const PanelNode& midi);

} // namespace midihorst

#pragma once

#include "import/readers/ctrlr/panel_message.h"
#include "import/readers/ctrlr/panel_positions.h"
#include "import/readers/description_builder.h"

#include <map>

namespace midihorst {

/// What a control may refer to in its panel, as that was saved.
struct PanelState {
    PanelGlobals globals{};
    /// By the names of the modulators.
    QHash<QString, int> values;
};

/// A control whose message has been worked out for each of its positions.
struct PanelControl {
    ParameterMessage message;
    Bits bits = Bits::Seven;
    PanelPositions positions;
    /// The MIDI value at each position.
    std::vector<int> sent;
    /// Its expression takes in other controls or the panel's variables.
    bool readsOthers = false;
    /// The variables that stand in its message, with the values that were taken for them.
    std::map<int, int> globalsTaken;
    QStringList remarks;
    /// Only a script could fill its list. Nothing else is known then.
    bool needsLua = false;
};

/// The failure says why it cannot be imported.
Result<PanelControl> evaluateControl(const PanelNode& modulator, const PanelMessage& message,
                                     const PanelState& state, DescriptionBuilder& builder);

} // namespace midihorst

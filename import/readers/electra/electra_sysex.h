#pragma once

#include "import/description.h"

#include <QJsonObject>

namespace midihorst {

/// A whole number, which Electra's editor sometimes saves as text.
std::optional<int> electraNumber(const QJsonValue& value);

struct ElectraSysEx {
    SysEx message;
    /// How many of the value's bits the template carries.
    int valueWidth = 0;
    /// The checksum ended a byte early in the file, as if it counted from after F0.
    bool checksumMoved = false;
};

/// Maps the template of an Electra message onto ours. The failure says why it cannot be sent.
Result<ElectraSysEx> electraSysEx(const QJsonObject& message, std::optional<SignCoding> sign);

} // namespace midihorst

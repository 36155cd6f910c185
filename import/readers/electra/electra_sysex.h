#pragma once

#include "import/description.h"

#include <QJsonObject>
#include <QSet>

namespace midihorst {

/// A whole number, which Electra's editor sometimes saves as text.
std::optional<int> electraNumber(const QJsonValue& value);

struct ElectraSysEx {
    SysEx message;
    /// How many of the value's bits the template carries.
    int valueWidth = 0;
    /// The checksum ended a byte early in the file, as if it counted from after F0.
    bool checksumMoved = false;
    /// The value's bits, where it does not begin at the word's lowest or shares the word.
    std::optional<BitField> field;
};

/// Maps the template of an Electra message onto ours. The failure says why it cannot be sent.
/// With `othersSendIt`, every control whose value it carries has the same template.
Result<ElectraSysEx> electraSysEx(const QJsonObject& message, std::optional<SignCoding> sign,
                                  bool othersSendIt);

/// The numbers of the SysEx controls whose values a template carries by their number.
QSet<int> electraSources(const QJsonObject& message);

} // namespace midihorst

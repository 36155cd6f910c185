#pragma once

#include "model/scaling.h"
#include "play/messages.h"

namespace midihorst::test {

/// What a parameter sends at a shown value, on one line.
inline QString sentAt(const Parameter& parameter, int shown, int deviceId = 0)
{
    QStringList messages;
    for (const midi::Message& message : valueMessages(parameter, Scaling(parameter).toMidi(shown), deviceId))
        messages << toHex(message);
    return messages.join(", ");
}

} // namespace midihorst::test

#pragma once

#include "base/text.h"
#include "midi/ports.h"

#include <QLocale>

namespace midihorst::editor {

/// Empty unless a SysEx has been arriving for long enough to be worth a word.
inline QString describeArrival(const std::optional<midi::Arrival>& arrival)
{
    constexpr std::size_t fewestBytes = 512;
    if (!arrival || arrival->bytes < fewestBytes)
        return {};
    return Text::tr("A SysEx is arriving: %1 bytes so far.")
        .arg(QLocale().toString(qulonglong{arrival->bytes}));
}

} // namespace midihorst::editor

#pragma once

#include "app/editor/widgets/file_dialogs.h"
#include "base/clock.h"
#include "base/text.h"

namespace midihorst::editor {

/// "12:05"
inline QString minutesAndSeconds(Duration time)
{
    const qint64 seconds = std::chrono::floor<std::chrono::seconds>(time).count();
    return QString("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
}

} // namespace midihorst::editor

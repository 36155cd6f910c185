#pragma once

#include <QAbstractScrollArea>

namespace midihorst::editor {

/// For text that wraps. On a scaled screen a full line can overhang by a fraction of a pixel. The two scroll
/// bars would then call each other up and send each other away for ever, and the window freeze.
inline void scrollOnlyVertically(QAbstractScrollArea& area)
{
    area.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

} // namespace midihorst::editor
